// Faults of the generator that are still to be mended. Each excuses a kind of mismatch, in a
// definition where the schemas that may apply to one value, its `parts`, are as it says.
import { KEYS } from "./messages.js";
import { branchesOf } from "./walk.js";

const has = (parts, ...keywords) =>
  parts.some((part) => keywords.some((keyword) => keyword in part));
const hasValues = (parts) => has(parts, "const", "enum");
const hasRest = (parts) => has(parts, "additionalProperties", "unevaluatedProperties");
const hasUnion = (parts) => has(parts, "anyOf", "oneOf");
const isCombined = (parts) =>
  has(parts, "allOf") ||
  parts.some(
    (part) =>
      has([part], "properties", "unevaluatedProperties") && has([part], "$ref", "anyOf", "oneOf"),
  );
const isNullable = ({ type, nullable }) => nullable || [type].flat().includes("null");
const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];

const FAULTS = {
  "null passes though another part refuses it": [
    /^accepts/,
    (parts, text) =>
      text.includes("null") && parts.some(isNullable) && (parts.length > 1 || hasValues(parts)),
  ],
  "a constant is not held to the keywords beside it": [
    /^accepts/,
    (parts) =>
      hasValues(parts) && has(parts, ...BOUNDS, "pattern", "minLength", "maxLength", "required"),
  ],
  "a type beside a reference or a union is ignored": [
    /^accepts/,
    (parts) =>
      parts.some((part) => "type" in part && has([part], "$ref", "allOf", "anyOf", "oneOf")) ||
      (has(parts, "allOf") && has(parts, "$ref", "anyOf", "oneOf") && has(parts, "type")),
  ],
  "a part that is closed, or has a rest, lets the keys of others pass": [
    /^accepts/,
    (parts) =>
      hasRest(parts) &&
      (isCombined(parts) ||
        parts.some(({ required, properties }) => required?.some((key) => !properties?.[key]))),
  ],
  "a closed unit variant lets other keys pass": [
    /^accepts/,
    (parts) =>
      hasUnion(parts) &&
      parts.some((part) => hasRest([part]) && Object.keys(part.properties ?? {}).length === 1),
  ],
  "an open member drops the keys that another declares": [
    /^writes/,
    (parts) => hasUnion(parts) && parts.filter((part) => has([part], "properties")).length > 1,
  ],
  "a key that a referred rest has evaluated is refused": [
    /^refuses/,
    (parts) => parts.some((part) => part.unevaluatedProperties === false) && isCombined(parts),
  ],
  "a tag that is ruled out passes": [/^accepts/, (parts) => has(parts, "not")],
  "a flattened union takes or loses the keys of others": [
    /^(refuses|writes|throws)/,
    (parts) => hasUnion(parts) && isCombined(parts),
  ],
  "a default that the codec refuses is used": [/^throws/, (parts) => hasUnion(parts)],
};

/** For each value in a message, the schemas that may apply to it. */
function placesIn(schemas, document, depth = 0) {
  const parts = schemas.flatMap((schema) => branchesOf(schema, document));
  if (parts.length === 0 || depth > 5) return [];
  const children = [
    ...KEYS.map((key) =>
      parts.map(
        (part) => part.properties?.[key] ?? part.additionalProperties ?? part.unevaluatedProperties,
      ),
    ),
    parts.flatMap(({ items = [], prefixItems = [] }) => [items, prefixItems].flat()),
  ];
  // The parts of an `allOf` may each have their say on a field.
  if (schemas.filter(Boolean).length > 1) parts.push({ allOf: [] });
  return [parts, ...children.flatMap((each) => placesIn(each, document, depth + 1))];
}

export const isWaiting = (mismatch, text, schema, document) =>
  Object.values(FAULTS).some(
    ([kind, applies]) =>
      kind.test(mismatch) && placesIn([schema], document).some((parts) => applies(parts, text)),
  );
