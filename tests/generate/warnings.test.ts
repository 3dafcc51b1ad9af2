import { expect, test } from "bun:test";
import { loadSubject } from "./load.js";
import { closed, int, list, object, ref, string, tagged } from "./shapes.js";

const pair = (first, second) => ({ type: "array", prefixItems: [first, second], items: false });
const short = object({ id: int });
const long = object({ id: int, name: string });
const message = { id: 1, name: "ada" };
const chain = (name, fields) => object({ "next?": ref(name), ...fields });

const rivals = (Early, Late) =>
  loadSubject({ anyOf: [ref("Early"), ref("Late")] }, { $defs: { Early, Late } });

test.each([
  ["has fewer fields", short, long, message],
  ["has optional fields alone", object({ "a?": int }), short, { id: 1 }],
  [
    "has fewer fields further in",
    object({ a: list(short) }),
    object({ a: list(long) }),
    { a: [message] },
  ],
  ["is a tuple that holds fewer fields", pair(int, short), pair(int, long), [1, message]],
  ["is a list, and the later a tuple", list(short), pair(long, long), [message, message]],
  [
    "is a map of fewer fields",
    { additionalProperties: short },
    object({ a: long }),
    { a: message },
  ],
  ["fits a map's entries", short, { additionalProperties: int }, { id: 1, other: 2 }],
  ["comes before anything at all", short, true, message],
  [
    "has a part that the later leaves free",
    object({ a: list(short) }),
    object({ a: true }),
    { a: [message] },
  ],
  [
    "lacks what the later flattens",
    short,
    object({ id: int }, ref("Shape")),
    { id: 1, type: "dot" },
  ],
  [
    "lacks the free keys of the later",
    short,
    object({ id: int }, { anyOf: [true, ref("Labels")] }),
    message,
  ],
  [
    "lacks the fields of an ambiguous later",
    short,
    object({ id: int }, { anyOf: [ref("Anything")] }),
    message,
  ],
  [
    "is a unit variant of the later's key",
    { enum: ["a", "b"] },
    object({ a: { type: "null" } }),
    { a: null },
  ],
  ["is recursive", chain("Early"), chain("Late", { "id?": int }), { next: { id: 1 } }],
])("nothing is lost to an earlier member that %s", (_, early, late, json) => {
  const { warnings, roundTrip, text } = rivals(early, late);
  expect(warnings).toEqual([
    expect.stringMatching(/^#\/\$defs\/Subject\/anyOf: Early would take messages of Late /),
  ]);
  expect(text).toContain("export type Subject = unknown;");
  expect(roundTrip(json)).toEqual(json);
});

test.each([
  ["needs more fields", long, short, { id: 1 }],
  ["denies unknown fields", closed({ id: int, "by?": int }), long, message],
  ["forbids the later's field", object({ id: int, "name?": false }), long, message],
  ["has a field of another type", object({ id: string }), long, message],
  [
    "has another constant",
    object({ id: { const: 2 } }),
    object({ id: { const: 1 }, name: string }),
    message,
  ],
  [
    "has a type that a constant is not",
    object({ id: string }),
    object({ id: { const: 1 }, name: string }),
    message,
  ],
  [
    "is a tuple of another length",
    { ...list(short), maxItems: 1 },
    pair(long, long),
    [message, message],
  ],
  ["is a map of another type", { additionalProperties: list(int) }, long, message],
])("both stay variants where the earlier member %s", (_, early, late, json) => {
  const { warnings, decode, roundTrip } = rivals(early, late);
  expect(warnings).toEqual([]);
  expect(decode(json).tag).toBe("Late");
  expect(roundTrip(json)).toEqual(json);
});

test("JSON that is kept whole is still checked, and the other members stay variants", () => {
  const { codec, decode } = loadSubject({ anyOf: [short, string, long, tagged("stop")] });
  expect([message, "a", { type: "stop" }].map((json) => decode(json).tag)).toEqual([
    "Json",
    "String",
    "Stop",
  ]);
  expect(decode(message).data).toEqual(message);
  expect(codec.decode({ name: "ada" }).isErr()).toBe(true);
});

test("a member that the kept JSON comes to follow cannot take its messages", () => {
  const { roundTrip, warnings } = loadSubject({ anyOf: [short, long, object({ name: string })] });
  expect(warnings).toHaveLength(2);
  expect(roundTrip(message)).toEqual(message);
});

test("a struct is kept whole if kept JSON is flattened into it beside another enum", () => {
  const { decode } = loadSubject({ allOf: [ref("Shape"), { anyOf: [short, long] }] });
  expect(decode({ type: "dot", ...message })).toEqual({ type: "dot", ...message });
});

const notTag = (tag) => ({ not: object({ type: { const: tag } }) });

test.each([
  ["/uniqueItems", { ...list(int), uniqueItems: true }, [1]],
  ["/multipleOf", { ...int, multipleOf: 2 }, 2],
  ["/not", { ...int, not: { const: 1 } }, 2],
  ["/allOf/1/not", { type: "object", properties: {}, allOf: [notTag("a"), notTag("b")] }, {}],
  [
    "/if",
    object({ a: int }, { if: { required: ["a"] }, then: object({ b: int }) }),
    { a: 1, b: 2 },
  ],
  ["/pattern", { ...string, pattern: "(?P<a>x)" }, "x"],
  ["/propertyNames", { type: "object", propertyNames: ref("Level") }, { low: 1 }],
  [
    "/patternProperties",
    { patternProperties: { "^\\d+$": ref("Level") }, additionalProperties: false },
    { 7: "low" },
  ],
  ["/patternProperties", { patternProperties: { "^a": short, "^b": long } }, { b: message }],
  ["/prefixItems", { type: "array", prefixItems: [short] }, [message, 2]],
  ["/items/allOf", list({ allOf: [int, string] }), [1, "a"]],
  ["/const", { const: { a: 1 } }, { a: 1 }],
  ["/enum", { type: "array", enum: [[1]] }, [1]],
  ["/oneOf", { oneOf: [long, ref("Point")], discriminator: { propertyName: "name" } }, message],
  [
    "/properties/next",
    object({ id: int, "next?": { ...ref("Subject"), required: ["id"] } }),
    { id: 1, next: { id: 2, next: { id: 3 } } },
  ],
])("what cannot be honoured at %s gets a warning, and loses nothing", (place, schema, json) => {
  const { warnings, roundTrip } = loadSubject(schema);
  expect(warnings.map((warning) => warning.split(": ")[0])).toEqual([`#/$defs/Subject${place}`]);
  expect(roundTrip(json)).toEqual(json);
});

test("annotations, and keywords that ask for nothing, get no warning", () => {
  const { warnings } = loadSubject(
    object({
      a: { ...string, format: "email", examples: ["a"], readOnly: true, "x-rust-type": {} },
      b: { type: "object", propertyNames: string },
      c: { ...list(int), uniqueItems: false },
    }),
  );
  expect(warnings).toEqual([]);
});
