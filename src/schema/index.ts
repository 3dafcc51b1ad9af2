// The entry `iron-enum/schema`: enums whose payloads any Standard Schema validator checks.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export type { SchemaError, SchemaIssue } from "./issues.js";
export type { EnumParsers } from "./parsers.js";
export { createSchemaEnum, type SchemaEnum } from "./schema-enum.js";
export type {
  EnumInput,
  SchemaType,
  StandardOptions,
  StandardResult,
  StandardSchema,
  WithJsonSchema,
} from "./standard.js";
