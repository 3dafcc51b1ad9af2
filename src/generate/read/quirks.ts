// What Rust's schema writers mean by a schema that says something else, or says it oddly.
import type { Numeric } from "../model.js";
import { acceptsAll } from "./keywords.js";
import type { Schema, Site } from "./schema.js";

const shapeOf = ({ $schema, title, definitions, $defs, ...shape }: Schema): string =>
  JSON.stringify(shape);

/** schemars 0.8 writes a recursive root twice: as the root, and as a definition of its name. */
export const repeatsRoot = (definition: Site, root: Site): boolean =>
  shapeOf(definition.schema) === shapeOf(root.schema);

/** schemars writes the `null` of a union as `{ nullable: true }` for OpenAPI 3.0. */
export const meansNull = (member: Site): boolean =>
  member.schema.nullable === true && acceptsAll(member);

/** schemars writes a flattened `Option` of an enum as `anyOf: [{ oneOf }, {}]`. This gives the enum. */
export const optionalEnumIn = ([first, second, ...others]: readonly Site[]): Site | undefined =>
  first?.schema.oneOf && second && acceptsAll(second) && others.length === 0 ? first : undefined;

/** schemars writes a map with integer keys as one of `patternProperties`, in a closed object. */
export const isPatternMap = (patterned: readonly unknown[], own: readonly Site[]): boolean =>
  patterned.length === 1 && own.some(({ schema }) => schema.additionalProperties === false);

/** The integers that such a map's pattern stands for. */
export const integerKeysOf = (pattern: string): Numeric | undefined => {
  const [isInteger, sign] = /^\^(-\?)?(?:\\d|\[0-9\])\+\$$/.exec(pattern) ?? [];
  return isInteger
    ? { kind: "integer", bounds: sign ? [] : [{ method: "min", limit: 0 }] }
    : undefined;
};

/** utoipa gives a tuple no `minItems`, though each of its items is needed. */
export const omitsTupleLength = ({ schema }: Site): boolean => schema.minItems === undefined;

/** utoipa 4 writes `(i32, String)` as `items: { allOf: [integer, string] }`, which nothing fits. */
export const mayListTupleItems = ({ schema }: Site): boolean => schema.allOf !== undefined;

/** utoipa gives each map `propertyNames: { type: "string" }`, which asks for nothing. */
export const allowsAnyKey = ({ schema: { type = "string", ...schema }, pointer }: Site): boolean =>
  type === "string" && acceptsAll({ schema, pointer });

/** Rust lets a pattern escape any punctuation, as in `\:`, and JavaScript does not. */
export const withHexEscapes = (pattern: string): string =>
  pattern.replace(/\\(.)/g, (escaped, sign: string) =>
    /[ !"#%&',:;=@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escaped,
  );
