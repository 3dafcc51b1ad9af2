import { isError } from "../enum/is-error.js";

/** A depth that every engine's stack can take, with room left for the validator's own frames. */
export const MAX_DEPTH = 256;

export const TOO_DEEP = "The input is nested too deeply (over 256 levels)";

/** Tells whether `input` has more than `levels` levels of arrays and objects. It looks no deeper. */
export const nestsPast = (levels: number, input: unknown): boolean =>
  typeof input === "object" &&
  input !== null &&
  (levels === 0 || Object.values(input).some((child) => nestsPast(levels - 1, child)));

/** Lets all pass that a validator throws, except the stack overflow that a deep input causes. */
export const rethrowUnlessOverflow = (thrown: unknown, input: unknown): void => {
  // Firefox calls it an InternalError.
  const overflow = isError(thrown) && ["RangeError", "InternalError"].includes(thrown.name);
  if (!overflow || !nestsPast(MAX_DEPTH, input)) throw thrown;
};
