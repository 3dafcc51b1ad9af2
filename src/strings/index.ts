// The entry `iron-enum/strings`: frozen sets of strings, with typed keys.
export { ZenumsError, type ZenumsErrorCode, type ZenumsErrorContext } from "./error.js";
export {
  type ConstKey,
  type ConstKey as EnumConstKey,
  type NameKey,
  toConstKey,
  toNameKey,
} from "./keys.js";
export type { DefinitionReport, ValueFault } from "./report.js";
export { createEnum, type EnumValue, type StringEnum } from "./string-enum.js";
