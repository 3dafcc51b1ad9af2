import type { StandardResult } from "./standard.js";

type Outcome = StandardResult<unknown>;

/** Tells a promise, of any realm, from a validator's result. */
export const isPending = (outcome: Outcome | Promise<Outcome>): outcome is Promise<Outcome> =>
  "then" in outcome;

/** A validator's result if it is there now, or else an issue that says `complaint()`. */
export const withoutWaiting = (
  outcome: Outcome | Promise<Outcome>,
  complaint: () => string,
): Outcome => {
  if (!isPending(outcome)) return outcome;
  // Nobody will wait for this promise, so it must not reject unhandled.
  outcome.catch(() => {});
  return { issues: [{ message: complaint() }] };
};
