import { type EnumOf, GenericEnum, type GenericVariants } from "iron-enum";

export type RemoteVariants<T, E> = { Idle: undefined; Got: T; Failed: E };
export type Remote<T, E> = EnumOf<RemoteVariants<T, E>>;
export interface RemoteOf extends GenericVariants {
  variants: RemoteVariants<this["A"], this["B"]>;
}

export const Remote = GenericEnum<RemoteOf>();
export const KeyedRemote = GenericEnum<RemoteOf>({ keys: { Idle: true, Got: true, Failed: true } });
