export type { SchemaError, SchemaIssue } from "./issues.js";
export type { EnumParsers } from "./parsers.js";
export { createSchemaEnum, type SchemaEnum } from "./schema-enum.js";
export type { EnumInput, SchemaType, StandardResult, StandardSchema } from "./standard.js";
