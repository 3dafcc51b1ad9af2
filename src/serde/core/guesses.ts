// `decode` accepts more than serde does, so that it reads all that `encode` writes. Such a reading
// is a guess, and loses against one that needs none: in an untagged enum, and in a flattened option.
import type { Run } from "./run.js";

/** A set of the bits below. Of two readings, that with the lower number is better. */
export type Guesses = number;

export const NO_GUESS: Guesses = 0;

/** A missing field is read as `()`: `struct({ a: z.null() })` reads `{}` as `{ a: null }`. */
export const MISSING_UNIT: Guesses = 1;

/**
 * The input fits only as something that `encode` writes for want of better:
 * `list(optional(z.int()))` reads `[null]` as `[undefined]`.
 */
export const LAST_RESORT: Guesses = 2;

export const addGuesses = (run: Run, guesses: Guesses): void => {
  run.hasGuessed |= guesses;
};

/** Gives `value`, as a reading to which an untagged enum prefers any other. */
export const lastResort = (run: Run, value: unknown): unknown => {
  addGuesses(run, LAST_RESORT);
  return value;
};

export const hasUsedLastResort = (run: Run): boolean => (run.hasGuessed & LAST_RESORT) !== 0;

/** Starts to count the guesses of one reading. It gives those made so far, for `endGuesses`. */
export const startGuesses = (run: Run): Guesses => {
  const before = run.hasGuessed;
  run.hasGuessed = NO_GUESS;
  return before;
};

/** Gives the guesses of that reading, and takes them off the run. A caller that keeps it adds them. */
export const endGuesses = (run: Run, before: Guesses): Guesses => {
  const own = run.hasGuessed;
  run.hasGuessed = before;
  return own;
};
