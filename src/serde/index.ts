// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export type { StandardResult, StandardSchema } from "../schema/standard.js";
export type { DecodeError } from "./error.js";
export { serde } from "./serde.js";
export type { Codec, RenameRule, SerdeOptions, SerdeVariant, SerdeVariants } from "./types.js";
