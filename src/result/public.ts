// What the root entry exports of this folder.

export { None, Option, type OptionFactory, type OptionStatic, Some } from "./option.js";
export { Err, Ok, Result, type ResultFactory, type ResultStatic } from "./result.js";
export { Try, TryInto, type TryIntoStatic, type TryStatic } from "./try.js";
export type { AnyOption, NoneValue, OptionMethods, SomeOf, SomeValue } from "./types/option.js";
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
export type { TryStep } from "./types/step.js";

// Types that appear in signatures, so that a consumer's declarations can name them.

export type { OkArgs } from "./result.js";
export type { Collection, IfIterable, ItemOf, Sequence, WantedItems } from "./types/collect.js";
export type {
  Eventually,
  Expecting,
  Marked,
  Returned,
  Starred,
  SyncStep,
  Uninferred,
  Wanted,
  WantedAs,
} from "./types/inference.js";
export type { SomeFields } from "./types/option.js";
export type { ErrExit, ErrFields, OkFields } from "./types/result.js";
