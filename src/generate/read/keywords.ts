// Which keywords shape a type.
import type { Exclusion } from "../model.js";
import { hasChoice, propertiesOf, type Schema, type Site, sitesUnder, valuesOf } from "./schema.js";

/** These can bring in fields that `properties` does not list. */
const CONDITIONS = ["if", "dependencies", "dependentSchemas", "$dynamicRef", "$recursiveRef"];

const KEYWORDS_BY_TYPE = Object.entries({
  object: [
    "properties",
    "required",
    "additionalProperties",
    "unevaluatedProperties",
    "patternProperties",
  ],
  array: ["items", "prefixItems", "minItems", "maxItems"],
  string: ["pattern", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
});

const CONSTRAINTS = ["const", "enum", ...CONDITIONS, ...KEYWORDS_BY_TYPE.flatMap(([, all]) => all)];

/** No codec checks these, but for some uses of `not` and of those for a map's keys. */
export const UNCHECKED = [
  ...CONDITIONS,
  ...["contains", "dependentRequired", "maxProperties", "minProperties", "multipleOf"],
  ...["not", "patternProperties", "propertyNames", "unevaluatedItems", "uniqueItems"],
];

/** A schema has fewer keywords than these lists have. */
const hasAny = (schema: Schema, keywords: readonly string[]): boolean =>
  Object.keys(schema).some((keyword) => keywords.includes(keyword));

export const hasConditions = (schema: Schema): boolean => hasAny(schema, CONDITIONS);

export const hasUnchecked = (schema: Schema): boolean => hasAny(schema, UNCHECKED);

export const hasLinks = (schema: Schema): boolean =>
  "$ref" in schema || "allOf" in schema || hasChoice(schema);

/** Whether the schema itself says more of a value than its JSON type. */
export const isConstrained = (site: Site): boolean =>
  hasAny(site.schema, CONSTRAINTS) || exclusionOf(site) !== undefined;

export const acceptsAll = (site: Site): boolean =>
  site.schema.type === undefined && !hasLinks(site.schema) && !isConstrained(site);

/** The JSON types that the keywords of `sites` speak of. */
export const impliedTypes = (sites: readonly Site[]): string[] =>
  KEYWORDS_BY_TYPE.filter(([, keywords]) =>
    sites.some(({ schema }) => hasAny(schema, keywords)),
  ).map(([type]) => type);

/** The one field of an object that is told by its tag alone, and the tags that it may have. */
const tagsOf = (site: Site): Exclusion | undefined => {
  const [property, ...others] = propertiesOf(site);
  if (!property || others.length > 0 || hasLinks(site.schema)) return undefined;
  const [key, { schema }] = property;
  const tags = valuesOf(schema);
  const isTag = site.schema.required?.length === 1 && site.schema.required[0] === key;
  return isTag && tags?.every((tag) => typeof tag === "string") ? { key, tags } : undefined;
};

/** Reads the one use of `not` that is honoured: a catch-all variant that rules out the known tags. */
export const exclusionOf = (site: Site): Exclusion | undefined => {
  const [not] = sitesUnder(site, "not");
  if (!not) return undefined;
  const cases = (not.schema.anyOf ? sitesUnder(not, "anyOf") : [not]).map(tagsOf);
  const key = cases[0]?.key;
  if (key === undefined || cases.some((each) => each?.key !== key)) return undefined;
  return { key, tags: cases.flatMap((each) => each?.tags ?? []) };
};
