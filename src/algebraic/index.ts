// The entry `iron-enum/algebraic`: enums as bare objects with one key.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export { Enum, type EnumStatic, NonExhaustiveMatcherError, Variant } from "./enum.js";
export type {
  AlgebraicArgument,
  AlgebraicArms,
  AlgebraicDefinition,
  AlgebraicFactory,
  AlgebraicVariant,
  AlgebraicVariants,
  Defined,
  PayloadIn,
  PayloadOf,
  VariantsMark,
} from "./types.js";
