import { MAX_DEPTH } from "../../schema/depth.js";
import type { Fault } from "./faults.js";
import { addGuesses, endGuesses, type Guesses, startGuesses } from "./guesses.js";
import { asJson } from "./json.js";
import type { Run } from "./run.js";
import type { Shape } from "./shape.js";

export const memoOf = (run: Run, reader: object): Map<unknown, unknown> => {
  run.memos ??= new Map();
  const memo = run.memos.get(reader) ?? new Map<unknown, unknown>();
  run.memos.set(reader, memo);
  return memo;
};

interface Outcome {
  readonly value: unknown;
  readonly fault: Fault | undefined;
  readonly guesses: Guesses;
  readonly tooDeep: boolean;
}

/** Reads each object once, where backtracking would take exponential time. */
export const readOnce = (read: Shape["read"], json: unknown, depth: number, run: Run): unknown => {
  // Equal primitives are not one part, and must not share a payload made from them.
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

/**
 * For a reader that hands on copies, which no memo knows again. Once flattened parts are read
 * twice, it remembers the originals, or the work would double at each level of a recursion.
 */
export const rememberOnReread =
  (read: Shape["read"]): Shape["read"] =>
  (json, depth, run) =>
    run.hasReread ? readOnce(read, json, depth, run) : read(json, depth, run);

/** `asJson` within the levels that are left. Untagged variants would each look at a part anew. */
export const look = (json: unknown, depth: number, run: Run): unknown =>
  asJson(json, MAX_DEPTH - depth, run.memos && memoOf(run, look));
