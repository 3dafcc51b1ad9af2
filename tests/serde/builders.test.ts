import { describe, expect, test } from "bun:test";
import { createRequire } from "node:module";
import { Err, None, Ok, Some } from "iron-enum";
import { createSchemaEnum } from "iron-enum/schema";
import {
  createSerdeEnum,
  lazy,
  list,
  nullable,
  option,
  record,
  struct,
  tuple,
  unchecked,
} from "iron-enum/serde";
import { z } from "zod";
import { forAll, jsonWith, nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { Level, Point } from "./builders.js";
import { asJson, cases } from "./cases.js";
import { faultOf, TOO_DEEP } from "./faults.js";

const { Low, High } = Level.self;
const any = unchecked();

test("values are live at any depth, and a fault has the whole path", () => {
  const Command = createSerdeEnum(
    { Set: struct({ earlier: list(Level), by: record(tuple(option(Level), nullable(Level))) }) },
    { tag: "type" },
  );
  const json = { type: "Set", earlier: ["Low", { High: 1 }], by: { a: ["Low", null] } };
  const value = Command.self.Set({ earlier: [Low(), High(1)], by: { a: [Some(Low()), null] } });
  expect(Command.decode(json)).toStrictEqual(Ok(value));
  expect(Command.encode(value)).toStrictEqual(json);
  expect(Command.self._.keys).toEqual(["Set"]);
  const pathOf = (change) => faultOf(Command, { ...json, ...change }).path;
  expect(pathOf({ earlier: ["Low", { High: "1" }] })).toEqual(["earlier", 1, "High"]);
  expect(pathOf({ by: { a: [null, { High: "1" }] } })).toEqual(["by", "a", 1, "High"]);
});

test.each([
  [list(Level), { a: 1 }, 'Expected an array, got an object with the keys ["a"]'],
  [list(Level), undefined, "Expected an array, got null"],
  [list(Level), new Map([["a", 1]]), 'Expected an array, got a Map with the keys ["a"]'],
  [tuple(any, any), "ab", 'Expected an array of length 2, got "ab"'],
  [tuple(any, any), [1], "Expected an array of length 2, got one of 1"],
  [tuple(), [1], "Expected an array of length 0, got one of 1"],
  [record(any), [], "Expected an object, got an array"],
  [record(any), new Date(0), 'Expected an object, got "1970-01-01T00:00:00.000Z"'],
  [
    record(any),
    new Map().set("a", 1).set(2, 1),
    'Expected an object, got a Map with the keys ["a",2]',
  ],
  [Point, [1, 2], "Expected an object, got an array"],
  [Point, null, "Expected an object, got null"],
  [struct({ 0: any }), [1], "Expected an object, got an array"],
  [struct({ 0: any }), "a", 'Expected an object, got "a"'],
  [struct({}), new Set(), "Expected an object, got Set[]"],
  [Point, { x: 1 }, "y: Missing field 'y'"],
  [Point, { y: null, x: 1 }, "y: Invalid input: expected number, received null"],
  [option(Point), { x: "1" }, "x: Invalid input: expected number, received string"],
])("the message for bad input, case %#", (codec, json, message) => {
  expect(faultOf(codec, json).message).toBe(message);
});

test.each([
  [list(Level), "Low", 'cannot encode "Low": expected an array'],
  [tuple(any, any), [1], "cannot encode [1]: expected an array of length 2"],
  [record(any), [1], "cannot encode [1]: expected an object"],
  [Point, null, "cannot encode null: expected an object"],
  [option(any), null, "cannot encode null: expected an Option"],
  [option(any), Ok(1), "cannot encode Ok(1): expected an Option"],
])("the message for a bad value, case %#", (codec, value, message) => {
  expect(messageOf(() => codec.encode(value))).toBe(`serde: ${message}`);
});

test.each([
  [() => list("unit"), "a list's item", '"unit"'],
  [() => tuple(any, null), "a tuple's item 1", "null"],
  [() => record(), "a record's value", "undefined"],
  [() => option(1), "an option's content", "1"],
  [() => nullable({ a: 1 }), "a nullable's content", '{"a":1}'],
  [() => struct({ x: "value" }), "'x'", '"value"'],
  [() => lazy(() => 1).decode(1), "what lazy's function returns", "1"],
])("what is no description is refused, case %#", (define, place, got) => {
  expect(messageOf(define)).toBe(
    `serde: ${place} must be a Standard Schema or a codec, got ${got}`,
  );
});

test.each([[1], [any], [Object.assign(() => any, any)]])(
  "lazy takes only a function, case %#",
  (get) => {
    expect(messageOf(() => lazy(get))).toBe(
      "serde: lazy needs a function that returns a description",
    );
  },
);

test.each([[undefined], [[any]], [z.object({})]])(
  "members come as an object, case %#",
  (members) => {
    for (const define of [struct, createSerdeEnum]) {
      expect(() => define(members)).toThrow("expected an object with a description for each name");
    }
  },
);

test("undefined is written as null wherever it cannot be left out", () => {
  const maybe = z.number().optional();
  expect(list(maybe).encode(new Array(1))).toStrictEqual([null]);
  expect(record(maybe).encode(new Map([["a", undefined]]))).toStrictEqual({ a: null });
  expect(
    struct({ a: option(maybe), b: nullable(Level), c: any }).encode({ a: Some() }),
  ).toStrictEqual({
    a: null,
    b: null,
    c: null,
  });
  expect(lazy(() => maybe).encode(undefined)).toBe(null);
});

test("lazy asks once, and a getter is lazy too", () => {
  let calls = 0;
  const Chain = struct({
    get next() {
      calls++;
      return option(Chain);
    },
  });
  expect(calls).toBe(0);
  const chain = { next: Some({ next: None() }) };
  expect(Chain.decode({ next: {} })).toStrictEqual(Ok(chain));
  expect([Chain.encode(chain), calls]).toStrictEqual([{ next: { next: null } }, 1]);
});

test("a codec is a Standard Schema", () => {
  const { version, vendor, validate } = list(Level)["~standard"];
  expect([version, vendor, validate(["Low"])]).toStrictEqual([1, "iron-enum", { value: [Low()] }]);
  expect(validate([{ Low: 1 }])).toStrictEqual({
    issues: [{ message: "Expected no payload, got 1", path: [0, "Low"] }],
  });
  const Reply = createSchemaEnum({ Levels: list(Level) });
  expect(list(Reply).decode([{ Levels: ["Low"] }])).toStrictEqual(Ok([Reply.self.Levels([Low()])]));
});

test("a copy of a codec with another decode is the user's own", () => {
  const lenient = list({ ...Level, decode: (json) => Level.decode(json).or(Ok(Low())) });
  expect(lenient.decode([7])).toStrictEqual(Ok([Low()]));
  expect(lenient.encode([Low()])).toStrictEqual(["Low"]);
});

test("descriptions from two copies of the package nest", () => {
  const other = createRequire(import.meta.url)("../../dist/serde/index.cjs");
  const Page = struct(
    { at: other.struct({ x: any }), rest: record(any) },
    { flatten: ["at", "rest"] },
  );
  expect(Page.decode({ x: 1, y: 2 })).toEqual(Ok({ at: { x: 1 }, rest: { y: 2 } }));
  expect(faultOf(Page, {}).message).toBe("x: Missing field 'x'");
});

test("a leaf may give a symbol", () => {
  const name = z.string().transform((text) => Symbol.for(text));
  expect(list(name).decode(["a"])).toEqual(Ok([Symbol.for("a")]));
});

test("no key changes a prototype", () => {
  const text = '{"__proto__":{"admin":true},"constructor":1}';
  const fields = { ["__proto__"]: any, constructor: any };
  const flat = (rest) => struct({ rest }, { flatten: ["rest"] });
  for (const codec of [record(any), struct(fields), flat(record(any)), flat(struct(fields))]) {
    for (const json of [JSON.parse(text), new Map(Object.entries(JSON.parse(text)))]) {
      const value = codec.decode(json).unwrap();
      expect(Object.getPrototypeOf(value.rest ?? value)).toBe(Object.prototype);
      expect(JSON.stringify(codec.encode(value))).toBe(text);
    }
  }
  const inherited = struct({ toString: nullable(any), constructor: nullable(any) });
  const nulls = { toString: null, constructor: null };
  expect([inherited.decode({}).unwrap(), inherited.encode({})]).toEqual([nulls, nulls]);
  expect({}.admin).toBeUndefined();
});

test("any JSON gives each codec a Result with a short message", () =>
  forAll(
    [jsonWith("t", "c", "id", "x", "y", "High", "At", "Set", "x".repeat(5000))],
    (json) => {
      for (const { wire } of cases.slice(-36)) {
        expect(
          wire.decode(json).mapOrElse(
            ({ message }) => message.length,
            () => 0,
          ),
        ).toBeLessThan(500);
      }
    },
    40,
  ));

describe("nesting", () => {
  const fix = (describe) => {
    const codec = describe(lazy(() => codec));
    return codec;
  };
  const link = (self) => struct({ a: option(self) });
  const enumOf = (options) => (self) => createSerdeEnum({ A: link(self) }, options);

  test.each([
    ["list", list, (a) => [a], []],
    ["tuple", (self) => tuple(nullable(self)), (a) => [a], [null]],
    ["record", record, (a) => ({ a }), {}],
    ["Map", record, (a) => new Map([["a", a]]), {}],
    ["struct", link, (a) => ({ a }), {}],
    ["unordered struct", link, (a) => ({ b: 0, a }), {}],
    [
      "flatten",
      (self) => struct({ b: option(link(self)) }, { flatten: ["b"] }),
      (a) => ({ a }),
      {},
    ],
    ["internal tag", enumOf({ tag: "t" }), (a) => ({ t: "A", a }), { t: "A" }],
    ["untagged", enumOf({ untagged: true }), (a) => ({ a }), {}],
    ["untagged variant", enumOf({ untagged: ["A"] }), (a) => ({ a }), {}],
    [
      "adjacent tag",
      (self) => createSerdeEnum({ A: option(self) }, { tag: "t", content: "c" }),
      (c) => ({ t: "A", c }),
      { t: "A" },
    ],
    [
      "adjacent tag with content",
      (self) => createSerdeEnum({ A: option(self) }, { tag: "t", content: "c" }),
      (c) => ({ t: "A", c }),
      { t: "A", c: null },
    ],
    [
      "adjacent tag after its content",
      (self) => createSerdeEnum({ A: option(self) }, { tag: "t", content: "c" }),
      (c) => ({ c, t: "A" }),
      { t: "A" },
    ],
    ["unchecked", () => any, (a) => new Map([["a", a]]), []],
    ["schema", () => lazy(() => z.unknown()), (a) => ({ a }), {}],
  ])("%s reads 256 levels, and refuses more", (_, describe, wrap, core) => {
    const codec = fix(describe);
    expect(codec.decode(nest(255, wrap, core)).tag).toBe("Ok");
    expect(faultOf(codec, nest(256, wrap, core)).reason).toBe(TOO_DEEP);
  });

  test("the levels outside a user's code count inside it, and not for its siblings", () => {
    const deep = nest(254, (a) => [a], []);
    const wrappers = [
      { encode: String, decode: (json) => any.decode(json) },
      z.string().transform((text) => any.decode(JSON.parse(text)).unwrapOr("refused")),
    ];
    expect(list(wrappers[0]).decode([deep, deep]).tag).toBe("Ok");
    expect(list(list(wrappers[0])).decode([[deep]]).tag).toBe("Err");
    expect(list(list(wrappers[1])).decode([[JSON.stringify(deep)]])).toEqual(Ok([["refused"]]));
    const twice = {
      encode: String,
      decode: (json) => list(wrappers[0]).decode([0]).and(any.decode(json)),
    };
    expect(list(twice).decode([deep]).tag).toBe("Ok");
  });

  test("a cycle is too deep, and so is a description that holds only itself", () => {
    const cycle = [];
    cycle.push(cycle, cycle);
    expect(faultOf(fix(list), cycle).reason).toBe(TOO_DEEP);
    expect(faultOf(any, cycle).reason).toBe(TOO_DEEP);
    expect(faultOf(fix(option), 1).reason).toBe(TOO_DEEP);
    expect(
      faultOf(
        fix((a) => struct({ a }, { flatten: ["a"] })),
        {},
      ).reason,
    ).toBe(TOO_DEEP);
    expect(list(lazy(() => any)).decode(new Array(800).fill(1)).tag).toBe("Ok");
  });

  test("each of the 256 levels may go through three lazy descriptions", () => {
    const Deep = lazy(() => lazy(() => lazy(() => list(Deep))));
    expect(Deep.decode(nest(255, (a) => [a], [])).tag).toBe("Ok");
  });

  test("a user's codec that calls only itself ends", () => {
    const Loop = option({ encode: String, decode: (json) => Loop.decode(json) });
    expect(faultOf(Loop, 1).reason).toBe(TOO_DEEP);
  });

  test("no later untagged variant takes what is too deep", () => {
    const Either = createSerdeEnum(
      { A: any, B: { encode: String, decode: Ok } },
      { untagged: true },
    );
    expect(
      faultOf(
        Either,
        nest(256, (a) => [a], []),
      ).reason,
    ).toBe(TOO_DEEP);
  });

  test("the cause of a fault below a user's wrapper is the first one", () => {
    const wrap = (codec) => list({ encode: String, decode: (json) => codec.decode(json) });
    const error = faultOf(wrap(wrap({ encode: String, decode: () => Err(404) })), [[1]]);
    expect([error.path, error.cause]).toEqual([[0, 0], 404]);
  });

  /** Both read `next`, and the first then fails. */
  const rivals = (self, id) => ({
    A: struct({ id, next: option(self), gone: any }),
    B: struct({ id, next: option(self) }),
  });
  const either = (self, id) => createSerdeEnum(rivals(self, id), { untagged: true });

  test.each([
    ["an internal tag", (...parts) => createSerdeEnum({ W: either(...parts) }, { tag: "t" })],
    ["flatten", (...parts) => struct({ a: either(...parts) }, { flatten: ["a"] })],
    [
      "two flattened fields",
      (self, id) => {
        const a = createSerdeEnum({ W: rivals(self, id).B }, { tag: "t" });
        return struct({ a, b: rivals(self, id).B }, { flatten: ["a", "b"] });
      },
    ],
  ])("a part that is read twice below %s is decoded once", (_, describe) => {
    let reads = 0;
    const codec = fix((self) => describe(self, { encode: String, decode: () => Ok(++reads) }));
    expect(codec.decode(nest(12, (next) => ({ t: "W", id: 1, next }), null)).tag).toBe("Ok");
    expect(reads).toBe(24);
  });

  test("a user's error keeps its place below the builders", () => {
    const cause = { message: "no", path: ["b"] };
    const error = faultOf(list(struct({ a: { encode: String, decode: () => Err(cause) } })), [
      { a: 1 },
    ]);
    expect(asJson([error.message, error.path, error.cause])).toEqual([
      "0.a.b: no",
      [0, "a", "b"],
      cause,
    ]);
  });
});
