import { isError } from "../enum/is-error.js";

/** A depth that every engine's stack can take, with room left for the validator's own frames. */
export const MAX_DEPTH = 256;

export const TOO_DEEP = "The input is nested too deeply (over 256 levels)";

const isNested = (input: unknown): input is object => typeof input === "object" && input !== null;

/** Tells whether `input` has more than `levels` levels of arrays and objects. It looks no deeper. */
export const nestsPast = (levels: number, input: unknown): boolean =>
  isNested(input) &&
  (levels === 0 || Object.values(input).some((child) => nestsPast(levels - 1, child)));

/** Like `nestsPast(MAX_DEPTH, input)`, but a part that is shared is read once for each level. */
export const isTooDeep = (input: unknown): boolean => {
  let level = new Set([input]);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    level = new Set([...level].filter(isNested).flatMap((part) => Object.values(part)));
  }
  return [...level].some(isNested);
};

/** Lets all pass that a validator throws, except the stack overflow that a deep input causes. */
export const rethrowUnlessOverflow = (thrown: unknown, input: unknown): void => {
  // Firefox calls it an InternalError.
  const overflow = isError(thrown) && ["RangeError", "InternalError"].includes(thrown.name);
  if (!overflow || !isTooDeep(input)) throw thrown;
};
