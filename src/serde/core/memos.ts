// Backtracking reads a part more than once, which in a recursion doubles the work at each level.
// Memos prevent that, but cost time, so a run goes through three stages:
//
//   stage         starts at                                  then remembers
//   plain         `decode`                                   nothing
//   remembering   an untagged enum, or two flattened parts   untagged enums, `lazy`, `look`
//   rereading     a flattened part that is refused           also internal tags, and structs that flatten
//
// A run is remembering if it has `memos` at all, even empty ones: released copies of the package
// tell it so, and share the run.

import { MAX_DEPTH } from "../../schema/depth.js";
import type { Fault } from "./faults.js";
import { addGuesses, endGuesses, type Guesses, startGuesses } from "./guesses.js";
import { asJson } from "./json.js";
import type { Run } from "./run.js";
import type { Shape } from "./shape.js";

export type Memos = Map<object, Map<unknown, unknown>>;

/** From here on, a part of the input may be read twice. */
export const startRemembering = (run: Run): Memos => {
  run.memos ??= new Map();
  return run.memos;
};

/** From here on, so may a flattened part. */
export const startRereading = (run: Run): void => {
  startRemembering(run);
  run.hasReread = true;
};

const memoOf = (run: Run, reader: object): Map<unknown, unknown> => {
  const memos = startRemembering(run);
  const memo = memos.get(reader) ?? new Map<unknown, unknown>();
  memos.set(reader, memo);
  return memo;
};

interface Outcome {
  readonly value: unknown;
  readonly fault: Fault | undefined;
  readonly guesses: Guesses;
  readonly tooDeep: boolean;
}

/** Starts to remember, and reads `json` only if `read` has not met it in this run. */
export const readOnce = (read: Shape["read"], json: unknown, depth: number, run: Run): unknown => {
  // The two items of `[1, 1]` are two parts, and must not share one payload made from them.
  if (typeof json !== "object" || json === null) return read(json, depth, run);
  const memo = memoOf(run, read) as Map<unknown, Outcome>; // As set below.
  let outcome = memo.get(json);
  if (!outcome) {
    const before = startGuesses(run);
    const value = read(json, depth, run);
    outcome = { value, fault: run.fault, guesses: endGuesses(run, before), tooDeep: run.tooDeep };
    memo.set(json, outcome);
  }
  run.fault = outcome.fault;
  addGuesses(run, outcome.guesses);
  run.tooDeep ||= outcome.tooDeep;
  return outcome.value;
};

export const onceIfRemembering =
  (read: Shape["read"]): Shape["read"] =>
  (json, depth, run) =>
    run.memos ? readOnce(read, json, depth, run) : read(json, depth, run);

/**
 * For a reader that hands on a copy of its object, as an internal tag hands on `{ x: 1 }` for
 * `{ t: "A", x: 1 }`. No memo further down knows a copy again, so this one remembers the original.
 */
export const onceIfRereading =
  (read: Shape["read"]): Shape["read"] =>
  (json, depth, run) =>
    run.hasReread ? readOnce(read, json, depth, run) : read(json, depth, run);

/** `asJson` within the levels that are left, and once for each part if the run is remembering. */
export const look = (json: unknown, depth: number, run: Run): unknown =>
  asJson(json, MAX_DEPTH - depth, run.memos && memoOf(run, look));
