// Small schemas with each keyword that the codecs check, and a few that they warn of. They have few
// keys and tags, so that the members of a union and the parts of an `allOf` often overlap.
import * as fc from "fast-check";
import { FORMATS, KEYS, messageMaker } from "./messages.js";
import { rewrite } from "./walk.js";

const NAMES = ["A", "B", "C"];

const oneOf = fc.constantFrom;
const weighted = (...entries) =>
  fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (arbitrary, odds = 2) => weighted([odds, oneOf(undefined)], [1, arbitrary]);
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const few = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const refTo = (names) => oneOf(...names).map((name) => ({ $ref: `#/$defs/${name}` }));

/** The type, which may be left to the other keywords, or be nullable as either dialect says it. */
const typed = (type) =>
  weighted(
    [10, oneOf({ type })],
    [1, oneOf({})],
    [2, oneOf({ type: [type, "null"] }, { type, nullable: true }, { type, "x-nullable": true })],
  );

const size = oneOf(0, 1, 2, 3);
const limit = oneOf(0, 1, 2, -1, 0.5, 1.5, -0.5);
const key = oneOf(...KEYS);
const tag = oneOf("x", "y", "z", "a");

/** OpenAPI 3.0 makes a bound exclusive with a flag. */
const bound = (name, exclusive) =>
  sometimes(
    limit.chain((at) =>
      oneOf(
        { [name]: at },
        { [exclusive]: at },
        { [name]: at, [exclusive]: true },
        { [name]: at, [exclusive]: false },
      ),
    ),
  );

const bounds = merged(bound("minimum", "exclusiveMinimum"), bound("maximum", "exclusiveMaximum"));

const number = merged(
  fc.oneof(
    typed("number"),
    typed("integer"),
    merged(typed("integer"), oneOf({ format: "int64" }, { format: "uint8" })),
  ),
  bounds,
  fc.record({ multipleOf: sometimes(oneOf(2), 30) }),
);

const string = merged(
  typed("string"),
  fc.record({
    minLength: sometimes(size, 3),
    maxLength: sometimes(size, 3),
    pattern: sometimes(oneOf("^x", "y$", "^[a-y]*$"), 3),
    format: sometimes(oneOf(...Object.keys(FORMATS)), 3),
  }),
);

const value = weighted([4, tag], [2, oneOf(1, 2, -1)], [1, oneOf(true, null, 0.5)]);

const constant = merged(
  fc.oneof(
    fc.record({ const: value }),
    fc.record({ enum: fc.uniqueArray(value, { minLength: 1, maxLength: 3 }) }),
  ),
  sometimes(fc.oneof(typed("string"), string, number), 5),
);

const leaf = weighted(
  [4, string],
  [4, number],
  [3, constant],
  [2, oneOf({ type: "boolean" }, { type: "null" }, { type: ["string", "integer"] })],
  [1, oneOf(true, {}, { type: "object" }, { type: "array" }, false)],
);

const arrayOf = (inner) =>
  merged(
    typed("array"),
    fc.record({
      items: inner,
      minItems: sometimes(size, 3),
      maxItems: sometimes(size, 3),
      uniqueItems: sometimes(fc.boolean(), 20),
    }),
  );

const tupleOf = (inner) =>
  merged(
    typed("array"),
    few(inner).chain((items) => {
      const [minItems, maxItems] = [items.length, items.length];
      return oneOf(
        { prefixItems: items, minItems, maxItems },
        { prefixItems: items, items: false },
        { prefixItems: items, items: false, minItems },
        { prefixItems: items, items: false, minItems: 1 },
        { prefixItems: items },
        { items, minItems, maxItems },
        { items, additionalItems: false },
      );
    }),
  );

/** `withDefaults` fills it in, once the whole document is there. */
const defaulted = (inner) =>
  fc
    .tuple(inner, sometimes(fc.nat(), 3))
    .map(([schema, seed]) =>
      seed === undefined || typeof schema === "boolean" ? schema : { ...schema, default: seed },
    );

const closing = (odds) => sometimes(oneOf({ additionalProperties: false }), odds);

const objectOf = (inner) =>
  merged(
    typed("object"),
    fc
      .tuple(
        fc.dictionary(key, defaulted(inner), { maxKeys: 3 }),
        fc.subarray(KEYS),
        sometimes(key, 20),
      )
      .map(([properties, keys, undeclared]) => ({
        properties,
        required: KEYS.filter(
          (each) => each === undeclared || (keys.includes(each) && each in properties),
        ),
      })),
    sometimes(
      weighted(
        [3, oneOf({ additionalProperties: false })],
        [1, oneOf({ additionalProperties: true }, { unevaluatedProperties: false })],
        [1, fc.record({ additionalProperties: inner })],
        [1, fc.record({ unevaluatedProperties: leaf })],
      ),
    ),
    sometimes(
      tag.map((name) => ({ not: exactly({ t: { const: name } }) })),
      20,
    ),
  );

const exactly = (properties) => ({ type: "object", properties, required: Object.keys(properties) });

const withTag = (object, name) => ({
  ...object,
  properties: { ...object.properties, t: { const: name } },
  required: [...new Set([...object.required, "t"])],
});

/** The members of an enum, in each of serde's taggings. */
const variantsOf = (inner, object) => [
  fc.oneof(
    fc.record({ const: tag }),
    merged(
      fc.tuple(key, inner).map(([name, payload]) => exactly({ [name]: payload })),
      closing(1),
    ),
  ),
  fc.tuple(object, tag).map(([fields, name]) => withTag(fields, name)),
  // As Pydantic writes a tag.
  fc.tuple(object, tag).map(([fields, name]) => ({
    ...fields,
    properties: { ...fields.properties, t: { const: name, default: name } },
    required: fields.required.filter((each) => each !== "t"),
  })),
  fc
    .tuple(
      object,
      fc.oneof(
        few(tag).map((tags) => ({ enum: [...new Set(tags)] })),
        fc.record({ const: tag }),
      ),
    )
    .map(([fields, t]) => {
      const { properties, ...others } = withTag(fields, "");
      return { ...others, properties: { ...properties, t } };
    }),
  merged(
    fc
      .tuple(fc.option(inner), tag)
      .map(([a, name]) => withTag(exactly(a === null ? {} : { a }), name)),
    closing(1),
  ),
];

/** A definition is made of those `later`. Only a field may lead back, so no cycle is bare. */
const definition = (later) =>
  fc.letrec((tie) => {
    const refs = later.length > 0 ? [refTo(later)] : [];
    const [inner, object, union] = ["inner", "object", "union"].map(tie);
    const member = fc.oneof(object, object, inner, string);
    const members = fc.oneof(
      few(member),
      few(member, 2),
      ...variantsOf(inner, object).map((variant) => few(weighted([5, variant], [1, member]))),
    );
    const link = fc.oneof(union, ...refs);
    return {
      object: objectOf(weighted([15, inner], [1, refTo(NAMES)])),
      union: fc.oneof(fc.record({ anyOf: members }), fc.record({ oneOf: members })),
      all: fc.record({
        allOf: fc.oneof(
          few(fc.oneof(object, link)),
          few(fc.oneof(object, link), 2),
          ...[string, number, constant, arrayOf(leaf), inner].map((part) => few(part, 2)),
        ),
      }),
      inner: fc.oneof(
        { maxDepth: 2, depthIdentifier: "inner" },
        { arbitrary: leaf, weight: 8 },
        ...refs,
        ...refs,
        object,
        union,
        tie("all"),
        arrayOf(inner),
        tupleOf(inner),
        merged(
          typed("object"),
          fc.record({
            additionalProperties: inner,
            propertyNames: sometimes(
              oneOf({ enum: ["a", "b"] }, { const: "a" }, { maxLength: 1 }),
              4,
            ),
          }),
        ),
      ),
      top: weighted(
        [3, inner],
        [3, object],
        [5, union],
        [2, tie("all")],
        [2, merged(object, link)],
        [
          1,
          merged(
            link,
            fc.oneof(bounds, typed("object"), typed("string"), oneOf({ nullable: true })),
          ),
        ],
      ),
    };
  }).top;

/** Gives each default a message for its field, which mostly fits. */
const withDefaults = (document) =>
  rewrite(document, (schema) => {
    if (typeof schema.default !== "number") return schema;
    return { ...schema, default: messageMaker(document, schema.default)(schema) };
  });

/** A union of two objects with a discriminator. Their schemas may leave its key open, or lack it. */
const discriminated = (() => {
  const field = oneOf({ type: "string" }, { type: "string" }, { enum: ["x", "y", "z"] }, undefined);
  const member = fc.tuple(objectOf(leaf), field).map(([fields, t]) => {
    const { properties, required } = withTag(fields, "");
    return {
      type: "object",
      properties: { ...properties, t },
      required: required.filter((each) => t || each !== "t"),
    };
  });
  const mapping = oneOf({ x: "B", y: "#/$defs/C" }, { x: "B", z: "B", y: "C" }, { y: "B", x: "C" });
  const refs = [{ $ref: "#/$defs/B" }, { $ref: "#/$defs/C" }];
  const union = merged(
    oneOf({ oneOf: refs }, { anyOf: refs }),
    mapping.map((each) => ({ discriminator: { propertyName: "t", mapping: each } })),
  );
  return fc.record({ A: union, B: member, C: member });
})();

const definitions = fc.record(
  Object.fromEntries(NAMES.map((name, at) => [name, definition(NAMES.slice(at + 1))])),
);

export const documents = weighted([12, definitions], [1, discriminated]).map(($defs) =>
  withDefaults(JSON.parse(JSON.stringify({ $defs }))),
);

/** One document of `count` random ones, whose definitions get the place of theirs as a suffix. */
export async function joinedDocuments(count, isWanted = () => true) {
  const samples = await fc.sample(documents, { numRuns: count, seed: 1 });
  const entries = samples.filter(isWanted).flatMap(({ $defs }, index) => {
    const text = JSON.stringify($defs).replace(/"(#\/\$defs\/)?[ABC](?=")/g, `$&${index}`);
    return Object.entries(JSON.parse(text));
  });
  return { $defs: Object.fromEntries(entries) };
}
