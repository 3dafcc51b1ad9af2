// Small schemas over a few keys and tags, so that the members of their unions often overlap.
import * as fc from "fast-check";

const KEYS = ["a", "b", "t"];
const NAMES = ["A", "B", "C"];

const key = fc.constantFrom(...KEYS);
const leaf = fc.constantFrom(
  { type: "string" },
  { type: "integer" },
  { type: "null" },
  { type: ["string", "null"] },
  { type: "boolean", default: true },
  { const: "x" },
  { const: "y" },
  { enum: ["x", "z"] },
  { enum: [1, 2] },
);

/** A definition refers only to those after it. */
const schemaOver = (names) =>
  fc.letrec((tie) => {
    const ref =
      names.length > 0
        ? [fc.constantFrom(...names).map((name) => ({ $ref: `#/$defs/${name}` }))]
        : [];
    const members = fc.array(fc.oneof(tie("object"), tie("object"), tie("any")), {
      minLength: 1,
      maxLength: 3,
    });
    return {
      object: fc
        .tuple(
          fc.dictionary(key, tie("any"), { maxKeys: 3 }),
          fc.subarray(KEYS),
          fc.constantFrom(undefined, undefined, undefined, false, true),
        )
        .map(([properties, required, additionalProperties]) => ({
          type: "object",
          properties,
          required: required.filter((each) => each in properties),
          additionalProperties,
        })),
      union: fc.oneof(fc.record({ anyOf: members }), fc.record({ oneOf: members })),
      any: fc.oneof(
        { maxDepth: 2 },
        { arbitrary: leaf, weight: 4 },
        ...ref,
        tie("object"),
        tie("union"),
        tie("any").map((items) => ({ type: "array", items })),
        tie("any").map((additionalProperties) => ({ type: "object", additionalProperties })),
      ),
      top: fc.oneof(
        tie("object"),
        tie("union"),
        tie("union"),
        fc
          .tuple(tie("object"), fc.oneof(tie("union"), ...ref))
          .map(([object, link]) => ({ ...object, ...link })),
      ),
    };
  }).top;

const document = fc.record(
  Object.fromEntries(NAMES.map((name, at) => [name, schemaOver(NAMES.slice(at + 1))])),
);

export const randomDocuments = async (count) => {
  const samples = await fc.sample(document, { numRuns: count, seed: 1 });
  return samples.map(($defs) => JSON.parse(JSON.stringify({ $defs })));
};
