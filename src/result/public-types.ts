// Types that appear in signatures, so that a consumer's declarations can name them.

export type { Collection, IfIterable, ItemOf, Sequence, WantedItems } from "./collect.js";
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
} from "./inference.js";
export type { SomeFields } from "./option-types.js";
export type { OkArgs } from "./result.js";
export type { ErrExit, ErrFields, OkFields } from "./result-types.js";
