// The entry `iron-enum/serde`: Rust's types, described once, to read and write serde's JSON.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export type { StandardResult, StandardSchema } from "../schema/standard.js";
export { list, record, tuple } from "./collections.js";
export { lazy, unchecked } from "./description.js";
export type { DecodeError } from "./error.js";
export { type FromSerde, fromSerde, type ToSerde, toSerde } from "./external.js";
export { map } from "./map.js";
export { nullable, option } from "./nullable.js";
export { optional, required, withDefault } from "./presence.js";
export { createSerdeEnum, serde } from "./serde.js";
export { struct } from "./struct.js";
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
