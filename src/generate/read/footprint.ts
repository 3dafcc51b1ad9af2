// Which keys of an object a schema reads. Only schemas that read different keys can be flattened.
import { failAt, failTooDeep, MAX_DEPTH } from "../report.js";
import type { Document } from "./document.js";
import { exclusionOf, hasConditions, impliedTypes } from "./keywords.js";
import { type Parts, partsOf } from "./parts.js";
import type { Site } from "./schema.js";

export interface Footprint {
  readonly keys: ReadonlySet<string>;
  /** Whether it keeps the keys that it does not name. */
  readonly takesRest: boolean;
  /** Whether all that it accepts are objects. */
  readonly isObject: boolean;
  /** How many references and unions lie within one another in it. */
  readonly height: number;
}

export const ownKeys = (own: readonly Site[]): string[] =>
  own.flatMap((site) => [
    ...Object.keys(site.schema.properties ?? {}),
    ...(site.schema.required ?? []),
    ...[exclusionOf(site)?.key ?? []].flat(),
  ]);

/** Whether these schemas give a meaning to keys that they do not name. */
export const speaksOfRest = ({ own, isFreeForm }: Parts): boolean =>
  isFreeForm ||
  own.some(
    ({ schema }) =>
      schema.additionalProperties ||
      schema.unevaluatedProperties ||
      schema.patternProperties ||
      hasConditions(schema),
  );

/** The footprint of a value that fits any one of `prints`. */
export const eitherOf = (prints: readonly Footprint[]): Footprint => ({
  keys: new Set(prints.flatMap(({ keys }) => [...keys])),
  takesRest: prints.some(({ takesRest }) => takesRest),
  isObject: prints.every(({ isObject }) => isObject),
  height: prints.reduce((most, { height }) => Math.max(most, height), 0),
});

/** Whether `parts` accept objects alone. `links` are the footprints of their references and unions. */
export const isObjectOnly = (parts: Parts, links: readonly Footprint[]): boolean => {
  if (parts.isNullable) return false;
  const types = parts.types ?? impliedTypes(parts.own);
  return types.length > 0 ? types.join() === "object" : links.some(({ isObject }) => isObject);
};

/** The function that it returns also refuses references that lead back to where they began. */
export const createFootprints = (document: Document): ((site: Site) => Footprint) => {
  const known = new Map<string, Footprint>();
  const open: string[] = [];

  const measure = (parts: Parts): Footprint => {
    const links = [
      ...parts.refs.map((ref) => footprintOf(document.resolve(ref).site)),
      ...parts.choices.map(({ members }) => eitherOf(members.map(footprintOf))),
    ];
    const linked = eitherOf(links);
    const isAny = links.length === 0 && !parts.types && impliedTypes(parts.own).length === 0;
    return {
      keys: new Set([...ownKeys(parts.own), ...linked.keys]),
      takesRest: isAny || linked.takesRest || speaksOfRest(parts),
      isObject: isObjectOnly(parts, links),
      height: linked.height + 1,
    };
  };

  const footprintOf = (site: Site): Footprint => {
    const { pointer } = site;
    const found = known.get(pointer);
    if (found) return found;
    if (open.includes(pointer)) {
      const cycle = [...open.slice(open.indexOf(pointer)), pointer].join(" -> ");
      failAt(pointer, `a cycle of references with no object or array between: ${cycle}`);
    }
    if (open.push(pointer) > MAX_DEPTH) failTooDeep(pointer);
    const print = measure(partsOf(site));
    if (print.height > MAX_DEPTH) failTooDeep(pointer);
    open.pop();
    known.set(pointer, print);
    return print;
  };

  return footprintOf;
};
