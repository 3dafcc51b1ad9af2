import type { Run } from "./run.js";

/** A missing field is read as `()`, which serde refuses. */
export const GUESS = 1;

/** The input fits only as something that `encode` writes for want of better, as `null` for `undefined`. */
export const LAST_RESORT = 2;

/** Gives `value`, as a reading to which an untagged enum prefers any other. */
export const lastResort = (run: Run, value: unknown): unknown => {
  run.hasGuessed |= LAST_RESORT;
  return value;
};
