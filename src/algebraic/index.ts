// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export { Enum, type EnumStatic, NonExhaustiveMatcherError, Variant } from "./enum.js";
export type {
  AlgebraicArms,
  AlgebraicFactory,
  AlgebraicVariant,
  AlgebraicVariants,
  Defined,
  PayloadOf,
  VariantsMark,
} from "./types.js";
