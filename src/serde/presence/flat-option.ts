import { FAILED, isFailed, probe } from "../core/faults.js";
import { GUESS } from "../core/guesses.js";
import { has } from "../core/json.js";
import { neighbourMayOwn, takenNulls } from "../core/neighbours.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";

/** Reads a flattened field that is none wherever its content does not fit, as in serde. */
export const readFlatOption =
  (
    shape: Shape,
    some: (value: unknown) => unknown,
    none: () => unknown,
  ): NonNullable<Shape["flat"]> =>
  (rest, depth, run) => {
    const given = { ...rest };
    const { hasGuessed: hadGuessed, hasPassedRival: hadPassedRival } = run;
    run.hasPassedRival = false;
    run.hasGuessed = 0;
    const value = readFlat(shape, rest, depth, run);
    const { hasGuessed, hasPassedRival } = run;
    run.hasPassedRival = hadPassedRival;
    run.hasGuessed = hadGuessed;
    if (isFailed(value)) return run.tooDeep ? FAILED : none();
    if (!hasGuessed && !hasPassedRival) return some(value);
    // A user's codec tells its keys by `encode`, which a program that only reads may lack.
    const keys = probe(run, () => keysOf(shape, value, given));
    if (!Array.isArray(keys)) return none();
    // Serde refuses a missing `()`. But `encode` writes one `"a": null` for two fields `a`.
    const isShared = takenNulls(given, depth, run).some((key) => keys.includes(key));
    if (hasGuessed & GUESS && !isShared) return none();
    const held = keys.filter((key) => has(given, key));
    // After a guess, none is the better reading unless it would lose a key. So it is for content
    // that has only a rival key to show, as `{ userID?: number }` has in `{ "userId": 1 }`.
    const isNeeded = held.some((key) => !hasGuessed || !neighbourMayOwn(key, depth, run));
    return isNeeded ? some(value) : none();
  };
