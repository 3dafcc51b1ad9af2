// Messages that come near to fitting a schema. Nothing here says whether one does: Ajv judges that.
import { randomWith } from "../../support/random.js";
import { isObject, targetOf } from "./walk.js";

export const KEYS = ["a", "b", "t"];

export const FORMATS = {
  uuid: "0b1e0c1a-0000-4000-8000-00000000002a",
  uri: "urn:a",
  date: "2024-02-29",
  "date-time": "2024-02-29T12:00:00+01:00",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
};

const SCALARS = {
  null: [null],
  boolean: [true, false],
  integer: [-2, -1, 0, 1, 2, 3],
  number: [-1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5],
  string: ["", "a", "x", "y", "z", "xy", "yx", "xyz", "😀", "xxxx"],
};

const HINTS = {
  object: ["properties", "required", "additionalProperties", "unevaluatedProperties", "not"],
  array: ["items", "prefixItems", "minItems", "maxItems"],
  string: ["pattern", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
};

const ANYTHING = [...Object.values(SCALARS).flat(), [], [1], {}, { a: 1 }, { a: null }, { t: "x" }];

const MAX_DEPTH = 5;

/** Gives the function that makes a message for a schema of `document`. */
export function messageMaker(document, seed) {
  const { pick, oneIn, some } = randomWith(seed, 100);
  const isRare = () => oneIn(16);

  /** All that one value is to fit, with one member of each union, or now and then two. */
  const gather = (schema) => {
    if (!isObject(schema)) return [];
    const members = [schema.anyOf, schema.oneOf].flatMap((union) =>
      union ? [pick(union), ...(oneIn(6) ? [pick(union)] : [])] : [],
    );
    const links = [...(schema.allOf ?? []), ...members];
    return [
      schema,
      ...(schema.$ref ? [targetOf(schema, document), ...links] : links).flatMap(gather),
    ];
  };

  const typeOf = (parts) => {
    const named = parts.flatMap(({ type, nullable }) =>
      [type ?? [], nullable ? "null" : []].flat(2),
    );
    const hinted = Object.keys(HINTS).filter((type) =>
      parts.some((part) => HINTS[type].some((keyword) => keyword in part)),
    );
    return pick(named.length > 0 ? named : hinted);
  };

  const arrayFor = (parts, depth) => {
    const positionsOf = ({ prefixItems, items }) =>
      prefixItems ?? (Array.isArray(items) ? items : []);
    const lengths = parts.flatMap((part) =>
      [part.minItems, part.maxItems].filter(Number.isInteger),
    );
    const fixed = parts.map(positionsOf).find(({ length }) => length > 0)?.length;
    const length = fixed && !oneIn(4) ? fixed : pick([0, 1, 2, 3, ...lengths]);
    return Array.from({ length }, (_, at) =>
      make(
        parts.map((part) => positionsOf(part)[at] ?? part.additionalItems ?? part.items),
        depth + 1,
      ),
    );
  };

  const objectFor = (parts, depth) => {
    const restOf = (part) => part.additionalProperties ?? part.unevaluatedProperties;
    const hasKey = (key) => {
      if (
        parts.some(
          ({ required, discriminator }) =>
            required?.includes(key) || discriminator?.propertyName === key,
        )
      )
        return !isRare();
      const isKnown = parts.some((part) => part.properties?.[key] !== undefined || restOf(part));
      return isKnown ? oneIn(2) : isRare();
    };
    const tags = parts.flatMap(({ discriminator }) =>
      discriminator ? { enum: Object.keys(discriminator.mapping) } : [],
    );
    const partAt = (key) =>
      make(
        [
          ...parts.map((part) => part.properties?.[key] ?? restOf(part)),
          ...(key === "t" ? tags : []),
        ],
        depth + 1,
      );
    return Object.fromEntries(
      some(KEYS, KEYS.length)
        .filter(hasKey)
        .map((key) => [key, partAt(key)]),
    );
  };

  const make = (schemas, depth) => {
    if (depth > MAX_DEPTH || isRare()) return pick(ANYTHING);
    const parts = schemas.flatMap(gather);
    const values = parts.flatMap((part) => ("const" in part ? [part.const] : (part.enum ?? [])));
    if (values.length > 0 && !oneIn(8)) return pick(values);
    const type = typeOf(parts);
    if (type === "object") return objectFor(parts, depth);
    if (type === "array") return arrayFor(parts, depth);
    const formatted = parts.flatMap(({ format }) => FORMATS[format] ?? []);
    if (type === "string" && formatted.length > 0 && !oneIn(4)) return pick(formatted);
    return pick(SCALARS[type] ?? ANYTHING);
  };

  return (schema) => make([schema], 0);
}
