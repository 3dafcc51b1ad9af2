// When an earlier member of a union may take a later one's messages.
import { expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { loadSubject } from "./load.js";
import { closed, documentOf, int, list, object, ref, string, tagged, tuple } from "./shapes.js";

const warningsOf = (schema, options) =>
  generate(documentOf(schema), { only: ["Subject"], ...options }).warnings;
const some = (items) => ({ ...list(items), minItems: 1 });
const number = { type: "number" };
const unit = (name) => object({ [name]: { type: "null" }, "by?": int });

// The later member has a further key, so data is lost if and only if one item under `a` fits both.
test.each([
  [int, number, true],
  [number, int, true],
  [{ ...int, format: "int64" }, int, true],
  [int, string, false],
  [{ const: 1 }, { ...int, maximum: 1 }, true],
  [{ const: 2 }, { ...int, maximum: 1 }, false],
  [{ ...int, exclusiveMinimum: 1 }, { const: 1 }, false],
  [{ ...int, exclusiveMinimum: 1 }, { const: 2 }, true],
  [{ ...int, exclusiveMaximum: 1 }, { const: 0 }, true],
  [{ ...string, minLength: 1, maxLength: 1, pattern: "^.$" }, { const: "😀" }, true],
  [{ ...string, maxLength: 1 }, { const: "ab" }, false],
  [{ const: "a" }, true, true],
  [{ const: "a" }, list(int), false],
  [{ const: "a" }, tuple(int), false],
  [{ const: "a" }, unit("a"), true],
  [{ const: "a" }, unit("b"), false],
  [{ const: "a" }, object({ a: int }), false],
  [{ const: "a" }, object({ "a?": true, b: int }), false],
  [{ const: "a" }, object({ "a?": true, "b?": { ...int, default: 1 } }), true],
  [{ type: ["string", "null"] }, { type: "null" }, true],
  [false, true, false],
  [list(int), list(string), true],
  [some(int), list(string), false],
  [some(int), tuple(int, string), false],
  [tuple(int, string), some(int), false],
  [tuple(int, int), some(int), true],
  [closed({ "b?": int, c: int }), object({ c: int, d: int, "e?": int }), false],
  [closed({ b: int }), object({ b: int, "d?": int }), true],
  [closed({ b: { const: 1 }, c: int }), object({ b: int, c: int, d: int }), false],
  [object({ "b?": int }), object({ b: string }), false],
  [object({ b: int }), object({ "b?": string }), false],
  [object({ "b?": int }), object({ "b?": string }), true],
  [{ additionalProperties: int }, { additionalProperties: string }, true],
])("%j and %j may share a value: %j", (first, second, isShared) => {
  const schema = {
    oneOf: [object({ a: tuple(first), n: int }), object({ a: tuple(second), n: int, more: int })],
  };
  expect(
    warningsOf(schema, { bigint: true }).some((line) => line.includes("oneOf: Object would take")),
  ).toBe(isShared);
});

test("a key that the later member forbids cannot be lost", () => {
  expect(
    warningsOf({ oneOf: [object({ a: int, b: int }), object({ a: int, b: int, "c?": false })] }),
  ).toEqual([]);
});

test("a closed lone tag before a member with more stays JSON, as released", () => {
  const oneOf = [closed({ t: { const: "a" } }), object({ t: { const: "a" }, x: int })];
  expect(warningsOf({ oneOf })).toEqual([expect.stringContaining("kept as JSON")]);
});

test("types that differ only past the greatest depth count as rivals", () => {
  const chain = (name, length) =>
    Array.from({ length }, (_, at) => [
      name + at,
      object({ "next?": at + 1 < length ? ref(name + (at + 1)) : int }),
    ]);
  const warningsAt = (length) => {
    const $defs = Object.fromEntries([...chain("A", length), ...chain("B", length)]);
    return generate({ $defs, oneOf: [ref("A0"), ref("B0")] }).warnings.length;
  };
  const wide = () =>
    object(Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`k${at}`, { ...int }])));
  expect([
    warningsAt(100),
    warningsAt(130),
    warningsOf({ oneOf: [wide(), wide()] }).length,
  ]).toEqual([0, 1, 0]);
});

const numbers = { enum: [1, 2] };

test.each([
  [ref("Numbers"), int, true],
  [ref("Numbers"), number, true],
  [ref("Numbers"), { ...int, format: "int64" }, true],
  [ref("Numbers"), string, false],
  [ref("Level"), { type: ["string", "integer"] }, true],
  [{ anyOf: [ref("Level"), { type: "null" }] }, string, true],
  [ref("Level"), int, false],
  [ref("Level"), object({ a: int, "b?": int }), true],
  [ref("Level"), object({ a: int, b: int }), false],
  [ref("Level"), { anyOf: [ref("Level"), int] }, false],
  [ref("Shape"), string, false],
  [ref("Shape"), object({ a: int }), false],
  [ref("Shape"), object({ a: int, type: int }), true],
  [ref("Shape"), object({ a: int }, { additionalProperties: string }), true],
])("under --open, %j before %j stays closed: %j", (first, second, isClosed) => {
  const schema = { oneOf: [object({ v: first, n: int }), object({ v: second, n: int })] };
  const document = documentOf(schema, { Numbers: numbers });
  const { warnings } = generate(document, { only: ["Subject"], open: true, bigint: true });
  const why =
    "this enum stays closed: an unknown variant would take the messages of another member of a union";
  expect(warnings.some((line) => line.endsWith(why))).toBe(isClosed);
});

test("under --open, an externally tagged enum stays closed where it is flattened", () => {
  expect(warningsOf(object({ id: int }, { oneOf: [object({ a: int })] }), { open: true })).toEqual([
    "#/$defs/Subject/oneOf: this enum stays closed: an unknown variant would take the fields that it is flattened beside",
  ]);
});

test("a struct is kept whole if only one variant of a part is JSON", () => {
  const part = {
    anyOf: [
      object({ kind: { const: "a" } }),
      object({ id: int }),
      object({ id: int, name: string }),
    ],
  };
  const json = { type: "dot", id: 1, name: "a" };
  expect(loadSubject({ allOf: [ref("Shape"), part] }).decode(json)).toEqual(json);
});

const uuid = { ...string, format: "uuid" };

test.each([
  ["a later member may be a string", [uuid, int, ref("Either")], true],
  ["only an earlier member is a string", [ref("Name"), uuid, int], false],
  ["the format is not known", [{ ...string, format: "toString" }, ref("Name")], false],
])("where %s, a format is checked: %#", (_, anyOf, isChecked) => {
  const { decode } = loadSubject({ anyOf }, { $defs: { Either: { type: ["string", "boolean"] } } });
  expect(decode("No-1").tag).toBe(isChecked ? "Either" : "String");
});

test("an adjacent content that may be null must be there", () => {
  const { codec } = loadSubject({
    oneOf: [
      tagged("a", { v: { type: "null" } }),
      tagged("b", { v: { anyOf: [int, string, { type: "null" }] } }),
    ],
  });
  for (const type of ["a", "b"]) {
    expect([codec.decode({ type }).isOk(), codec.decode({ type, v: null }).isOk()]).toEqual([
      false,
      true,
    ]);
  }
});
