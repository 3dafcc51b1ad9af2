// Keeps track of where `encode` is, so that a value which holds itself gets an error with a path.

import { isOverflow } from "../../schema/depth.js";
import { showPath } from "../../schema/issues.js";
import { fail } from "./fail.js";

export type Write = (value: unknown) => unknown;

interface Step {
  readonly write: Write;
  readonly part: object;
  /** Where the part is in the one before. A call of `encode` has none. */
  readonly key: string | number | undefined;
}

// A user's codec may call `encode` again, and passes on no context. Encoding is synchronous.
const trail: Step[] = [];

/** An object that is the same throughout the outermost `encode` of an object. */
export const currentEncode = (): object => trail[0] ?? {};

/** Most values end above this depth, and are spared the search for a cycle. */
const SEARCH_DEPTH = 64;

const placeOf = (steps: Step[]): string => {
  const keys = steps.flatMap(({ key }) => key ?? []);
  return keys.length === 0 ? "the top" : showPath(keys);
};

/** A user's codec may write a reference when it meets a part again, so only a third visit counts. */
const isLoop = (write: Write, part: object): boolean =>
  trail.filter((step) => step.part === part && step.write === write).length > 1;

function refuseCycle(): never {
  const firstVisit = (step: Step): number => trail.findIndex(({ part }) => part === step.part);
  for (const [index, step] of trail.entries()) {
    const first = firstVisit(step);
    if (first === index || step.key === undefined) continue;
    const [again, start] = [index, first].map((end) => placeOf(trail.slice(0, end + 1)));
    fail(`cannot encode a value that holds itself: ${again} leads back to ${start}`);
  }
  fail(`cannot encode a value that holds itself, through a codec at ${placeOf(trail)}`);
}

/** Writes the part that the value being written has under `key`. */
export const writeAt = (write: Write, part: unknown, key: Step["key"]): unknown => {
  if (typeof part !== "object" || part === null) return write(part);
  if (trail.length > SEARCH_DEPTH && isLoop(write, part)) refuseCycle();
  trail.push({ write, part, key });
  const json = write(part);
  trail.pop();
  return json;
};

export const encodeWith = (write: Write, value: unknown): unknown => {
  const depth = trail.length;
  try {
    return writeAt(write, value, undefined) ?? null;
  } catch (thrown) {
    if (!isOverflow(thrown)) throw thrown;
    fail(`cannot encode a value that is nested too deeply or holds itself, at ${placeOf(trail)}`);
  } finally {
    while (trail.length > depth) trail.pop();
  }
};
