import { describe, expect, test } from "bun:test";
import { Err, None, Ok, Option, Result, Some } from "iron-enum";
import { createSerdeEnum, option, record, serde, struct, unchecked } from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import { messageOf } from "../support/thrown.js";
import { Level, Point } from "./builders.js";
import { faultOf } from "./faults.js";

const maybe = serde(Option(), { None: "unit", Some: "value" }, { untagged: true });

const expectBothWays = (codec, value, json) => {
  expect(codec.encode(value)).toStrictEqual(json);
  expect(codec.decode(json)).toStrictEqual(Ok(value));
};

test.each([
  [{ rename_all: "snake_case" }, '"rename_all" is not an option: write renameAll'],
  [
    { "deny-unknown-fields": true },
    '"deny-unknown-fields" is not an option: write denyUnknownFields',
  ],
  [{ tag: 1 }, "tag must be a string, got 1"],
  [{ content: ["c"] }, 'content must be a string or an object of strings, got ["c"]'],
  [{ alias: { A: 1 } }, 'alias must be an object of strings or lists of strings, got {"A":1}'],
  [{ repr: { A: 1.5 } }, 'repr must be an object of integers, got {"A":1.5}'],
  [{ untagged: "A" }, 'untagged must be a boolean or a list of names, got "A"'],
  [{ untagged: ["Gone"] }, "'Gone' is not a variant"],
  [{ untagged: ["A"], other: "A" }, "untagged cannot go with other"],
  [{ tag: "t", content: { Gone: "c" } }, "'Gone' is not a variant"],
  [{ tag: "t", content: { A: "c" } }, "content lacks 'C'"],
  [{ tag: "t", content: { C: "t" } }, "tag and content must differ"],
  [{ repr: { Gone: 1 } }, "'Gone' is not a variant"],
  [{ repr: { A: 1 } }, "repr lacks 'B'"],
  [{ repr: { A: 1, B: 1 } }, "'A' and 'B' are both named '1'"],
  [{ repr: { A: 1, B: 2, C: 3 } }, "repr needs unit variants, and 'C' is not one"],
  [{ repr: {}, untagged: true }, "repr cannot go with untagged"],
  [{ repr: {}, tag: "t" }, "repr cannot go with tag"],
  [{ repr: {}, renameAll: "lowercase" }, "repr cannot go with renameAll"],
  [{ repr: {}, rename: {} }, "repr cannot go with rename"],
  [{ repr: {}, alias: {} }, "repr cannot go with alias"],
  [
    { tag: "t", denyUnknownFields: true },
    "denyUnknownFields needs tag and content: for a variant's fields, give it to their struct",
  ],
])("the options %j are refused", (options, fault) => {
  const variants = { A: "unit", B: "unit", C: "value" };
  expect(messageOf(() => createSerdeEnum(variants, options))).toBe(`serde: ${fault}`);
});

describe("untagged variants", () => {
  const variants = { Text: z.string(), Lib: "unit", Bin: Point, Any: "value" };
  const Kind = createSerdeEnum(variants, { untagged: ["Any", "Text"], rename: { Lib: "Any" } });

  test("are written bare, and tried last in the order of the variants", () => {
    expectBothWays(Kind, Kind.self.Lib(), "Any");
    expectBothWays(Kind, Kind.self.Bin({ x: 1, y: 2 }), { Bin: { x: 1, y: 2 } });
    expectBothWays(Kind, Kind.self.Text("wasm"), "wasm");
    expectBothWays(Kind, Kind.self.Any({ Text: "a" }), { Text: "a" });
  });

  test("take a known tag whose payload does not fit", () => {
    expectBothWays(Kind, Kind.self.Any({ Bin: 1 }), { Bin: 1 });
    expectBothWays(Kind, Kind.self.Text("Bin"), "Bin");
  });

  test.each([{ tag: "t" }, { tag: "t", content: { Bin: "c" } }])("go with %j", (options) => {
    const Tagged = createSerdeEnum(variants, { ...options, untagged: ["Text", "Any"] });
    expectBothWays(Tagged, Tagged.self.Lib(), { t: "Lib" });
    expectBothWays(Tagged, Tagged.self.Any({ t: "New" }), { t: "New" });
  });

  test("leave the fault of the tagged ones if they do not fit either", () => {
    const Some = createSerdeEnum({ Bin: Point, Text: z.string() }, { untagged: ["Text"] });
    expect(faultOf(Some, { Bin: { x: 1 } }).message).toBe("Bin.y: Missing field 'y'");
    const part = { Bin: {} };
    const Twice = createSerdeEnum(
      { A: struct({ b: Some }), B: struct({ a: Some }) },
      { untagged: true },
    );
    const Outer = struct({ first: option(Twice), second: Some }, { flatten: ["first"] });
    expect(faultOf(struct({ o: Outer }), { o: { second: part, a: part } }).path).toEqual([
      "o",
      "second",
      "Bin",
      "x",
    ]);
  });
});

test("each variant can have a content key of its own", () => {
  const options = { tag: "status", content: { Ok: "data", Err: "error" }, renameAll: "lowercase" };
  const reply = serde(Result(), { Ok: z.null(), Err: Level }, options);
  expectBothWays(reply, Ok(null), { status: "ok", data: null });
  expectBothWays(reply, Err(Level.self.Low()), { status: "err", error: "Low" });
  expect(faultOf(reply, { status: "err", data: "Low" }).message).toBe(
    "error: Variant 'err' needs a payload",
  );
});

test("a unit variant without a content key reads no other key", () => {
  const Light = createSerdeEnum({ Off: "unit", On: Point }, { tag: "t", content: { On: "c" } });
  expect(Light.decode({ t: "Off", c: 1, undefined: 1 })).toStrictEqual(Ok(Light.self.Off()));
});

test("the content may come before the tag, and both are the input's own", () => {
  const Light = createSerdeEnum({ On: Point }, { tag: "t", content: "c" });
  const c = { x: 1, y: 2 };
  expect(Light.decode({ c, t: "On" })).toStrictEqual(Ok(Light.self.On(c)));
  expect(faultOf(Light, { c: {}, t: "On" }).path).toEqual(["c", "x"]);
  const heir = Object.assign(Object.create({ c }), { t: "On" });
  expect(faultOf(Light, heir).reason).toBe("Variant 'On' needs a payload");
});

test("denyUnknownFields names the key beside tag and content", () => {
  const options = { tag: "t", content: { On: "c" }, denyUnknownFields: true };
  const Light = createSerdeEnum({ Off: "unit", On: "value" }, options);
  expectBothWays(Light, Light.self.Off(), { t: "Off" });
  expect(
    [
      { t: "On", d: 1 },
      { t: "Off", c: null },
    ].map((json) => faultOf(Light, json).message),
  ).toEqual([
    `d: Unexpected field 'd': expected one of ["t","c"]`,
    `c: Unexpected field 'c': expected one of ["t"]`,
  ]);
});

test("a flattened adjacent enum takes the content of an unknown variant too", () => {
  const a = createSerdeEnum({ New: "unit" }, { tag: "t", content: "c", other: "New" });
  const Flat = struct({ a, rest: record(unchecked()) }, { flatten: ["a", "rest"] });
  expect(Flat.decode({ t: "x", c: null })).toStrictEqual(Ok({ a: a.self.New(), rest: {} }));
});

test("repr writes unit variants as numbers", () => {
  const repr = { Off: 0, Back: -1 };
  const units = { Off: "unit", Back: "unit" };
  const Gear = createSerdeEnum(units, { repr });
  expectBothWays(Gear, Gear.self.Off(), 0);
  expectBothWays(Gear, Gear.self.Back(), -1);
  expect(Gear.decode(-1n)).toStrictEqual(Ok(Gear.self.Back()));
  expect([2, "0", 0.5].map((json) => faultOf(Gear, json).message)).toEqual([
    "Unexpected variant '2': expected one of [0,-1]",
    `Expected a variant's number, got "0"`,
    "Expected a variant's number, got 0.5",
  ]);
  expect(createSerdeEnum(units, { repr, other: "Off" }).decode(9).unwrap().tag).toBe("Off");
  const Open = createSerdeEnum({ ...units, Raw: z.number() }, { repr, untagged: ["Raw"] });
  expectBothWays(Open, Open.self.Raw(9), 9);
});

test("each of many variants is found", () => {
  const tags = [..."ABCDEFGHIJ"];
  const Many = createSerdeEnum(Object.fromEntries(tags.map((tag) => [tag, "unit"])));
  expect(tags.map((tag) => Many.decode(tag).unwrap().tag)).toEqual(tags);
  expect(Many.decode("K").tag).toBe("Err");
});

test("an external tag is the input's own one key", () => {
  const inherits = (own) => Object.assign(Object.create({ Low: null }), own);
  expect(Level.decode(inherits({ High: 1 }))).toStrictEqual(Ok(Level.self.High(1)));
  const Zero = createSerdeEnum({ A: "value" }, { rename: { A: "0" } });
  for (const json of [inherits({}), [1], new Map([[0, 1]]), Object.assign(() => {}, { 0: 1 })]) {
    expect(faultOf(Zero, json).reason).toStartWith("Expected a variant's name, or");
  }
  expect(faultOf(Level, { Mid: 1 }).message).toStartWith("Unexpected variant 'Mid'");
});

describe("beside an internal tag", () => {
  const holding = (W) => createSerdeEnum({ W }, { tag: "t" });

  test.each([
    [z.null(), null],
    [z.void(), undefined],
    [v.null(), null],
    [{ encode: () => null, decode: (json) => (json === null ? Ok() : Err("no")) }, undefined],
  ])("() is no fields, case %#", (description, data) => {
    const Holder = holding(description);
    expectBothWays(Holder, Holder.self.W(data), { t: "W" });
  });

  test("no fields are not an Option, nor a default", () => {
    const schemas = [z.object({ a: z.number() }).nullable(), z.number().default(1)];
    expect(schemas.map((W) => faultOf(holding(W), { t: "W" }).message)).toEqual([
      "a: Invalid input: expected number, received undefined",
      "Invalid input: expected number, received object",
    ]);
    expect(faultOf(holding(Point), { t: "W" }).message).toBe("x: Missing field 'x'");
  });

  test.each([
    [maybe, Some("hello"), `needs an object without the key 't', got "hello"`],
    [maybe, None(), "cannot hold an Option, got None"],
    [option(Point), Some({ x: 1, y: 2 }), 'cannot hold an Option, got Some({"x":1,"y":2})'],
    [z.object({}).nullable(), null, "cannot hold an Option, got null"],
  ])("an Option is refused, case %#", (description, data, fault) => {
    expect(messageOf(() => holding(description).encode({ tag: "W", data }))).toBe(
      `serde: internally tagged 'W' ${fault}`,
    );
  });

  test("what serde can read is written", () => {
    const encode = (description, data) => holding(description).encode({ tag: "W", data });
    expect(encode("value", null)).toEqual({ t: "W" });
    expect(encode(z.object({}).nullable(), { a: 1 })).toEqual({ t: "W", a: 1 });
    expect(encode({ ...Level }, { tag: "Low", data: null })).toEqual({ t: "W", Low: null });
  });

  test("the tag is no field of the payload", () => {
    expect(faultOf(holding(struct({ t: z.string() })), { t: "W" }).reason).toBe(
      "Missing field 't'",
    );
  });
});

test.each([
  [z.string().nullable(), null],
  [v.optional(v.string()), undefined],
  [maybe, None()],
])("missing content is none, case %#", (Opt, data) => {
  const Holder = createSerdeEnum({ Opt }, { tag: "t", content: "c" });
  expect(Holder.decode({ t: "Opt" })).toStrictEqual(Ok(Holder.self.Opt(data)));
});

test.each([z.number().default(5), z.number().catch(0), z.preprocess(String, z.string())])(
  "missing content is nothing but none, case %#",
  (Opt) => {
    const Holder = createSerdeEnum({ Opt }, { tag: "t", content: "c" });
    expect(faultOf(Holder, { t: "Opt" }).message).toBe("c: Variant 'Opt' needs a payload");
  },
);

test("a getter may give a unit variant", () => {
  const Late = createSerdeEnum({
    get A() {
      return "unit";
    },
  });
  expectBothWays(Late, Late.self.A(), "A");
});
