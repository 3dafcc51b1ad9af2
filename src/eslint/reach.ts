// Decides whether some value fits a pattern and none of those before it. It splits the first
// column by variant, and asks the same of each variant's payload and the other columns.
import type { Type } from "typescript";
import type { Path, Pattern } from "../patterns/parse.js";
import type { Types } from "./types.js";

/** The members of a value's type. With none, nothing is known, and it may be any value. */
export type Domain = Type[];

/** The payloads under each name. `undefined` stands for the values that have no known name. */
type Variants = Map<string | undefined, Domain>;

/** The text of a literal, whatever its brand. */
const nameOf = (types: Types, type: Type): string | undefined => {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.map((part) => types.text(part)).find((text) => text !== undefined);
};

const variantsOf = (types: Types, domain: Domain): Variants => {
  const variants: Variants = new Map(domain.length > 0 ? [] : [[undefined, []]]);
  for (const member of domain) {
    const tags = types.property(member, "tag");
    const data = types.property(member, "data");
    // No step fits in a payload that is not there, and none is sure to fit `any`.
    const payload = data.length > 0 ? data : [types.checker.getAnyType()];
    // A literal is its own name.
    for (const tag of tags.length > 0 ? tags : [member]) {
      const name = nameOf(types, tag);
      variants.set(name, [...(variants.get(name) ?? []), ...payload]);
    }
  }
  return variants;
};

export const fitsAll = (paths: Path[]): boolean => paths.some((path) => path.length === 0);

const firstColumn = ([paths = []]: Pattern): Path[] => paths;

/** What the patterns that admit the variant `name` ask of its payload and of the other columns. */
const within = (name: string | undefined, patterns: Pattern[]): Pattern[] =>
  patterns.flatMap((pattern) => {
    const rests = firstColumn(pattern)
      .filter(([step = name]) => step === name)
      .map((path) => path.slice(1));
    return rests.length > 0 ? [[rests, ...pattern.slice(1)]] : [];
  });

/** Tells whether values from `domains`, one for each column, can get past `earlier` to `pattern`. */
export const isReachable = (
  types: Types,
  pattern: Pattern,
  earlier: Pattern[],
  [domain = [], ...domains]: Domain[],
): boolean => {
  const [paths, ...others] = pattern;
  if (earlier.some((columns) => columns.every(fitsAll))) return false;
  if (!paths) return true;

  if (earlier.map(firstColumn).every(fitsAll)) {
    const rests = earlier.map((columns) => columns.slice(1));
    return isReachable(types, others, rests, domains);
  }

  const variants = variantsOf(types, domain);
  const named = new Set(earlier.flatMap(firstColumn).map(([step]) => step));
  // A name that the type lacks is the compiler's to report, so it counts as possible.
  const names = fitsAll(paths)
    ? // The variants that no pattern names all fare alike, so one stands for them.
      [...variants.keys()].map((name) => (named.has(name) ? name : undefined))
    : paths.map(([step]) => step);
  return [...new Set(names)].some((name) =>
    within(name, [pattern]).some((rest) =>
      isReachable(types, rest, within(name, earlier), [variants.get(name) ?? [], ...domains]),
    ),
  );
};
