import { createFactory, type Options, tagsIn } from "./factory.js";
import type { EnumKeys, KeylessVariants, Variants } from "./types/factory.js";
import type {
  GenericEnumFactory,
  GenericVariants,
  KeyedGenericEnumFactory,
} from "./types/generic.js";

/**
 * `IronEnum` for an enum with up to three type parameters, which its constructors infer.
 *
 * @example
 * ```ts
 * import type { GenericVariants } from "iron-enum";
 *
 * type RemoteVariants<T, E> = { Idle: undefined; Got: T; Failed: E };
 * interface RemoteOf extends GenericVariants {
 *   variants: RemoteVariants<this["A"], this["B"]>;
 * }
 * const Remote = GenericEnum<RemoteOf>();
 *
 * Remote.Got(5).as("Got").data; // type: number
 * ```
 */
export function GenericEnum<
  G extends GenericVariants & { variants: KeylessVariants<G["variants"]> },
>(options?: { keys?: undefined }): GenericEnumFactory<G>;
/**
 * Defines a generic enum that knows its tags: it needs no Proxy, and `_.parse` refuses other tags.
 *
 * @throws If a key is a reserved name.
 */
export function GenericEnum<
  G extends GenericVariants & { variants: Variants<G["variants"]> },
>(options: { keys: EnumKeys<G["variants"]> }): KeyedGenericEnumFactory<G>;
export function GenericEnum(options: Options = {}): unknown {
  return createFactory(tagsIn(options));
}
