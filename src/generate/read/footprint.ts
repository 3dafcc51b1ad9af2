// What a schema says of a value with all its links followed, which is known before they are read.
// Only schemas that read different keys can be flattened.
import { failAt, failTooDeep, MAX_DEPTH } from "../report.js";
import { exclusionOf, hasConditions, impliedTypes } from "./keywords.js";
import type { Lineage } from "./lineage.js";
import { type Parts, partsOf } from "./parts.js";
import { JSON_TYPES, jsonTypeOf, type Schema, type Site, valuesOf } from "./schema.js";

export interface Footprint {
  readonly keys: ReadonlySet<string>;
  /** Whether it keeps the keys that it does not name. */
  readonly takesRest: boolean;
  /** Whether all that it accepts are objects. */
  readonly isObject: boolean;
  /** The JSON types that it may accept. `number` comes with `integer`. */
  readonly types: ReadonlySet<string>;
  /** Whether it, or a member of a union in it, is marked as nullable. */
  readonly isNullable: boolean;
  readonly isReadOnly: boolean;
  readonly isWriteOnly: boolean;
  /** How many references and unions lie within one another in it. */
  readonly height: number;
}

export const ownKeys = (own: readonly Site[]): string[] =>
  own.flatMap((site) =>
    [...Object.keys(site.schema.properties ?? {}), ...(site.schema.required ?? [])].concat(
      exclusionOf(site)?.key ?? [],
    ),
  );

/** Whether the schema gives a meaning to keys that it does not name. */
export const speaksOfRest = (schema: Schema): boolean =>
  Boolean(
    schema.additionalProperties || schema.unevaluatedProperties || schema.patternProperties,
  ) || hasConditions(schema);

const joined = (prints: readonly Footprint[]): Footprint => ({
  keys: new Set(prints.flatMap(({ keys }) => [...keys])),
  takesRest: prints.some(({ takesRest }) => takesRest),
  isObject: prints.every(({ isObject }) => isObject),
  types: new Set(prints.flatMap(({ types }) => [...types])),
  isNullable: prints.some(({ isNullable }) => isNullable),
  isReadOnly: prints.some(({ isReadOnly }) => isReadOnly),
  isWriteOnly: prints.some(({ isWriteOnly }) => isWriteOnly),
  height: prints.reduce((most, { height }) => Math.max(most, height), 0),
});

const NOTHING = joined([]);

/** The footprint of a value that fits any one of `prints`. */
export const eitherOf = (prints: readonly Footprint[]): Footprint =>
  prints.length > 1 ? joined(prints) : (prints[0] ?? NOTHING);

/** Whether `parts` accept objects alone. `links` are the footprints of their references and unions. */
export const isObjectOnly = (parts: Parts, links: readonly Footprint[]): boolean => {
  if (parts.isNullable) return false;
  const types = parts.types ?? impliedTypes(parts.own);
  return types.length > 0 ? types.join() === "object" : links.some(({ isObject }) => isObject);
};

const typesOf = (parts: Parts, links: readonly Footprint[]): Set<string> => {
  const values = parts.own.map(({ schema }) => valuesOf(schema)).find(Boolean);
  const implied = links.length > 0 || values ? [] : impliedTypes(parts.own);
  const types =
    parts.types ??
    (implied.length > 0
      ? [...implied, ...(implied.includes("number") ? ["integer"] : [])]
      : JSON_TYPES);
  const valueTypes = values && new Set(values.map(jsonTypeOf));
  return new Set(
    types.filter(
      (type) => (valueTypes?.has(type) ?? true) && links.every((link) => link.types.has(type)),
    ),
  );
};

/** The function that it returns also refuses references that lead back to where they began. */
export const createFootprints = (lineage: Lineage): ((site: Site) => Footprint) => {
  const known = new Map<string, Footprint>();
  const open: string[] = [];

  const measure = (parts: Parts): Footprint => {
    const links = [
      ...parts.refs.map((ref) => footprintOf(lineage.resolve(ref).site)),
      ...parts.choices.map(({ members }) => eitherOf(members.map(footprintOf))),
    ];
    const linked = eitherOf(links);
    const isAny = links.length === 0 && !parts.types && impliedTypes(parts.own).length === 0;
    return {
      keys: new Set([...ownKeys(parts.own), ...linked.keys]),
      takesRest:
        isAny ||
        linked.takesRest ||
        parts.isFreeForm ||
        parts.own.some(({ schema }) => speaksOfRest(schema)),
      isObject: isObjectOnly(parts, links),
      types: typesOf(parts, links),
      isNullable: linked.isNullable || parts.isNullable,
      isReadOnly: linked.isReadOnly || parts.own.some(({ schema }) => schema.readOnly === true),
      isWriteOnly: linked.isWriteOnly || parts.own.some(({ schema }) => schema.writeOnly === true),
      height: linked.height + 1,
    };
  };

  const footprintOf = (site: Site): Footprint => {
    // A parent's own fields are part of its children, and so of the parent as their union.
    const pointer = site.role === "base" ? `${site.pointer} (its fields)` : site.pointer;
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
