// The entry `iron-enum`: enums, `Result`, `Option`, `Try` and `AsyncResult`.

export { AsyncResult, type AsyncResultStatic } from "./async/async-result.js";
export type {
  AsyncResultMethods,
  AsyncStep,
  AsyncTryStep,
  ResultLike,
} from "./async/async-types.js";
export type * from "./deprecated.js";
export type { ArmKeys, Arms, ExhaustiveArms, MatchArms, MatchResult, Tagged } from "./enum/arms.js";
export { IronEnum } from "./enum/factory.js";
export type {
  EnumConstructors,
  EnumFactory,
  EnumKeys,
  EnumTools,
  KeyedEnumFactory,
  KeylessVariants,
  Variants,
} from "./enum/factory-types.js";
export { match } from "./enum/match.js";
export type * from "./enum/public-types.js";
export type {
  EnumFields,
  EnumJson,
  EnumMethods,
  EnumOf,
  EnumValue,
  ExactTags,
  OrFlag,
  OtherVariants,
  UnknownVariant,
  VariantOf,
} from "./enum/value-types.js";
export { keepErrors } from "./plain/keep-errors.js";
export { None, Option, type OptionFactory, type OptionStatic, Some } from "./result/option.js";
export type {
  AnyOption,
  NoneValue,
  OptionMethods,
  SomeOf,
  SomeValue,
} from "./result/option-types.js";
export type * from "./result/public-types.js";
export { Err, Ok, Result, type ResultFactory, type ResultStatic } from "./result/result.js";
export type {
  AnyResult,
  DataOf,
  ErrOf,
  ErrValue,
  OkOf,
  OkValue,
  ResultMethods,
  TagOf,
} from "./result/result-types.js";
export type { TryStep } from "./result/step.js";
export { Try, TryInto, type TryIntoStatic, type TryStatic } from "./result/try.js";
