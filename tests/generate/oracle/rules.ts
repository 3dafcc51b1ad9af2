// Where a codec may differ from Ajv. Each rule changes the schemas that Ajv judges by:
//
// - `loosen` lets more pass. A codec must refuse what the loosened schema refuses.
// - `tighten` lets less pass. A codec must accept what the tightened schema accepts.
// - `mayDrop` lets less pass again. A codec must keep all of what passes then.
import { partsOf, without } from "./walk.js";

const also = (schema, part) => ({ ...schema, allOf: [...(schema.allOf ?? []), part] });

const valuesOf = (schema) => ("const" in schema ? [schema.const] : (schema.enum ?? []));

const KEYWORDS_BY_TYPE = {
  object: ["properties", "required", "additionalProperties", "unevaluatedProperties"],
  array: ["items", "prefixItems", "minItems", "maxItems"],
  string: ["pattern", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
};

const requiredIn = (schema, document) =>
  new Set(partsOf(schema, document).flatMap(({ required = [] }) => required));

/** Each is in `docs/generate.md`, under this name. */
export const RULES = {
  "More than one member of a `oneOf` may fit": {
    loosen: (schema) => schema.oneOf && also(without(schema, "oneOf"), { anyOf: schema.oneOf }),
  },

  "A format is checked only in a union": {
    loosen: (schema) => without(schema, "format"),
  },

  "A keyword implies its type": {
    tighten(schema) {
      const types = Object.keys(KEYWORDS_BY_TYPE).filter((type) =>
        KEYWORDS_BY_TYPE[type].some((keyword) => keyword in schema),
      );
      return types.length > 0 && !schema.type ? { ...schema, type: types } : schema;
    },
  },

  "A closed tuple has its full length": {
    tighten: (schema) =>
      schema.prefixItems && schema.items === false
        ? { minItems: schema.prefixItems.length, ...schema }
        : schema,
  },

  "An externally tagged variant has one key": {
    tighten(schema, document) {
      const isVariant = (member) => requiredIn(member, document).size === 1;
      const oneKey = (member) => (isVariant(member) ? also(member, { maxProperties: 1 }) : member);
      return schema.oneOf && { ...schema, oneOf: schema.oneOf.map(oneKey) };
    },
  },

  "A unit variant may be an object": {
    loosen(schema) {
      const names = valuesOf(schema).filter((value) => typeof value === "string");
      const objects = names.map((name) => ({ const: { [name]: null } }));
      return names.length > 0 ? { anyOf: [schema, ...objects] } : schema;
    },
  },

  "A unit variant has no content": {
    tighten(schema) {
      const isUnit =
        Object.keys(schema.properties ?? {}).length === 1 && schema.required?.length === 1;
      const isTagged = isUnit && valuesOf(Object(Object.values(schema.properties)[0])).length > 0;
      return isTagged && { ...schema, maxProperties: 1 };
    },
  },

  "Unknown fields are dropped": {
    mayDrop(schema, _, pointer) {
      const isWhole = /^#\/\$defs\/\w+$/.test(pointer) || /(all|any|one)Of\/\d+$/.test(pointer);
      const isFree = Object.keys(without(schema, "type", "nullable", "default")).length === 0;
      return isWhole || isFree ? schema : { allOf: [schema], unevaluatedProperties: false };
    },
  },
};
