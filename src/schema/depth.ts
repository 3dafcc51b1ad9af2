import { isError } from "../enum/is-error.js";

/** A depth that every engine's stack can take, with room left for the validator's own frames. */
export const MAX_DEPTH = 256;

export const TOO_DEEP = "The input is nested too deeply (over 256 levels)";

const childrenOf = (part: object): unknown[] => {
  if (ArrayBuffer.isView(part)) return [];
  return part instanceof Map || part instanceof Set ? [...part.values()] : Object.values(part);
};

/** Tells whether `input` has more than `MAX_DEPTH` levels. It reads each part once, and none deeper. */
export const isTooDeep = (input: unknown): boolean => {
  const heights = new Map<object, number>();
  const heightOf = (part: unknown, depth: number): number => {
    if (typeof part !== "object" || part === null) return 0;
    if (depth === MAX_DEPTH) return Infinity;
    const known = heights.get(part);
    if (known) return known;
    // A part that is met again before it is measured holds itself.
    heights.set(part, Infinity);
    let below = 0;
    for (const child of childrenOf(part)) below = Math.max(below, heightOf(child, depth + 1));
    heights.set(part, below + 1);
    return below + 1;
  };
  return heightOf(input, 0) > MAX_DEPTH;
};

/** Knows a stack overflow from the error alone, by the words of V8 and JavaScriptCore, and of Firefox. */
export const isOverflow = (thrown: unknown): boolean =>
  isError(thrown) && /^(Maximum call stack|too much recursion)/.test(thrown.message);

/**
 * Lets all pass that a validator throws, except where a deep input is to blame. Unlike
 * `isOverflow`, it has the input for proof, and so takes any `RangeError`, in whatever words.
 */
export const rethrowUnlessOverflow = (thrown: unknown, input: unknown): void => {
  // Firefox calls it an InternalError.
  const overflow = isError(thrown) && ["RangeError", "InternalError"].includes(thrown.name);
  if (!overflow || !isTooDeep(input)) throw thrown;
};
