// Goes through the schemas of a document, and the parts of a message.

export const isObject = (json) => typeof json === "object" && json !== null && !Array.isArray(json);

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, part]) => [key, change(part, key)]));

const TABLES = ["$defs", "properties", "patternProperties"];
const HOLDERS = [
  ...["allOf", "anyOf", "oneOf", "items", "prefixItems", "additionalItems"],
  ...["additionalProperties", "unevaluatedProperties"],
];

/** Applies `change` to each schema that is an object, from the inside out. It stays out of `not`. */
export function rewrite(schema, change, pointer = "#") {
  if (!isObject(schema)) return schema;
  const inner = mapValues(schema, (part, keyword) => {
    const inside = (each, key) => rewrite(each, change, `${pointer}/${keyword}/${key}`);
    if (TABLES.includes(keyword)) return mapValues(part, inside);
    if (!HOLDERS.includes(keyword)) return part;
    return Array.isArray(part) ? part.map(inside) : rewrite(part, change, `${pointer}/${keyword}`);
  });
  return change(inner, pointer) ?? inner;
}

/** Each schema that is an object, with its pointer. */
export function schemasIn(document) {
  const found = [];
  rewrite(document, (schema, pointer) => void found.push([schema, pointer]));
  return found;
}

export const without = (schema, ...keywords) =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));

export const targetOf = ({ $ref }, document) => document.$defs[$ref.split("/").at(-1)];

/** The schema, and all that its `$ref` and `allOf` make a value fit too. */
export function partsOf(schema, document, keywords = ["allOf"]) {
  if (!isObject(schema)) return [];
  const links = keywords.flatMap((keyword) => schema[keyword] ?? []);
  if (schema.$ref) links.push(targetOf(schema, document));
  return [schema, ...links.flatMap((link) => partsOf(link, document, keywords))];
}

/** The same, with the members of its unions. */
export const branchesOf = (schema, document) =>
  partsOf(schema, document, ["allOf", "anyOf", "oneOf"]);
