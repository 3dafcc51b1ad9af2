// Goes through the schemas of a document, and the parts of a message.

export const isObject = (json) => typeof json === "object" && json !== null && !Array.isArray(json);

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, part]) => [key, change(part, key)]));

const TABLES = ["$defs", "properties", "patternProperties"];
const HOLDERS = [
  ...["allOf", "anyOf", "oneOf", "items", "prefixItems", "additionalItems"],
  ...["additionalProperties", "unevaluatedProperties"],
];

/** The schemas directly inside one, each with the steps that lead to it. `not` does not count. */
const mapInner = (schema, change) =>
  mapValues(schema, (part, keyword) => {
    const inside = (each, key) => change(each, `${keyword}/${key}`);
    if (TABLES.includes(keyword)) return mapValues(part, inside);
    if (!HOLDERS.includes(keyword)) return part;
    return Array.isArray(part) ? part.map(inside) : change(part, keyword);
  });

/** Applies `change` to each schema that is an object, from the inside out. It also gets the `original`. */
export function rewrite(original, change, pointer = "#") {
  if (!isObject(original)) return original;
  const inner = mapInner(original, (each, steps) => rewrite(each, change, `${pointer}/${steps}`));
  return change(inner, pointer, original) ?? inner;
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

const companies = new WeakMap();

/** The schemas that a value may have to fit together with each schema, by the schema. */
function companiesIn(document) {
  const found = new Map();
  const visit = (schemas, depth) => {
    const all = schemas.flatMap((schema) => branchesOf(schema, document));
    if (all.length === 0 || depth > 5) return;
    // The members of a bare union do not apply together.
    const isBare = ({ $ref, anyOf, oneOf, allOf, ...own }) =>
      !allOf &&
      [$ref, anyOf, oneOf, Object.keys(without(own, "default", "discriminator"))[0]].filter(Boolean)
        .length < 2;
    if (schemas.filter(isObject).length === 1 && all.every(isBare)) {
      for (const part of all) visitInside([part], depth);
      return;
    }
    for (const part of all) found.set(part, [...(found.get(part) ?? []), ...all]);
    visitInside(all, depth);
  };
  const visitInside = (parts, depth) => {
    const rests = parts.flatMap((part) => [part.additionalProperties, part.unevaluatedProperties]);
    for (const key of new Set(parts.flatMap(({ properties = {} }) => Object.keys(properties)))) {
      visit(
        parts.map(({ properties }) => properties?.[key]),
        depth + 1,
      );
    }
    visit(rests, depth + 1);
    const items = parts.map(({ items = [], prefixItems = [] }) => [prefixItems, items].flat());
    for (const at of [0, 1, 2])
      visit(
        items.map((list) => list[at]),
        depth + 1,
      );
  };
  for (const schema of Object.values(document.$defs)) visit([schema], 0);
  return found;
}

export function companyOf(schema, document) {
  if (!companies.has(document)) companies.set(document, companiesIn(document));
  return companies.get(document).get(schema) ?? [schema];
}
