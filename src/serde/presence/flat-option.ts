// A flattened option has no key of its own to be missing. As in serde, it is none wherever its
// content does not fit: a flattened `option(struct({ a: z.int() }))` reads `{ a: "x" }` as `None`.

import { FAILED, isFailed, probe } from "../core/faults.js";
import { endGuesses, type Guesses, MISSING_UNIT, startGuesses } from "../core/guesses.js";
import { type Fields, has } from "../core/json.js";
import { neighbourMayOwn, takenNulls } from "../core/neighbours.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";

/**
 * Whether content that stands for `keys` was there, though it fits `object` only by `guesses` or
 * past a rival key.
 */
const wasThere = (
  keys: readonly string[],
  guesses: Guesses,
  object: Fields,
  depth: number,
  run: Run,
): boolean => {
  // `struct({ a: z.null(), b: z.int() })` was not there in `{ b: 1 }`, since serde refuses a missing
  // `()`. It was in `{ a: null, b: 1 }`, even if the struct around has taken `a` for its own field.
  const isShared = takenNulls(object, depth, run).some((key) => keys.includes(key));
  if (guesses & MISSING_UNIT && !isShared) return false;
  // It must have a key to show for itself, as `{ userID?: number }` has not in `{ user_id: 1 }`.
  // After a guess, that must be a key which no neighbour could hold in its place.
  return keys.some((key) => has(object, key) && (!guesses || !neighbourMayOwn(key, depth, run)));
};

export const readFlatOption =
  (
    content: Shape,
    some: (value: unknown) => unknown,
    none: () => unknown,
  ): NonNullable<Shape["flat"]> =>
  (rest, depth, run) => {
    const given = { ...rest };
    const hadPassedRival = run.hasPassedRival;
    run.hasPassedRival = false;
    const before = startGuesses(run);
    const value = readFlat(content, rest, depth, run);
    const guesses = endGuesses(run, before);
    const { hasPassedRival } = run;
    run.hasPassedRival = hadPassedRival;
    if (isFailed(value)) return run.tooDeep ? FAILED : none();
    if (!guesses && !hasPassedRival) return some(value);
    // A user's codec tells its keys by `encode`, which a program that only reads may lack.
    const keys = probe(run, () => keysOf(content, value, given));
    return Array.isArray(keys) && wasThere(keys, guesses, given, depth, run) ? some(value) : none();
  };
