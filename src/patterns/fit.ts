import { show } from "../enum/show.js";
import { type Choice, planOf } from "./plan.js";

type Arm = (...args: unknown[]) => unknown;
export type LooseArms = Record<string, Arm | undefined>;

/** A value on a path. Any property can be read from it with `?.`. */
type Part = { tag?: unknown; data?: unknown } | null | undefined;

/** Stands for "does not fit", since a payload or a result can be anything else. */
export const MISS = {};

/** The text that names a literal. Objects and functions have none. */
export const textOf = (value: unknown): string | false =>
  (value === null || (typeof value !== "object" && typeof value !== "function")) && String(value);

/** What lies at the end of the first path that fits, or `MISS`. */
const follow = (value: unknown, first: Choice | null | undefined): unknown => {
  for (let choice = first; choice; choice = choice.or) {
    let part = value as Part;
    let step = choice.path;
    while (step !== null && part?.tag === step.name) {
      part = part.data as Part;
      step = step.next;
    }
    if (step === null || (step.next === null && textOf(part) === step.name)) return part;
  }
  return MISS;
};

export const valuesOf = (subject: unknown): unknown[] =>
  Array.isArray(subject) ? subject : [subject];

/** Returns what `arm` makes of the ends of the pattern's paths, or `MISS` if one does not fit. */
export const attempt = (values: unknown[], key: string, arm: Arm): unknown => {
  const columns = planOf(key);
  const count = values.length;
  if (columns.length !== count) {
    throw new Error(
      `Wrong number of values: got ${count}, but the pattern ${show(key)} has ${columns.length}`,
    );
  }
  // One or two values, as most matches have, need no array of arguments.
  const first = follow(values[0], columns[0]);
  if (first === MISS) return MISS;
  if (count === 1) return arm(first);
  const second = follow(values[1], columns[1]);
  if (second === MISS) return MISS;
  if (count === 2) return arm(first, second);
  const args = [first, second];
  for (let i = 2; i < count; i++) args.push(follow(values[i], columns[i]));
  return args.includes(MISS) ? MISS : arm(...args);
};
