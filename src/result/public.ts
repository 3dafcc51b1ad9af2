// What the root entry exports of this folder.

export { None, Option, Some } from "./option.js";
export { Err, Ok, Result } from "./result.js";
export { Try, TryInto } from "./try.js";
export type { AnyOption, NoneValue, OptionMethods, SomeOf, SomeValue } from "./types/option.js";
export type { OptionFactory, OptionStatic } from "./types/option-static.js";
export type {
  AnyResult,
  DataOf,
  ErrOf,
  ErrValue,
  OkOf,
  OkValue,
  ResultMethods,
  TagOf,
} from "./types/result.js";
export type { ResultFactory, ResultStatic } from "./types/result-static.js";
export type { TryStep } from "./types/step.js";
export type { TryIntoStatic, TryStatic } from "./types/try.js";

// Types that appear in signatures, so that a consumer's declarations can name them.

export type { AnyNext, Next, NextOption, NotAsync } from "./types/chain.js";
export type {
  Collection,
  IfIterable,
  ItemOf,
  Items,
  Sequence,
} from "./types/collect.js";
export type * from "./types/deprecated.js";
export type {
  Eventually,
  Expecting,
  Lacking,
  Marked,
  Offered,
  PayloadArgs,
  Returned,
  Starred,
  Unexpected,
  Uninferred,
  WantedAs,
} from "./types/inference.js";
export type { SomeFields } from "./types/option.js";
export type { Caught, Recoverable, Uncaught } from "./types/recover.js";
export type { Distinct, ErrExit, ErrFields, OkFields } from "./types/result.js";
