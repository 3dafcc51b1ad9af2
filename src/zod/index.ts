// The entry `iron-enum/zod`: enums whose payloads Zod checks.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export type { EnumParsers } from "../schema/parsers.js";
export type {
  EnumInput,
  StandardOptions,
  StandardResult,
  StandardSchema,
  WithJsonSchema,
} from "../schema/standard.js";
export { toZodEnum, type ZodStringEnum } from "./to-zod-enum.js";
export { createZodEnum, type ZodIronEnum, type ZodSchemaOf } from "./zod-enum.js";
