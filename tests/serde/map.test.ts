import { expect, test } from "bun:test";
import { Ok, Try } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  map,
  record,
  required,
  tuple,
  unchecked,
} from "iron-enum/serde";
import { stringify } from "lossless-json";
import * as v from "valibot";
import { z } from "zod";
import { nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { Side } from "./attributes.js";
import { Level } from "./builders.js";
import { faultOf, TOO_DEEP } from "./faults.js";
import { Ledger, parseExactly } from "./lossless.js";

const any = unchecked();
const Open = createSerdeEnum({ Lib: "unit", Other: z.string() }, { untagged: ["Other"] });

test.each([
  [z.int(), "-12", -12],
  [z.number(), "1.5", 1.5],
  [v.number(), "1e+21", 1e21],
  [z.bigint(), "18446744073709551615", 2n ** 64n - 1n],
  [z.boolean(), "false", false],
  [z.literal([true, 2]), "true", true],
  [z.literal([true, 2]), "2", 2],
  [z.union([z.int(), z.string()]), "2", "2"],
  [any, "2", "2"],
  [Side, "far_left", "FarLeft"],
  [lazy(() => required(Side)), "right", "Right"],
  [createSerdeEnum({ Low: "unit" }, { repr: { Low: 1 } }), "1", "Low"],
  [Open, "Lib", "Lib"],
  [Open, "wasm", Open.self.Other("wasm")],
])("a key goes both ways, case %#", (description, text, key) => {
  const codec = map(description, Level);
  const entries = new Map([[key, Level.self.Low()]]);
  expect([...codec.decode({ [text]: "Low" }).unwrap()]).toStrictEqual([...entries]);
  expect(codec.encode(entries)).toStrictEqual({ [text]: "Low" });
});

test.each([
  [z.int(), "9007199254740993"],
  [z.number(), "9007199254740993"],
  [z.int(), "01"],
  [z.int().max(3), "4"],
  [z.bigint(), "1.0"],
  [z.bigint(), "9".repeat(40)],
  [z.boolean(), "True"],
  [Side, "5"],
])("a key is refused, and never rounded, case %#", (description, text) => {
  expect(faultOf(list(map(description, any)), [{ [text]: 1 }]).path).toEqual([0, text]);
});

test("the Map of wasm-bindgen has keys of any type", () => {
  const read = (key, given) => map(key, z.null()).decode(new Map([[given, undefined]]));
  expect(read(z.int(), 1)).toEqual(Ok(new Map([[1, null]])));
  expect(read(Side, "right")).toEqual(Ok(new Map([["Right", null]])));
  expect([...read(tuple(any), [1]).unwrap()]).toEqual([[[1], null]]);
  expect(read(z.string(), 1).unwrapErr().path).toEqual(["1"]);
});

test.each([
  [{ a: 1 }, 'cannot encode {"a":1}: expected a Map'],
  [new Map([[[1], 1]]), "a map's key must be written as a string, a number or a boolean, got [1]"],
  [
    new Map([[Number.NaN, 1]]),
    "a map's key must be written as a string, a number or a boolean, got NaN",
  ],
  [new Map().set(1, 1).set("1", 2), 'two keys of a map would both be written as "1"'],
])("encode refuses what it would lose, case %#", (value, fault) => {
  expect(messageOf(() => map(any, any).encode(value))).toBe(`serde: ${fault}`);
});

test("a map needs both descriptions, and reads 256 levels", () => {
  expect(() => map(z.string())).toThrow("a map's value must be a Standard Schema or a codec");
  const Tree = map(
    z.int(),
    lazy(() => Tree),
  );
  const levels = (count) => nest(count, (part) => ({ 1: part }), {});
  expect(Tree.decode(levels(255)).tag).toBe("Ok");
  expect(faultOf(Tree, levels(256)).reason).toBe(TOO_DEEP);
});

test("record takes Zod's two arguments, and can be handed to an array's map", () => {
  const Levels = record(z.int(), Level);
  expect(Levels.decode({ 1: "Low" })).toStrictEqual(Ok({ 1: Level.self.Low() }));
  expect(Levels.encode({ 1: Level.self.Low() })).toStrictEqual({ 1: "Low" });
  expect(faultOf(Levels, { a: "Low" }).path).toEqual(["a"]);
  expect([z.int()].map(record)[0].decode({ a: 1 })).toEqual(Ok({ a: 1 }));
});

test("with lossless-json, 64-bit integers are exact both ways", () => {
  const text =
    '{"id":18446744073709551615,"balance":-1,"rate":0.5,"owed":{"1":2,"9007199254740993":-9007199254740993}}';
  const ledger = Ledger.decode(parseExactly(text)).unwrap();
  const owed = new Map().set(1n, 2n).set(2n ** 53n + 1n, -(2n ** 53n) - 1n);
  expect(ledger).toStrictEqual({ id: 2n ** 64n - 1n, balance: -1n, rate: 0.5, owed });
  expect(stringify(Ledger.encode(ledger))).toBe(text);
  expect(faultOf(Ledger, JSON.parse(text)).path).toEqual(["id"]);
});

test.each(["12.5", "1e5", "-2.5E-3", "+1.5", " 1.5", "1.5 ", "1.e5", "01.5", ".5", "Infinity"])(
  "the key %j is a float just if JSON says so",
  (text) => {
    const isNumber = text === text.trim() && Try.sync(() => JSON.parse(text)).isOk();
    const result = map(z.number(), any).decode({ [text]: 1 });
    expect(result.map((entries) => [...entries.keys()]).unwrapOr([])).toEqual(
      isNumber ? [JSON.parse(text)] : [],
    );
  },
);

test("a key that is no number is not taken for a missing one, nor for NaN", () => {
  for (const key of [z.int().optional(), z.nan()]) {
    expect(faultOf(map(key, any), { NaN: 1 }).path).toEqual(["NaN"]);
  }
});

test("a Map's own keys are not unquoted", () => {
  expect(faultOf(map(z.bigint(), any), new Map([[7, 1]])).path).toEqual(["7"]);
});

test("a map names what is wrong with its definition, and with its input", () => {
  expect(() => map(1, any)).toThrow("serde: a map's key must be");
  expect(() => record(1, any)).toThrow("serde: a record's key must be");
  expect(faultOf(map(any, any), []).message).toBe("Expected an object, got an array");
});
