import type { Snapshots } from "./changed-input.js";
import type { Fault } from "./faults.js";
import { type Guesses, NO_GUESS } from "./guesses.js";
import type { Memos } from "./memos.js";
import type { Neighbours } from "./neighbours.js";

/**
 * The state of the outermost `decode`. Shapes of other copies of the package read and write it
 * too, so no member may change its name or meaning, and an older copy's run lacks some.
 */
export interface Run {
  fault: Fault | undefined;
  /** Once set, nothing backtracks. */
  tooDeep: boolean;
  /**
   * The guesses of the current reading, which `guesses.ts` keeps. An older copy of the package
   * has a boolean under this name, and its `true` counts as `MISSING_UNIT`.
   */
  hasGuessed: Guesses;
  /** What a user's code threw when it was asked about a missing field. */
  thrown: { readonly cause: unknown } | undefined;
  /** The depth at which a user's code was last called, which may call `decode` again. */
  depth: number;
  /** How many calls of `decode` are open. */
  decodes: number;
  /** How many `lazy` descriptions are open. */
  lazies: number;
  neighbours: Neighbours | undefined;
  /** Whether a missing field's rival key was let pass, as a neighbour's. */
  hasPassedRival: boolean;
  /** What each reader made of each object. It is unset until `startRemembering`. */
  memos: Memos | undefined;
  snapshots: Snapshots | undefined;
  /** Set by `startRereading`. */
  hasReread: boolean;
}

export const createRun = (): Run => ({
  fault: undefined,
  tooDeep: false,
  hasGuessed: NO_GUESS,
  thrown: undefined,
  depth: 0,
  decodes: 0,
  lazies: 0,
  neighbours: undefined,
  hasPassedRival: false,
  memos: undefined,
  snapshots: undefined,
  hasReread: false,
});
