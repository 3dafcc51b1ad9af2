// One schema of the document, with its keywords checked.
import type { Doc } from "../model.js";
import { failAt, pointerTo } from "../report.js";

export type Json = Readonly<Record<string, unknown>>;

export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly nullable?: boolean;
  readonly title?: string | null;
  readonly description?: string | null;
  readonly format?: string;
  readonly pattern?: string;
  readonly enum?: readonly unknown[];
  readonly allOf?: readonly unknown[];
  readonly anyOf?: readonly unknown[];
  readonly oneOf?: readonly unknown[];
  readonly prefixItems?: readonly unknown[];
  readonly required?: readonly string[];
  readonly properties?: Json;
  readonly patternProperties?: Json;
  readonly [keyword: string]: unknown;
}

/** A schema, and the JSON pointer to it. */
export interface Site {
  readonly schema: Schema;
  readonly pointer: string;
  /** Set by `Lineage`: on a parent's own fields, on the union of its children, or where it takes `null` out. */
  readonly role?: "base" | "family" | "nullable where used";
}

export const isJsonObject = (json: unknown): json is Json =>
  typeof json === "object" && json !== null && !Array.isArray(json);

export const JSON_TYPES: readonly string[] = [
  "null",
  "boolean",
  "integer",
  "number",
  "string",
  "array",
  "object",
];

const isJsonType = (json: unknown): boolean =>
  typeof json === "string" && JSON_TYPES.includes(json);

const isString = (json: unknown): boolean => typeof json === "string";

const KINDS: [keywords: string, what: string, test: (json: unknown) => boolean][] = [
  [
    "type",
    "a JSON type, or a list of them",
    (json) => (Array.isArray(json) ? json.every(isJsonType) : isJsonType(json)),
  ],
  ["$ref format pattern", "a string", isString],
  // In YAML, `description:` with nothing after it is `null`.
  ["title description", "a string", (json) => json === null || isString(json)],
  ["nullable", "a boolean", (json) => typeof json === "boolean"],
  [
    "minimum maximum minLength maxLength minItems maxItems",
    "a number",
    (json) => typeof json === "number",
  ],
  ["enum allOf anyOf oneOf prefixItems", "a list", Array.isArray],
  ["required", "a list of strings", (json) => Array.isArray(json) && json.every(isString)],
  ["properties patternProperties", "an object", isJsonObject],
];

const kinds = new Map(
  KINDS.flatMap(([keywords, what, test]) =>
    keywords.split(" ").map((keyword) => [keyword, { what, test }] as const),
  ),
);

const isEmpty = (json: unknown): boolean => isJsonObject(json) && Object.keys(json).length === 0;

export const siteAt = (json: unknown, pointer: string): Site => {
  if (typeof json === "boolean") return { schema: json ? {} : { type: [] }, pointer };
  if (!isJsonObject(json)) failAt(pointer, "a schema must be an object or a boolean");
  for (const keyword of Object.keys(json)) {
    const kind = kinds.get(keyword);
    if (kind && !kind.test(json[keyword]))
      failAt(pointerTo(pointer, keyword), `must be ${kind.what}`);
  }
  return { schema: json.not === true || isEmpty(json.not) ? { type: [] } : json, pointer };
};

/** The schema under `keyword`, or the schemas if it has a list of them. */
export const sitesUnder = ({ schema, pointer }: Site, keyword: string): Site[] => {
  const value = schema[keyword];
  if (value === undefined) return [];
  const place = pointerTo(pointer, keyword);
  if (!Array.isArray(value)) return [siteAt(value, place)];
  return value.map((json, index) => siteAt(json, pointerTo(place, index)));
};

export const propertiesOf = (
  { schema, pointer }: Site,
  keyword: "properties" | "patternProperties" = "properties",
): [string, Site][] =>
  Object.entries(schema[keyword] ?? {}).map(([key, json]) => [
    key,
    siteAt(json, pointerTo(`${pointer}/${keyword}`, key)),
  ]);

/** The JSON types that `type` names. */
export const namedTypes = ({ type = [] }: Schema): readonly string[] =>
  typeof type === "string" ? [type] : type;

/** The values that `const` or `enum` allows, if the schema has either. */
export const valuesOf = (schema: Schema): readonly unknown[] | undefined =>
  "const" in schema ? [schema.const] : schema.enum;

export const jsonTypeOf = (value: unknown): string => {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
};

export const hasChoice = (schema: Schema): boolean => "oneOf" in schema || "anyOf" in schema;

export interface Discriminator {
  readonly key: string;
  /** Each tag, with the name of a schema or a reference. */
  readonly mapping: readonly [tag: string, value: string][];
}

export const discriminatorOf = ({ schema: { discriminator } }: Site): Discriminator | undefined => {
  if (discriminator === undefined) return undefined;
  // Swagger 2 has the key alone.
  const { propertyName: key, mapping } = isJsonObject(discriminator)
    ? discriminator
    : { propertyName: discriminator, mapping: {} };
  if (typeof key !== "string") return undefined;
  // Pydantic maps a tag to a whole union, whose members list that tag anyway.
  const entries = isJsonObject(mapping) ? Object.entries(mapping) : [];
  return {
    key,
    mapping: entries.flatMap(([tag, value]) => (typeof value === "string" ? [[tag, value]] : [])),
  };
};

export const docOf = (sites: readonly Site[]): Doc => ({
  text: sites.find(({ schema }) => schema.description)?.schema.description ?? undefined,
  isDeprecated: sites.some(({ schema }) => schema.deprecated === true),
});

/** The tightest of the limits that `sites` set with `min<name>` and `max<name>`. */
export const sizeOf = (
  sites: readonly Site[],
  name: "Length" | "Items",
): { min: number; max: number } => ({
  min: Math.max(0, ...sites.map(({ schema }) => Number(schema[`min${name}`] ?? 0))),
  max: Math.min(...sites.map(({ schema }) => Number(schema[`max${name}`] ?? Infinity))),
});
