// All that a value must fit at once, with each `allOf` taken apart.
import { hasLinks, isConstrained } from "./keywords.js";
import { discriminatorOf, hasChoice, namedTypes, type Site, sitesUnder } from "./schema.js";

/** A `oneOf` or an `anyOf`. */
export interface Choice {
  readonly members: readonly Site[];
  readonly isExclusive: boolean;
  /** The schema that has its discriminator: its own, or one that has it in an `allOf`. */
  readonly holder: Site | undefined;
  readonly pointer: string;
}

export interface Parts {
  /** Each schema, for the keywords that it has beside `$ref`, `allOf`, `anyOf` and `oneOf`. */
  readonly own: readonly Site[];
  /** The schemas whose `$ref` is still to be followed. */
  readonly refs: readonly Site[];
  readonly choices: readonly Choice[];
  /** The JSON types that all allow, if any names one. `number` comes with `integer`. */
  readonly types: readonly string[] | undefined;
  /** OpenAPI 3.0's `nullable`, or Swagger's `x-nullable`. */
  readonly isNullable: boolean;
  /** Whether one of them is an object with no fields named, whose keys are all data. */
  readonly isFreeForm: boolean;
}

export const NO_PARTS: Parts = {
  own: [],
  refs: [],
  choices: [],
  types: undefined,
  isNullable: false,
  isFreeForm: false,
};

const narrow = (types: Parts["types"], { schema }: Site): Parts["types"] => {
  if (schema.type === undefined) return types;
  const named = namedTypes(schema);
  const allowed = [...new Set(named.includes("number") ? [...named, "integer"] : named)];
  return types?.filter((type) => allowed.includes(type)) ?? allowed;
};

const choicesOf = (site: Site, holder: Site | undefined): Choice[] =>
  ["oneOf", "anyOf"]
    .filter((keyword) => keyword in site.schema)
    .map((keyword) => ({
      members: sitesUnder(site, keyword),
      isExclusive: keyword === "oneOf",
      holder,
      pointer: `${site.pointer}/${site.role === "family" ? "discriminator" : keyword}`,
    }));

export const withSite = (parts: Parts, site: Site, outerHolder?: Site): Parts => {
  const { schema, pointer } = site;
  if (parts.own.some((known) => known.pointer === pointer)) return parts;
  const isFreeForm =
    namedTypes(schema).includes("object") && !hasLinks(schema) && !isConstrained(site);
  const holder = discriminatorOf(site) ? site : outerHolder;
  return sitesUnder(site, "allOf").reduce<Parts>((all, each) => withSite(all, each, holder), {
    own: [...parts.own, site],
    refs: schema.$ref === undefined ? parts.refs : [...parts.refs, site],
    choices: hasChoice(schema) ? [...parts.choices, ...choicesOf(site, holder)] : parts.choices,
    types: narrow(parts.types, site),
    isNullable: parts.isNullable || schema.nullable === true || schema["x-nullable"] === true,
    isFreeForm: parts.isFreeForm || isFreeForm,
  });
};

const partsBySite = new WeakMap<Site, Parts>();

export const partsOf = (site: Site): Parts => {
  const known = partsBySite.get(site);
  if (known) return known;
  const parts = withSite(NO_PARTS, site);
  // Only a schema with links is looked at again and again.
  if (hasLinks(site.schema)) partsBySite.set(site, parts);
  return parts;
};

export const partsOfAll = ([first, ...others]: readonly Site[]): Parts =>
  others.reduce<Parts>((all, each) => withSite(all, each), first ? partsOf(first) : NO_PARTS);
