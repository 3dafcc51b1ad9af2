// Where a codec may differ from Ajv. Each rule changes the schemas that Ajv judges by:
//
// - `loosen` lets more pass. A codec must refuse what the loosened schema refuses.
// - `tighten` lets less pass. A codec must accept what the tightened schema accepts.
// - `mayDrop` lets less pass again. A codec must keep all of what passes then.
import { branchesOf, companyOf, mapValues, without } from "./walk.js";

const also = (schema, part) => ({ ...schema, allOf: [...(schema.allOf ?? []), part] });

const valuesOf = (schema) => ("const" in schema ? [schema.const] : (schema.enum ?? []));

const KEYWORDS_BY_TYPE = {
  object: ["properties", "required", "additionalProperties", "unevaluatedProperties"],
  array: ["items", "prefixItems", "minItems", "maxItems"],
  string: ["pattern", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
};

function withImpliedTypes(schema) {
  const types = Object.keys(KEYWORDS_BY_TYPE).filter((type) =>
    KEYWORDS_BY_TYPE[type].some((keyword) => keyword in schema),
  );
  return types.length > 0 && !schema.type ? { ...schema, type: types } : schema;
}

const allowsNull = (schema) =>
  schema.nullable ||
  schema["x-nullable"] ||
  [schema.type].flat().includes("null") ||
  valuesOf(schema).includes(null);

const isTuple = ({ prefixItems, items, additionalItems }) =>
  prefixItems ? items === false : Array.isArray(items) && additionalItems === false;

const withFullLength = (schema) =>
  isTuple(schema) && { minItems: (schema.prefixItems ?? schema.items).length, ...schema };

function isUnit({ properties = {}, required = [] }) {
  const [field, ...others] = Object.values(properties);
  return others.length === 0 && required.length === 1 && valuesOf(Object(field)).length > 0;
}

const hasTag = (member, document) =>
  branchesOf(member, document).some(
    ({ properties = {}, additionalProperties, unevaluatedProperties }) =>
      Object.values(properties).some(
        (field) =>
          additionalProperties === false ||
          unevaluatedProperties === false ||
          branchesOf(field, document).some((part) => valuesOf(part).length > 0),
      ),
  );

/** The members of a union, each held to the tags that its discriminator maps to it. */
function withMappedTags(schema) {
  if (!schema.discriminator) return schema;
  const { propertyName, mapping } = schema.discriminator;
  const told = (member) => {
    const tags = Object.keys(mapping).filter((tag) => member.$ref.endsWith(mapping[tag]));
    return { ...member, properties: { [propertyName]: { enum: tags } }, required: [propertyName] };
  };
  return { anyOf: (schema.oneOf ?? schema.anyOf).map(told) };
}

/** Each is in the table of rules in `docs/generate-keywords.md`, under this name. */
export const RULES = {
  "A discriminator chooses the member": { tighten: withMappedTags, mayDrop: withMappedTags },

  "More than one member of a `oneOf` may fit": {
    loosen: (schema) => schema.oneOf && also(without(schema, "oneOf"), { anyOf: schema.oneOf }),
  },

  "A format is checked only in a union": {
    loosen: (schema) => without(schema, "format"),
  },

  "A keyword implies its type": { tighten: withImpliedTypes, mayDrop: withImpliedTypes },

  "A closed tuple has its full length": { tighten: withFullLength, mayDrop: withFullLength },

  "The parts of an object share their fields": {
    loosen(schema, { original, document }) {
      if (!("additionalProperties" in schema || "unevaluatedProperties" in schema)) return schema;
      const company = companyOf(original, document);
      const keys = company.flatMap(({ properties = {}, required = [] }) => [
        ...Object.keys(properties),
        ...required,
      ]);
      const shared = Object.fromEntries(keys.map((key) => [key, true]));
      return { ...schema, properties: { ...shared, ...schema.properties } };
    },
  },

  "A unit variant's content is `null` or missing": {
    tighten: (schema, { original }) => isUnit(original) && { ...schema, maxProperties: 1 },
    loosen: (schema, { original }) =>
      isUnit(original) && {
        anyOf: [schema, { ...schema, properties: { a: { type: "null" }, ...schema.properties } }],
      },
  },

  "A unit variant may be an object": {
    loosen(schema) {
      const names = valuesOf(schema).filter((value) => typeof value === "string");
      const objects = names.map((name) => ({ const: { [name]: null } }));
      return names.length > 0 ? { anyOf: [schema, ...objects] } : schema;
    },
  },

  "If one part allows `null`, all do": {
    loosen(schema, { original, document }) {
      const company = companyOf(original, document);
      const hasNull = (key) =>
        company.some(({ properties }) => branchesOf(properties?.[key], document).some(allowsNull));
      const orNull = (field, key) => (field === false && hasNull(key) ? { type: "null" } : field);
      const loose = { ...schema, properties: mapValues(schema.properties ?? {}, orNull) };
      return company.some(allowsNull) ? { anyOf: [loose, { type: "null" }] } : loose;
    },
  },

  "A tag says what a message is": {
    mayDrop: (schema, { original, document }) =>
      schema.anyOf &&
      !original.discriminator &&
      original.anyOf.some((member) => hasTag(member, document)) &&
      also(without(schema, "anyOf"), { oneOf: schema.anyOf }),
  },

  "Unknown fields are dropped": {
    mayDrop(schema, { pointer }) {
      const isWhole = /^#\/\$defs\/\w+$/.test(pointer) || /(all|any|one)Of\/\d+$/.test(pointer);
      const isFree =
        Object.keys(without(schema, "type", "nullable", "x-nullable", "default")).length === 0;
      return isWhole || isFree ? schema : { allOf: [schema], unevaluatedProperties: false };
    },
  },
};
