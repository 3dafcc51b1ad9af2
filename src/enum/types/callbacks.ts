// The optional callbacks of `if`, `ifNot` and `matchExhaustive`.
//
// The type that the caller expects must reach a callback, so that its literals are kept, but must
// not be taken for the result of one that is absent. So each callback has two type parameters:
// `Wanted` is inferred from the caller first, and `Returned` only from the callback. `Stage` is
// never inferred, so the branches that its default rules out serve inference alone.

import type { MatchResult } from "./arms.js";

/** Lets the compiler infer `Returned` from a callback, and asks nothing of it. */
export type Returning<Returned, Stage> = Stage extends string
  ? unknown
  : (...args: never) => Returned;

/** A callback's result `R`, with `Flag` in place of `undefined`. */
export type OrFlag<R, Flag> = R extends void ? Flag : R;

/** What `if` returns when its callbacks return `Hit` and `Miss`. */
export type IfResult<Hit, Miss, WantedHit, WantedMiss, Stage> = Stage extends string
  ? [OrFlag<Hit, true> | OrFlag<Miss, false>][First<Stage>]
  : Stage extends number
    ? WantedHit
    : WantedMiss;

/** What `matchExhaustive` returns for the arms `H`, when `onUnknown` returns `U`. */
export type ExhaustiveResult<H, R, U, Wanted, Stage> = Stage extends string
  ? [MatchResult<H, R> | U][First<Stage>]
  : Stage extends number
    ? R
    : Wanted;

// Nothing is inferred through an index that is not yet known.
type First<Stage> = Stage extends unknown ? 0 : never;
