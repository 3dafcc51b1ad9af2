import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { Err, IronEnum, Ok, Result } from "iron-enum";
import { serde } from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import { forAll, jsonWith, nest } from "../support/property.js";
import { messageOf, throwing, thrownBy } from "../support/thrown.js";
import { asJson } from "./cases.js";
import { faultOf, TOO_DEEP } from "./faults.js";

const Any = IronEnum();
const taggings = {
  external: {},
  internal: { tag: "t" },
  adjacent: { tag: "t", content: "c" },
  untagged: { untagged: true },
};
const variants = { Idle: "unit", Busy: v.object({ ids: v.array(v.number()) }) };

test.each([
  ["external", 7, "Expected a variant's name, or an object with that as its one key, got 7"],
  [
    "external",
    { Idle: null, Busy: 1 },
    `Expected a variant's name, or an object with that as its one key, got an object with the keys ["Idle","Busy"]`,
  ],
  ["external", "idle", `Unexpected variant 'idle': expected one of ["Idle","Busy"]`],
  ["external", "Busy", "Busy: Variant 'Busy' needs a payload"],
  ["external", { Idle: 0 }, "Idle: Expected no payload, got 0"],
  [
    "external",
    { Busy: { ids: [1, "2"] } },
    'Busy.ids.1: Invalid type: Expected number but received "2"',
  ],
  ["internal", [], "Expected an object with the key 't', got an array"],
  ["internal", null, "Expected an object with the key 't', got null"],
  ["internal", { t: 1 }, "t: Expected a variant's name, got 1"],
  ["internal", { t: "Gone" }, `t: Unexpected variant 'Gone': expected one of ["Idle","Busy"]`],
  ["internal", { t: "Busy", ids: 1 }, "ids: Invalid type: Expected Array but received 1"],
  ["adjacent", { c: 1 }, `Expected an object with the key 't', got an object with the keys ["c"]`],
  ["adjacent", { t: null }, "t: Expected a variant's name, got null"],
  ["adjacent", { t: "Busy" }, "c: Variant 'Busy' needs a payload"],
  ["untagged", 7, 'None of the untagged variants ["Idle","Busy"] fits 7'],
])("%s: the message for %j", (tagging, json, message) => {
  expect(faultOf(serde(Any, variants, taggings[tagging]), json).message).toBe(message);
});

test("an error has its path and reason as fields, through nested enums", () => {
  const error = faultOf(serde(Any, { Outer: serde(Any, variants) }), { Outer: { Idle: 0 } });
  expect(error).toBeInstanceOf(Error);
  expect({ ...error }).toEqual({
    name: "DecodeError",
    path: ["Outer", "Idle"],
    reason: "Expected no payload, got 0",
  });
});

describe("a user's codec", () => {
  const withDecode = (decode) =>
    serde(Any, { Outer: serde(Any, { At: { encode: String, decode } }) });
  const json = { Outer: { At: 1 } };

  test.each([
    ["no date", "Outer.At: no date"],
    [new Error("no date"), "Outer.At: no date"],
    [{ message: "no date", path: [2], cause: "other" }, "Outer.At.2: no date"],
    [{ message: 1, path: "/" }, 'Outer.At: {"message":1,"path":"/"}'],
    [null, "Outer.At: null"],
  ])("may fail with anything, case %#", (cause, message) => {
    const error = faultOf(
      withDecode(() => Err(cause)),
      json,
    );
    expect(error.message).toBe(message);
    expect(error.cause).toBe(cause);
  });

  test("must return a Result", () => {
    expect(messageOf(() => withDecode(() => {}).decode(json))).toBe(
      "serde: a codec's decode must return a Result, got undefined",
    );
  });

  test("may throw, which passes through and leaves later calls unharmed", () => {
    const boom = new Error("boom");
    for (let i = 0; i < 300; i++)
      expect(thrownBy(() => withDecode(throwing(boom)).decode(json))).toBe(boom);
    expect(withDecode(Ok).decode(json)).toStrictEqual(Ok(Any.Outer(Any.At(1))));
  });
});

test("an async schema is named as the fault", () => {
  const wire = serde(Any, { Busy: z.number().refine(async () => true) });
  expect(faultOf(wire, { Busy: 1 }).message).toBe(
    "Busy: The payload's schema is async, and decode cannot wait for it",
  );
});

test("dangerous names are names like any other", () => {
  const rename = { Busy: "__proto__" };
  const text = '{"__proto__":{"admin":true}}';
  const wire = serde(Any, { Busy: "value" }, { rename });
  expect(JSON.stringify(wire.encode(wire.decode(JSON.parse(text)).unwrap()))).toBe(text);
  expect(faultOf(wire, { constructor: 1 }).message).toContain("Unexpected variant 'constructor'");

  const { data } = serde(Any, { Busy: "value" }, { tag: "t" })
    .decode({ t: "Busy", ...JSON.parse(text) })
    .unwrap();
  expect([JSON.stringify(data), data.admin]).toEqual([text, undefined]);

  const inherited = serde(Any, { Busy: "value" }, { tag: "t", content: "constructor" });
  expect(faultOf(inherited, { t: "Busy" }).reason).toBe("Variant 'Busy' needs a payload");
});

describe("nesting", () => {
  const direct = serde(Any, {
    Leaf: "value",
    get Neg() {
      return direct;
    },
  });
  const wrapped = serde(Any, {
    Leaf: "value",
    Neg: { encode: (value) => wrapped.encode(value), decode: (json) => wrapped.decode(json) },
  });
  const negations = (levels, leaf = 1) => nest(levels - 1, (Neg) => ({ Neg }), { Leaf: leaf });
  const arrays = (levels) => nest(levels, (item) => [0, item], null);

  test.each([direct, wrapped])("256 levels are read, and more are refused, case %#", (wire) => {
    for (const json of [
      negations(257),
      negations(100_000),
      negations(1, arrays(256)),
      negations(200, arrays(57)),
    ]) {
      expect(faultOf(wire, json).reason).toBe(TOO_DEEP);
      expect(faultOf(wire, json).message.length).toBeLessThan(200);
    }
    for (const json of [negations(256), negations(200, arrays(56))]) {
      expect(wire.encode(wire.decode(json).unwrap())).toEqual(json);
    }
  });

  test("an untagged variant that holds its own enum ends", () => {
    const wire = serde(
      Any,
      {
        get Self() {
          return wire;
        },
      },
      taggings.untagged,
    );
    expect(faultOf(wire, 1).reason).toBe(TOO_DEEP);
  });

  test("siblings are not levels", () => {
    const list = { encode: String, decode: (items) => Result.all(items.map(direct.decode)) };
    expect(serde(Any, { List: list }).decode({ List: new Array(1000).fill({ Leaf: 1 }) }).tag).toBe(
      "Ok",
    );
  });

  test("untagged variants that backtrack decode each part once", () => {
    let calls = 0;
    const linked = (mark) => ({
      encode: String,
      decode(json) {
        if (++calls > 2000) throw new Error("The work is not linear");
        return json.next
          ? wire.decode(json.next).andThen((next) => (json[mark] ? Ok(next) : Err("no")))
          : Err("no");
      },
    });
    const wire = serde(Any, { End: z.string(), A: linked("a"), B: linked("b") }, taggings.untagged);
    const chain = (levels, end) => nest(levels, (next) => ({ b: true, next }), end);
    expect(wire.decode(chain(200, "end")).unwrap().tag).toBe("B");
    expect(faultOf(wire, chain(200, 7)).reason).toStartWith("None of the untagged");
    expect(faultOf(wire, chain(1000, "end")).reason).toBe(TOO_DEEP);
  });

  test.each([1, null])("untagged variants share no payload between two of %p", (item) => {
    const boxed = serde(
      Any,
      { Box: { encode: String, decode: (json) => Ok([json]) } },
      taggings.untagged,
    );
    const list = { encode: String, decode: (items) => Result.all(items.map(boxed.decode)) };
    const [first, second] = serde(Any, { List: list })
      .decode({ List: [item, item] })
      .unwrap().data;
    expect(first).toStrictEqual(second);
    expect(first.data).not.toBe(second.data);
  });
});

describe.each(Object.entries(taggings))("%s, on generated input", (_, options) => {
  const wire = serde(
    Any,
    {
      ...variants,
      Free: v.looseObject({ any: v.unknown() }),
      Inner: serde(Any, variants),
    },
    options,
  );

  test("values survive the round trip", () => {
    const value = fc.oneof(
      fc.constant(Any.Idle()),
      fc.array(fc.integer()).map((ids) => Any.Busy({ ids })),
      jsonWith("t", "c").map((any) => Any.Free({ any })),
    );
    return forAll([value], (given) => {
      expect(asJson(wire.decode(asJson(wire.encode(given))))).toEqual(asJson(Ok(given)));
    });
  });

  test("any JSON gives a Result with a short message", () =>
    forAll(
      [jsonWith("t", "c", "Idle", "Busy", "Inner", "ids", "x".repeat(5000))],
      (json) => {
        expect(
          wire.decode(json).mapOrElse(
            (error) => error.message.length,
            () => 0,
          ),
        ).toBeLessThan(500);
      },
      300,
    ));
});
