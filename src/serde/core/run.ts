import type { Snapshots } from "./changed-input.js";
import type { Fault } from "./faults.js";
import type { Neighbours } from "./neighbours.js";

/** The state of the outermost `decode`. */
export interface Run {
  fault: Fault | undefined;
  /** Once set, nothing backtracks. */
  tooDeep: boolean;
  /**
   * The bits `GUESS` and `LAST_RESORT`. Of two readings, that with the lower number is better.
   * An older copy of the package sets it to `true`, which counts as `GUESS`.
   */
  hasGuessed: number;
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
  /** What each reader made of each object. It is kept once a part may be read twice. */
  memos: Map<object, Map<unknown, unknown>> | undefined;
  snapshots: Snapshots | undefined;
  /** Whether a flattened part has been read a second time. */
  hasReread: boolean;
}

export const createRun = (): Run => ({
  fault: undefined,
  tooDeep: false,
  hasGuessed: 0,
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
