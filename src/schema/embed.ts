// Puts one JSON Schema document inside another, so that its references still hold.

export type JsonSchema = Record<string, unknown>;

/** A document's named schemas, under the keyword of the newer drafts or of the older. */
export type Definitions = { [Keyword in "$defs" | "definitions"]?: JsonSchema };

const HOLDS_DATA = /^(const|default|enum|examples?)$/;
const HOLDS_NAMES = /^(\$defs|definitions|dependencies|dependentSchemas|(patternP|p)roperties)$/;

const mapValues = (object: object, fn: (value: unknown, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, fn(value, key)]));

/** A copy of `schema`, with each reference into its own document passed through `move`. */
const relink = (schema: unknown, move: (ref: string) => string): unknown => {
  const inner = (part: unknown): unknown => relink(part, move);
  if (Array.isArray(schema)) return schema.map(inner);
  // Below an `$id`, references start from there.
  if (typeof schema !== "object" || schema === null || "$id" in schema) return schema;
  return mapValues(schema, (value, keyword) => {
    if (keyword === "$ref") return String(value).replace(/^#(\/.*)?$/, move);
    if (HOLDS_DATA.test(keyword)) return value;
    return HOLDS_NAMES.test(keyword) ? mapValues(Object(value), inner) : inner(value);
  });
};

/**
 * Returns what to put at the pointer `place`. The document's named schemas move to `outer`, the
 * top of the new document, where tools look for them. They get a suffix if a name is taken.
 */
export const embed = (document: JsonSchema, place: string, outer: Definitions): JsonSchema => {
  const { $schema: _, ...schema } = document;
  if ("$id" in schema) return schema;

  const keyword = "$defs" in schema ? "$defs" : "definitions";
  const names = Object.keys(schema[keyword] ?? {});
  const taken = outer[keyword] ?? {};
  let suffix = "";
  for (let count = 2; names.some((name) => Object.hasOwn(taken, name + suffix)); count++) {
    suffix = `_${count}`;
  }

  const move = (ref: string): string =>
    ref.startsWith(`#/${keyword}/`)
      ? ref.replace(/^#\/[^/]+\/[^/]*/, `$&${suffix}`)
      : place + ref.slice(1);
  // The copy of an object is an object.
  const { [keyword]: named, ...body } = relink(schema, move) as JsonSchema;
  for (const [name, part] of Object.entries(named ?? {})) {
    outer[keyword] = { ...outer[keyword], [name + suffix]: part };
  }
  return body;
};
