export { ZenumsError, type ZenumsErrorCode } from "./error.js";
export { type ConstKey, type NameKey, toConstKey, toNameKey } from "./keys.js";
export type { DefinitionReport, ValueFault } from "./report.js";
export { createEnum, type StringEnum } from "./string-enum.js";
