// A pattern in the form that is quickest to walk: linked lists of shared strings.
import { cached, type Path, parsePattern } from "./parse.js";

interface Step {
  readonly name: string;
  readonly next: Step | null;
}

/** One path for one value, and the alternative to try after it. */
export interface Choice {
  readonly path: Step | null;
  readonly or: Choice | null;
}

/** The name as the one key of an object: engines share such strings, and compare their addresses. */
export const shared = (name: string): string => Object.keys({ [name]: 0 })[0] as string;

const stepsOf = (path: Path): Step | null =>
  path.reduceRight<Step | null>((next, name) => ({ name: shared(name), next }), null);

/** For each value, the first of its alternatives. */
export const planOf = /* @__PURE__ */ cached((key) =>
  parsePattern(key).map((paths) =>
    paths.reduceRight<Choice | null>((or, path) => ({ path: stepsOf(path), or }), null),
  ),
);
