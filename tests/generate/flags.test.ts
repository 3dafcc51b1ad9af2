import { expect, test } from "bun:test";
import { None, Some } from "iron-enum";
import { isInteger, parse, stringify } from "lossless-json";
import { load, loadSubject } from "./load.js";
import { closed, int, object, ref, shared, string, tagged } from "./shapes.js";

test("--only gives the named definitions and what they need, and reads no others", () => {
  const $defs = { ...shared, "my type": int, Broken: ref("Nowhere") };
  const exportsOf = (...only) => Object.keys(load({ $defs }, { only }).api).sort();
  expect(exportsOf("Geo", "Level")).toEqual(["Geo", "Level", "Point"]);
  expect(exportsOf("my type")).toEqual(["MyType"]);
  expect(exportsOf("MyType")).toEqual(["MyType"]);
});

test("--option reads a missing field and null alike", () => {
  const text = { type: ["string", "null"] };
  const { codec, decode } = loadSubject(
    object({
      "a?": text,
      b: text,
      "c?": { ...text, default: "hi" },
      "d?": { ...text, default: null },
      "e?": int,
    }),
    { option: true },
  );
  const nones = { a: None(), b: None(), c: None(), d: None() };
  expect(decode({ a: null, b: null, c: null, d: null })).toEqual(nones);
  expect(decode({ b: "x" })).toEqual({ ...nones, b: Some("x"), c: Some("hi") });
  expect(codec.encode(nones)).toStrictEqual({ b: null, c: null, d: null });
  expect(codec.decode({}).unwrapErr().path).toEqual(["b"]);
});

test.each([
  ["unit", ref("Level"), ["mid", { mid: 1 }], [7, { low: 1 }]],
  [
    "externally tagged",
    { oneOf: [closed({ Write: string })] },
    ["Quit", { Move: [1] }],
    [{ Write: 1 }, "Write", { a: 1, b: 2 }, ["a"]],
  ],
  [
    "internally tagged",
    ref("Shape"),
    [{ type: "ring", r: 1 }, JSON.parse('{"type":"a","__proto__":1}')],
    [{ type: "box" }, { type: 1 }, {}, "ring"],
  ],
  [
    "adjacently tagged",
    { oneOf: [tagged("a", { value: int })] },
    [{ type: "b", value: [1] }],
    [{ type: "a", value: "1" }],
  ],
  ["numbered", { enum: [1, 2] }, [3], ["3"]],
])(
  "--open keeps the unknown variants of a %s enum, and still refuses bad ones",
  (_, schema, newer, bad) => {
    const { codec, decode, roundTrip } = loadSubject(schema, { open: true });
    for (const json of newer) {
      expect(decode(json).as("Unknown").data).toEqual(json);
      expect(roundTrip(json)).toEqual(json);
    }
    for (const json of bad) expect(codec.decode(json).isErr()).toBe(true);
  },
);

test("--open gives the path of a fault in a known variant", () => {
  const { codec } = loadSubject(ref("Shape"), { open: true });
  expect(codec.decode({ type: "box", w: 1 }).unwrapErr().path).toEqual(["h"]);
});

test("--open leaves a variant named Unknown alone", () => {
  const { decode } = loadSubject({ enum: ["known", "unknown"] }, { open: true });
  expect(["unknown", "new"].map((json) => decode(json).tag)).toEqual(["Unknown", "Unknown2"]);
});

test("--open keeps an unknown variant that is flattened beside a struct", () => {
  const { decode } = loadSubject(object({ id: int }, { allOf: [ref("Shape"), ref("Page")] }), {
    open: true,
  });
  expect(decode({ id: 1, limit: 2, type: "ring" }).shape.data).toEqual({ type: "ring" });
});

test.each([
  ["Level/enum", { anyOf: [ref("Level"), ref("Name")] }, "ada"],
  ["Level/enum", { anyOf: [ref("Level"), ref("Page")] }, { limit: 1 }],
  [
    "Level/enum",
    { anyOf: [object({ a: ref("Level") }), object({ a: { enum: ["x", "y"] }, b: int })] },
    { a: "x", b: 1 },
  ],
  ["Shape/oneOf", { anyOf: [ref("Shape"), object({ type: { enum: ["a", "b"] } })] }, { type: "a" }],
  [
    "Subject/oneOf",
    object({ id: int }, { oneOf: [object({ a: int }), object({ b: int })] }),
    { id: 1, a: 1 },
  ],
])("--open leaves %s closed where it would take another type's messages", (place, schema, json) => {
  const { decode, warnings } = loadSubject(schema, { open: true });
  expect(warnings).toEqual([expect.stringContaining(`#/$defs/${place}: this enum stays closed`)]);
  expect(JSON.stringify(decode(json))).toBe(JSON.stringify(loadSubject(schema).decode(json)));
});

test("--bigint carries 64- and 128-bit integers exactly, both ways", () => {
  const { codec, decode, warnings } = loadSubject(
    object({
      id: { ...int, format: "uint64", minimum: -0.5 },
      sum: { ...int, format: "int128", maximum: 2 ** 127 },
      count: { ...int, format: "int32" },
      "since?": { ...int, format: "int64", default: 0 },
    }),
    { bigint: true },
  );
  const exact = (digits) =>
    isInteger(digits) && !Number.isSafeInteger(+digits) ? BigInt(digits) : +digits;
  const value = decode(parse('{"id":18446744073709551615,"sum":-5,"count":1}', null, exact));
  expect(value).toEqual({ id: 2n ** 64n - 1n, sum: -5n, count: 1, since: 0n });
  expect(stringify(codec.encode(value))).toBe(
    '{"id":18446744073709551615,"sum":-5,"count":1,"since":0}',
  );
  for (const id of [2 ** 53, -1])
    expect(codec.decode({ id, sum: 0, count: 0 }).unwrapErr().path).toEqual(["id"]);
  expect(warnings).toEqual(["#/$defs/Subject/properties/sum: a bound past 2^53 is not checked"]);
});
