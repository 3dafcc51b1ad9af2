import { expect, test } from "bun:test";
import { Err, None, Ok, Option, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  nullable,
  option,
  optional,
  record,
  serde,
  struct,
  unchecked,
} from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import { messageOf } from "../support/thrown.js";
import { Level, Point } from "./builders.js";
import { faultOf } from "./faults.js";

const any = unchecked();

test.each([
  [{ rename_all: "snake_case" }, '"rename_all" is not an option: write renameAll'],
  [
    { tag: "t" },
    '"tag" is not an option: expected one of renameAll, rename, alias, flatten, skipNone, denyUnknownFields',
  ],
  [null, "the options must be an object, got null"],
  [{ flatten: "aB" }, 'flatten must be a list of names, got "aB"'],
  [{ flatten: ["aB", 1] }, 'flatten must be a list of names, got ["aB",1]'],
  [{ skipNone: "aB" }, 'skipNone must be a boolean or a list of names, got "aB"'],
  [{ denyUnknownFields: 1 }, "denyUnknownFields must be a boolean, got 1"],
  [{ rename: { aB: "x", a_b: 1 } }, 'rename must be an object of strings, got {"aB":"x","a_b":1}'],
  [{ rename: { gone: "x" } }, "'gone' is not a field"],
  [{ flatten: ["gone"] }, "'gone' is not a field"],
  [{ skipNone: ["gone"] }, "'gone' is not a field"],
  [{ renameAll: "camelCase" }, "'aB' and 'a_b' are both named 'aB'"],
  [{ rename: { aB: "a_b" } }, "'aB' and 'a_b' are both named 'a_b'"],
])("the options %j are refused", (options, fault) => {
  expect(messageOf(() => struct({ aB: any, a_b: any }, options))).toBe(`serde: ${fault}`);
});

test("without a rule a name stays as it is, and an undefined option is no option", () => {
  const value = { aB: 1, c_d: 2 };
  const options = { renameAll: undefined, rename: { aB: undefined } };
  expect(struct({ aB: any, c_d: any }, options).encode(value)).toStrictEqual(value);
  expect(struct({ ID: any }, { renameAll: "camelCase" }).encode({ ID: 1 })).toEqual({ iD: 1 });
});

test("a path has the names of the input", () => {
  const Task = struct({ dueAt: Point }, { renameAll: "kebab-case" });
  expect(faultOf(Task, { "due-at": { x: 1 } }).path).toEqual(["due-at", "y"]);
  expect(faultOf(Task, { dueAt: {} }).message).toBe("due-at: Missing field 'due-at'");
});

test("any object will do as input, and the value is a plain one", () => {
  class Exported {
    get x() {
      return 1;
    }
    y = 2;
  }
  for (const json of [new Exported(), Object.assign(Object.create(null), { x: 1, y: 2 })]) {
    expect(Point.decode(json)).toStrictEqual(Ok({ x: 1, y: 2 }));
  }
  const polluted = Object.create({ constructor: 1 });
  expect(faultOf(struct({ constructor: any }), polluted).reason).toBe(
    "Missing field 'constructor'",
  );
});

test.each([
  [option(Level), { a: None() }],
  [lazy(() => option(Level)), { a: None() }],
  [nullable(Level), { a: null }],
  [z.number().nullable(), { a: null }],
  [z.number().optional(), {}],
  [z.number().default(5), { a: 5 }],
  [z3.coerce.number().default(5), { a: 5 }],
  [v.unknown(), {}],
  [lazy(() => v.optional(v.number(), 5)), { a: 5 }],
  [v.nullable(v.number()), { a: null }],
  [serde(Option(), { None: "unit", Some: "value" }, { untagged: true }), { a: None() }],
  [{ encode: String, decode: Ok }, { a: null }],
])("a missing field is none or its default, case %#", (a, value) => {
  expect(struct({ a }).decode({})).toStrictEqual(Ok(value));
});

test.each([
  any,
  Level,
  z.number(),
  v.number(),
  z.coerce.date(),
  z.coerce.string(),
  z3.coerce.string(),
  z3.coerce.boolean(),
  v.pipe(v.unknown(), v.transform(Number)),
  v.pipe(v.any(), v.transform(String)),
  v.pipe(
    v.unknown(),
    v.transform((json) => json.length),
  ),
  { encode: String, decode: () => Err("no") },
  { encode: String, decode: (json) => Ok(Number(json)) },
  { encode: String, decode: (json) => Ok(json.length) },
])("no value is made up for a missing field, case %#", (a) => {
  expect(faultOf(struct({ a }), {}).message).toBe("a: Missing field 'a'");
});

test("skipNone leaves out only what Rust would read back", () => {
  const fields = {
    a: option(any),
    b: lazy(() => nullable(any)),
    c: z.number().nullable(),
    d: v.nullish(v.number()),
    e: z.number().optional(),
    unit: z.null(),
    some: option(z.null()),
    tagged: nullable(any),
  };
  const nulls = { b: null, c: null, d: null, e: null, unit: null };
  const value = { ...nulls, a: None(), some: Some(null), tagged: { tag: "None" } };
  const kept = { unit: null, some: null, tagged: { tag: "None" } };
  const encode = (skipNone) => struct(fields, { skipNone }).encode(value);
  expect(encode(true)).toStrictEqual(kept);
  expect(encode(false)).toStrictEqual({ ...nulls, ...kept, a: null });
  expect(Object.keys(encode(["a", "unit"]))).toEqual(["b", "c", "d", "e", "some", "tagged"]);
  expect(struct({ e: fields.e }).encode({ e: undefined, more: 1 })).toStrictEqual({});
});

test("an unknown field is named", () => {
  const Strict = struct({ aB: any }, { denyUnknownFields: true, renameAll: "snake_case" });
  expect(faultOf(Strict, { a_b: 1, c: 2 }).message).toBe(
    `c: Unexpected field 'c': expected one of ["a_b"]`,
  );
});

const flat = (inner) => struct({ x: any, inner }, { flatten: ["inner"] });

test("a flattened field adds no step to a path, and its name is free", () => {
  expect(faultOf(flat(struct({ y: any })), { x: 1 }).message).toBe("y: Missing field 'y'");
  expect(faultOf(flat(Level), { x: 1, y: 2 }).message).toBe(
    'Expected one of the keys ["Low","High"], got an object with the keys ["y"]',
  );
  const Shadow = struct({ a: any, b: record(any) }, { flatten: ["b"], rename: { a: "b" } });
  expect(Shadow.decode(Object.freeze({ b: 1, c: 2 }))).toStrictEqual(Ok({ a: 1, b: { c: 2 } }));
});

test("a flattened unit variant is a key, and a flattened schema sees the other keys", () => {
  expect(flat(Level).encode({ x: 1, inner: Level.self.Low() })).toStrictEqual({ x: 1, Low: null });
  const both = struct({ a: any, b: Point }, { flatten: ["a", "b"] });
  expect(both.decode({ x: 1, y: 2 })).toEqual(Ok({ a: { x: 1, y: 2 }, b: { x: 1, y: 2 } }));
  expect(flat(z.looseObject({})).decode({ x: 1, y: 2 })).toEqual(Ok({ x: 1, inner: { y: 2 } }));
  expect(flat(z.object({}).optional()).encode({ x: 1 })).toStrictEqual({ x: 1 });
});

test("encode refuses to flatten what has no fields, or to overwrite one", () => {
  expect(messageOf(() => flat(list(any)).encode({ x: 1, inner: [2] }))).toBe(
    "serde: flattened 'inner' needs an object, got [2]",
  );
  expect(messageOf(() => flat(record(any)).encode({ x: 1, inner: { x: 2 } }))).toBe(
    'serde: the key "x" would be both 1 and 2',
  );
  for (const [x, other] of [
    [1n, 2n],
    [[1], ["1"]],
    [{ a: 1 }, { a: 2 }],
  ]) {
    expect(() => flat(record(any)).encode({ x, inner: { x: other } })).toThrow("would be both");
  }
  expect(flat(record(any)).encode({ x: [1], inner: { x: [1] } })).toEqual({ x: [1] });
  expect(flat(record(any)).encode({ x: 1n, inner: { x: 1n } })).toEqual({ x: 1n });
  expect(flat(option(Point)).decode({ x: 1 })).toStrictEqual(Ok({ x: 1, inner: None() }));
  expect(flat(option(record(any))).decode({ x: 1 })).toStrictEqual(Ok({ x: 1, inner: Some({}) }));
});

test("a field named __proto__ is a property like any other", () => {
  const json = JSON.parse('{"__proto__":1}');
  const value = struct({ ["__proto__"]: unchecked() })
    .decode(json)
    .unwrap();
  expect(Object.getOwnPropertyDescriptors(value)).toEqual(Object.getOwnPropertyDescriptors(json));
});

test.each([
  [{ a: 1, b: 2, c: 3 }, []],
  [{ a: 1, c: 3 }, ["b"]],
  [{ c: 3 }, ["a", "b"]],
])(
  "fields in serde's order cost no look-up, unless they are missing, case %#",
  (fields, missing) => {
    const Abc = struct({ a: optional(z.int()), b: optional(z.int()), c: z.int() });
    const Tagged = createSerdeEnum({ Abc }, { tag: "t" });
    for (const [codec, json, value] of [
      [Abc, fields, fields],
      [Tagged, { t: "Abc", ...fields }, Tagged.self.Abc(fields)],
    ]) {
      const asked = [];
      const has = (object, key) => asked.push(key) && key in object;
      expect(codec.decode(new Proxy(json, { has }))).toStrictEqual(Ok(value));
      expect(asked).toEqual(missing);
    }
  },
);

test("a Map's own properties are not its fields", () => {
  const entries = Object.assign(new Map([["a", 1]]), { note: 2 });
  expect(struct({ a: z.int() }).decode(entries)).toEqual(Ok({ a: 1 }));
});

test("an alias that is the field's own key adds nothing", () => {
  const codec = struct({ a: z.int() }, { alias: { a: "a" }, denyUnknownFields: true });
  expect(codec.decode({ a: 1, b: 1 }).unwrapErr().reason).toEndWith('expected one of ["a"]');
});

test("a struct names the option whose rule is unknown", () => {
  expect(() => struct({}, { renameAll: "snake" })).toThrow('serde: renameAll is "snake", not one');
});
