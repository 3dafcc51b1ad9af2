// Patterns in the form that is quickest to walk: linked lists of interned strings.
import { cached } from "./cached.js";
import { type Path, parseNames, parsePattern } from "./parse.js";

interface Step {
  readonly name: string;
  readonly next: Step | null;
}

/** One path for one value, and the alternative to try after it. */
export interface Choice {
  readonly path: Step | null;
  readonly or: Choice | null;
}

/** For each value, the first of its alternatives. */
export type Plan = readonly (Choice | null)[];

/** Engines keep one copy of each property name, and compare such strings by their addresses. */
function intern(name: string): string {
  const [interned = name] = Object.keys({ [name]: true });
  return interned;
}

const linkSteps = (path: Path): Step | null =>
  path.reduceRight<Step | null>((next, name) => ({ name: intern(name), next }), null);

const linkChoices = (paths: Path[]): Choice | null =>
  paths.reduceRight<Choice | null>((or, path) => ({ path: linkSteps(path), or }), null);

/** The plan for a key of `matchPattern`. */
export const planOf = /* @__PURE__ */ cached((key): Plan => parsePattern(key).map(linkChoices));

/** The names in a key of `matchBy`. */
export const namesOf = /* @__PURE__ */ cached((key) => parseNames(key).map(intern));
