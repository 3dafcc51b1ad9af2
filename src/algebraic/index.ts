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
