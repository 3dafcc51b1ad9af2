import { show } from "../enum/show.js";
import { cached, type Path, parsePattern } from "./parse.js";

export type LooseArms = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** A value on a path. Any property can be read from it with `?.`. */
type Part = { tag?: unknown; data?: unknown } | null | undefined;

const patternOf = /* @__PURE__ */ cached(parsePattern);

/** Stands for "does not fit", since a payload can be anything else. */
const MISS = {};

/** The text that names a literal. Objects and functions have none. */
export const textOf = (value: unknown): string | false =>
  (value === null || (typeof value !== "object" && typeof value !== "function")) && String(value);

/** What lies at the end of the first of `paths` that fits. */
const follow = (value: unknown, paths: Path[]): unknown => {
  for (const path of paths) {
    let part = value as Part;
    let depth = 0;
    while (depth < path.length && part?.tag === path[depth]) {
      part = part?.data as Part;
      depth++;
    }
    if (depth === path.length || (depth === path.length - 1 && textOf(part) === path[depth])) {
      return part;
    }
  }
  return MISS;
};

export const valuesOf = (subject: unknown): unknown[] =>
  Array.isArray(subject) ? subject : [subject];

/** The arguments for the arm `key`, if its pattern fits. */
export const fit = (values: unknown[], key: string): unknown[] | undefined => {
  const pattern = patternOf(key);
  if (pattern.length !== values.length) {
    throw new Error(
      `Wrong number of values: got ${values.length}, but the pattern ${show(key)} has ${pattern.length}`,
    );
  }
  let args: unknown[] | undefined;
  for (let i = 0; i < values.length; i++) {
    const part = follow(values[i], pattern[i] as Path[]); // The lengths are equal.
    if (part === MISS) return;
    args ??= [];
    args.push(part);
  }
  return args;
};
