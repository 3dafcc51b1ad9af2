// The entry `iron-enum/serde`: Rust's types, described once, to read and write serde's JSON.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export type { StandardResult, StandardSchema } from "../schema/standard.js";
export { list, record, tuple } from "./containers/collections.js";
export { map } from "./containers/map.js";
export type { DecodeError } from "./core/decode-error.js";
export { lazy, unchecked } from "./descriptions/builders.js";
export { createSerdeEnum, serde } from "./enums/builders.js";
export { type FromSerde, fromSerde, type ToSerde, toSerde } from "./enums/from-serde.js";
export { optional, required, withDefault } from "./presence/field-builders.js";
export { nullable, option } from "./presence/option-builders.js";
export { struct } from "./structs/struct.js";
export type {
  Codec,
  Described,
  Description,
  MapKey,
  OptionalCodec,
  RenameRule,
  SerdeCodec,
  SerdeEnum,
  SerdeEnumOptions,
  SerdeOptions,
  SerdeVariant,
  SerdeVariants,
  Struct,
  StructOptions,
} from "./types.js";
