// Type names of the npm package `iron-enum`, so that programs written for it compile.
import type { EnumFactory } from "./enum/types/factory.js";
import type { EnumJson, EnumOf, VariantOf } from "./enum/types/value.js";
import type { Option } from "./result/option.js";
import type { Result } from "./result/result.js";

/** @deprecated Use `EnumFactory<V>`. */
export type IronEnumFactory<V> = EnumFactory<V>;

/** @deprecated Use `EnumOf<V>`. */
export type IronEnumVariantUnion<V> = EnumOf<V>;

/** @deprecated Use `EnumJson<V>`. */
export type IronEnumWireFormat<V> = EnumJson<V>;

/** @deprecated Use `VariantOf<V, Tag>`, which reads the payload from `V`. */
export type IronEnumVariant<Tag extends keyof V, _Payload, V> = VariantOf<V, Tag>;

/** @deprecated Use `Result<T, E>`. */
export type ResultVariant<V extends { Ok: unknown; Err: unknown }> = Result<V["Ok"], V["Err"]>;

/** @deprecated Use `Option<T>`. */
export type OptionVariant<V extends { Some: unknown; None: undefined }> = Option<V["Some"]>;

/** @deprecated Write `<V extends Variants<V>>`, or `KeylessVariants<V>` for a factory without keys. */
export type VariantsRecord = Record<string, unknown>;
