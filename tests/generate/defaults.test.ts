// Defaults that the schema allows, and that the codec may not.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { loadSubject } from "./load.js";
import { FORMATS } from "./oracle/messages.js";
import { closed, int, list, object, ref, string, tagged } from "./shapes.js";

const NOT_USED = "default: the default is not used, since the field's type would refuse it";
const id = {
  anyOf: [
    { ...string, format: "uuid" },
    { ...string, pattern: "^[a-z]+$" },
  ],
};
const open = { oneOf: [object({ a: int }), object({ b: int })] };

test.each([
  ["a format", id, FORMATS.uuid, ""],
  ["a format in a list", { type: "array", items: id, minItems: 1, maxItems: 1 }, ["a"], [""]],
  ["a format in a tuple", { prefixItems: [int, id], items: false }, [1, "a"], [1, ""]],
  ["a format in a map", { additionalProperties: id }, { a: "a" }, { a: "" }],
  [
    "a format in a field",
    object({ "a?": { anyOf: [ref("Id"), { type: "null" }] }, "b?": true }),
    { a: null, b: 1 },
    { a: "" },
  ],
  [
    "a format beside a tag that is ruled out",
    object({ a: id }, { not: tagged("x") }),
    { a: "a" },
    { a: "" },
  ],
  [
    "a format in JSON that is kept whole",
    { anyOf: [object({ a: id }), object({ a: id, b: int })] },
    { a: "a", b: 1 },
    { a: "" },
  ],
  ["a default further in", object({ "a?": { ...ref("Id"), default: "" } }), { a: "a" }, {}],
  ["two external tags", open, { a: 1 }, { a: 1, b: 2 }],
  ["an external tag beside others", { ...open, required: [] }, { a: 1 }, { b: "1" }],
  [
    "a unit variant's content",
    { oneOf: [tagged("a"), tagged("b", { value: int })] },
    { type: "a" },
    { type: "a", value: 1 },
  ],
  [
    "a closed unit variant",
    { oneOf: [closed({ t: { const: "a" } }), ref("Point")] },
    { t: "a" },
    { t: "a", x: 1 },
  ],
  ["a type beside a reference", { ...ref("Anything"), ...int }, 1, "a"],
  ["a constant below a bound", { enum: [1, 2], minimum: 2 }, 2, 1],
  ["a closed part", { allOf: [ref("Closed"), ref("Page")] }, { limit: 1 }, { other: 1 }],
  ["a date", { ...string, format: "date-time" }, "2024-01-02T03:04:05.000Z", "today"],
  [
    "a map's keys",
    { propertyNames: ref("Level"), additionalProperties: int },
    { low: 1 },
    { mid: 1 },
  ],
])("a default is tried on the codec, for %s", (_, schema, good, bad) => {
  const fields = {
    "good?": { ...ref("Field"), default: good },
    "bad?": { ...ref("Field"), default: bad },
  };
  const $defs = { Field: schema, Id: id, Closed: closed({}) };
  const { roundTrip, warnings } = loadSubject(object(fields), {
    $defs,
    edition: 2,
    dates: true,
  });
  expect(roundTrip({})).toEqual({ good });
  expect(warnings).toContain(`#/$defs/Subject/properties/bad/${NOT_USED}`);
});

test("under --open, a default with a known tag must still fit that variant", () => {
  const field = {
    oneOf: [object({ type: { const: "a" }, id, n: int })],
    default: { type: "a", id: "", n: 1 },
  };
  expect(loadSubject(object({ "a?": field }), { open: true }).decode({})).toEqual({});
});

test("a default that would need itself is not used, though another member would take it", () => {
  const { decode, warnings } = loadSubject({
    anyOf: [closed({ "t?": { ...ref("Subject"), default: {} } }), true],
  });
  expect([decode({}).data, warnings]).toEqual([
    {},
    [`#/$defs/Subject/anyOf/0/properties/t/${NOT_USED}`],
  ]);
});

test("under --option, a field whose default is not used is none, and is left out", () => {
  const field = { anyOf: [ref("Id"), { type: "null" }] };
  const schema = object({ "a?": { ...field, default: "" }, "b?": { ...field, default: "b" } });
  expect(loadSubject(schema, { $defs: { Id: id }, option: true }).roundTrip({})).toStrictEqual({
    b: "b",
  });
});

test("a null on fields that cannot be null is warned of once", () => {
  const field = { ...int, default: null };
  expect(
    loadSubject(object({ "a?": field, "b?": field, "c?": field, "d?": { ...int, default: "" } }))
      .warnings,
  ).toEqual([
    "#/$defs/Subject/properties/a/default: the default null is not used, here and in 2 more, since the field cannot be null",
    `#/$defs/Subject/properties/d/${NOT_USED}`,
  ]);
  expect(loadSubject(object({ "a?": field })).warnings).toEqual([
    "#/$defs/Subject/properties/a/default: the default null is not used, since the field cannot be null",
  ]);
});

/** The text with one character changed, added or taken out. */
const near = (text) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(1), fc.constantFrom(..."01239afgAZT:.-+% ", ""))
    .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));

const SAMPLES = {
  ...FORMATS,
  "date-time": [FORMATS["date-time"], "2023-10-19T23:59:59.25Z"],
  ipv6: [FORMATS.ipv6, "::1%a"],
};

test.each(Object.entries(SAMPLES))(
  "a default is used just where Zod takes it for a %s",
  async (format, samples) => {
    const texts = [];
    for (const text of [samples].flat()) {
      const others = await fc.sample(near(text), { seed: 1, numRuns: 150 });
      texts.push(text, `a${text}`, `${text}0`, ...others);
    }
    const Field = {
      anyOf: [
        { ...string, format },
        { ...string, pattern: "^$" },
      ],
    };
    const fields = Object.fromEntries(
      texts.map((text) => [`${text}?`, { ...ref("Field"), default: text }]),
    );
    const { api, decode } = loadSubject(object(fields), { $defs: { Field } });
    const fitting = new Set(texts.filter((text) => api.Field.decode(text).isOk()));
    expect(new Set(Object.keys(decode({})))).toEqual(fitting);
    expect(fitting.size).toBeWithin(1, new Set(texts).size);
  },
);

test.each([
  ["too few items", { ...list(int), minItems: 1 }, []],
  ["too many items", { ...list(int), maxItems: 1 }, [1, 2]],
  ["an item of another type", list(int), [1, "a"]],
  ["no object for a map", ref("Labels"), []],
  [
    "an unknown key beside a unit variant",
    { oneOf: [closed({ t: { const: "a" } })] },
    { t: "a", x: 1 },
  ],
  ["a unit variant as an object", ref("Level"), { low: null }],
])("a default with %s is not used", (_, schema, json) => {
  const { decode, warnings } = loadSubject(object({ "a?": { allOf: [schema], default: json } }));
  expect([decode({}), warnings]).toEqual([{}, [`#/$defs/Subject/properties/a/${NOT_USED}`]]);
});

test.each([
  ["an open variant with a further key", open, { x: 1, b: 2 }, { b: 2 }],
  [
    "a closed unit variant",
    { oneOf: [closed({ t: { const: "a" } }), tagged("b")] },
    { t: "a" },
    { t: "a" },
  ],
  ["a map with an entry", ref("Labels"), { a: "b" }, { a: "b" }],
  ["a type that holds itself", object({ "next?": ref("Field") }), { next: {} }, { next: {} }],
])("a default that is %s is used", (_, Field, json, written) => {
  const { roundTrip } = loadSubject(object({ "a?": { ...ref("Field"), default: json } }), {
    $defs: { Field },
  });
  expect(roundTrip({})).toEqual({ a: written });
});
