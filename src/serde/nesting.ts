import type { ResultValue } from "../result/result-value.js";
import { MAX_DEPTH, nestsPast, TOO_DEEP } from "../schema/depth.js";
import { refuse } from "./error.js";

// A recursive codec may call itself through a user's wrapper, which passes on no
// context. Decoding is synchronous, so the outermost `decode` keeps it here.
export interface Run {
  depth: number;
  tooDeep: boolean;
  memos: Map<Decode, Map<unknown, ResultValue>>;
}

type Decode = (json: unknown, run: Run) => ResultValue;

let current: Run | undefined;

/** Makes a `decode` that counts as one level of nesting, and refuses too many. */
export const nested =
  (decode: Decode) =>
  (json: unknown): ResultValue => {
    const outer = current;
    const run = outer ?? { depth: 0, tooDeep: false, memos: new Map() };
    if (run.depth === MAX_DEPTH) return refuseDepth(run);
    current = run;
    run.depth++;
    try {
      return decode(json, run);
    } finally {
      run.depth--;
      current = outer;
    }
  };

const refuseDepth = (run: Run): ResultValue => {
  run.tooDeep = true;
  return refuse(TOO_DEEP);
};

/** Refuses a payload whose own arrays and objects go past the levels that are left. */
export const checkDepth = (json: unknown, run: Run): ResultValue | undefined =>
  nestsPast(MAX_DEPTH - run.depth, json) ? refuseDepth(run) : undefined;

/** Decodes each part of the input once, where backtracking would take exponential time. */
export const memoized =
  (decode: Decode): Decode =>
  (json, run) => {
    const memo = run.memos.get(decode) ?? new Map<unknown, ResultValue>();
    run.memos.set(decode, memo);
    const result = memo.get(json) ?? decode(json, run);
    // Equal primitives are not one part, and must not share a payload made from them.
    if (typeof json === "object" && json !== null) memo.set(json, result);
    return result;
  };
