export type { StandardResult, StandardSchema } from "../schema/standard.js";
export type { DecodeError } from "./error.js";
export { serde } from "./serde.js";
export type { Codec, RenameRule, SerdeOptions, SerdeVariant, SerdeVariants } from "./types.js";
