// Holds values against one pattern. The functions are constants, which Bun calls more quickly.
import { show } from "../enum/show.js";
import type { Choice, Plan } from "./plan.js";

export type LooseArm = (...values: unknown[]) => unknown;
export type LooseArms = Record<string, LooseArm | undefined>;

/** Stands for "does not fit", since a payload or a result can be anything else. */
export const MISS = {};

/** The text that names a literal. Objects, functions and symbols have none. */
export const textOf = (value: unknown): string | undefined => {
  if (typeof value === "string") return value;
  if (typeof value === "object") return value === null ? "null" : undefined;
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  return String(value);
};

/** The values in a subject. To a pattern of one part, an array of another length is one value. */
export const valuesOf = (subject: unknown, parts?: number): unknown[] => {
  if (!Array.isArray(subject)) return [subject];
  return parts === 1 && subject.length !== 1 ? [subject] : subject;
};

/** Any value, seen as what a step reads from it. */
type Part = { tag?: unknown; data?: unknown } | null | undefined;

/** What lies at the end of the first path that fits, or `MISS`. */
const follow = (value: unknown, first: Choice | null | undefined): unknown => {
  for (let choice = first; choice; choice = choice.or) {
    let part = value as Part;
    let step = choice.path;
    while (step !== null && part?.tag === step.name) {
      part = part.data as Part;
      step = step.next;
    }
    if (step === null) return part;
    // Only the last step can name a literal, which has no payload.
    if (step.next === null && textOf(part) === step.name) return part;
  }
  return MISS;
};

/** Returns what `arm` makes of the ends of the paths in `key`, or `MISS` if one does not fit. */
export const attempt = (values: unknown[], key: string, plan: Plan, arm: LooseArm): unknown => {
  const count = values.length;
  if (plan.length !== count) {
    throw new Error(
      `Wrong number of values: got ${count}, but the pattern ${show(key)} has ${plan.length}`,
    );
  }

  // Most matches have one or two values, which need no array of arguments.
  const first = follow(values[0], plan[0]);
  if (first === MISS) return MISS;
  if (count === 1) return arm(first);

  const second = follow(values[1], plan[1]);
  if (second === MISS) return MISS;
  if (count === 2) return arm(first, second);

  const ends = [first, second];
  for (let column = 2; column < count; column++) {
    const end = follow(values[column], plan[column]);
    if (end === MISS) return MISS;
    ends.push(end);
  }
  return arm(...ends);
};
