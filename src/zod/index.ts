export type { EnumParsers } from "../schema/parsers.js";
export type { EnumInput } from "../schema/standard.js";
export { toZodEnum, type ZodStringEnum } from "./to-zod-enum.js";
export { createZodEnum, type ZodIronEnum, type ZodSchemaOf } from "./zod-enum.js";
