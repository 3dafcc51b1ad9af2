// Puts one JSON Schema document inside another, so that its references still hold.

export type JsonSchema = Record<string, unknown>;

/** A document's named schemas, under the keyword of the newer drafts or of the older. */
export type Definitions = { [Keyword in "$defs" | "definitions"]?: JsonSchema };

/** The keywords whose values are no schemas, and those whose values map names to schemas. */
const HOLDS_DATA = /^(const|default|enum|example|examples)$/;
const HOLDS_NAMES =
  /^(\$defs|definitions|dependencies|dependentSchemas|patternProperties|properties)$/;

/** A reference into its own document, and the start of one that names a definition. */
const LOCAL_REF = /^#(\/.*)?$/;
const DEFINITION_REF = /^#\/[^/]+\/[^/]*/;

const mapValues = (object: object, fn: (value: unknown, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, fn(value, key)]));

/** A copy of `schema`, with each reference into its own document passed through `move`. */
const relink = (schema: unknown, move: (ref: string) => string): unknown => {
  const inner = (part: unknown): unknown => relink(part, move);
  if (Array.isArray(schema)) return schema.map(inner);
  // Below an `$id`, references start from there.
  if (typeof schema !== "object" || schema === null || "$id" in schema) return schema;
  return mapValues(schema, (value, keyword) => {
    if (keyword === "$ref") return String(value).replace(LOCAL_REF, move);
    if (HOLDS_DATA.test(keyword)) return value;
    return HOLDS_NAMES.test(keyword) ? mapValues(Object(value), inner) : inner(value);
  });
};

/** The first of "", "_2", "_3" and so on with which none of `names` is taken. */
const freeSuffix = (names: string[], taken: JsonSchema): string => {
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? "" : `_${count}`;
    if (!names.some((name) => Object.hasOwn(taken, name + suffix))) return suffix;
  }
};

/**
 * Returns what to put at the pointer `place`. The document's named schemas move to `outer`, the
 * top of the new document, where tools look for them. They get a suffix if a name is taken.
 */
export const embed = (document: JsonSchema, place: string, outer: Definitions): JsonSchema => {
  const { $schema: _, ...schema } = document;
  if ("$id" in schema) return schema;

  const keyword = "$defs" in schema ? "$defs" : "definitions";
  const suffix = freeSuffix(Object.keys(schema[keyword] ?? {}), outer[keyword] ?? {});

  const move = (ref: string): string =>
    ref.startsWith(`#/${keyword}/`)
      ? ref.replace(DEFINITION_REF, (start) => start + suffix)
      : place + ref.slice(1);
  // The copy of an object is an object.
  const { [keyword]: named, ...body } = relink(schema, move) as JsonSchema;
  for (const [name, part] of Object.entries(named ?? {})) {
    outer[keyword] = { ...outer[keyword], [name + suffix]: part };
  }
  return body;
};
