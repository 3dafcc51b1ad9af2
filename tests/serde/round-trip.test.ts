import { describe, expect, test } from "bun:test";
import { IronEnum, None, Ok, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  map,
  nullable,
  option,
  optional,
  record,
  required,
  struct,
  tuple,
  unchecked,
  withDefault,
} from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import { nest } from "../support/property.js";
import { messageOf, throwing } from "../support/thrown.js";
import { Level, Point } from "./builders.js";
import { faultOf } from "./faults.js";
import { tryRoundTrips } from "./round-trip.js";
import { untagged } from "./untagged.js";

const Any = IronEnum();
const int = z.int();

const expectWhole = (codec, value, json) => {
  expect(codec.encode(value)).toStrictEqual(json);
  expect(codec.decode(json).unwrap()).toEqual(value);
};

test("decode reads whatever encode writes", () => {
  const count = Number(process.env.CODECS ?? 1200);
  const { read, refused } = tryRoundTrips(count, 7);
  expect(refused.slice(0, 3)).toEqual([]);
  expect(read).toBeGreaterThan(count);
});

describe.each(
  [
    optional(int),
    int.optional(),
    v.optional(v.number()),
    z.void(),
    lazy(() => optional(Point)),
  ].map((maybe) => [maybe]),
)("undefined, case %#", (maybe) => {
  test("is null where it cannot be left out", () => {
    expectWhole(list(maybe), [undefined], [null]);
    expectWhole(tuple(maybe), [undefined], [null]);
    expectWhole(record(maybe), { a: undefined }, { a: null });
    expectWhole(map(int, maybe), new Map([[1, undefined]]), { 1: null });
    expectWhole(createSerdeEnum({ A: maybe }), Any.A(), { A: null });
    expectWhole(createSerdeEnum({ A: maybe }, { tag: "t", content: "c" }), Any.A(), {
      t: "A",
      c: null,
    });
    expectWhole(untagged({ A: maybe }), Any.A(), null);
    expectWhole(
      lazy(() => maybe),
      undefined,
      null,
    );
    expectWhole(struct({ a: required(maybe) }), {}, { a: null });
  });

  test.each([false, true, ["a"]].map((each) => [each]))(
    "is left out of a struct with skipNone: %j",
    (skipNone) => {
      const holding = (a) => struct({ a }, { skipNone });
      expectWhole(holding(maybe), {}, {});
      expect(faultOf(holding(maybe), { a: null }).path).toEqual(["a"]);
      const Defaulted = holding(withDefault(maybe, () => undefined));
      expectWhole(Defaulted, {}, {});
      expect(Defaulted.decode({ a: null })).toEqual(Ok({}));
      // Here a missing field would come back as the default.
      expectWhole(holding(withDefault(maybe, () => 5)), {}, { a: null });
    },
  );

  test("gives way to any other reading of null", () => {
    expect(untagged({ A: maybe, B: "unit" }).decode(null).unwrap().tag).toBe("B");
    const Guesses = untagged({ A: struct({ a: list(maybe) }), B: struct({ done: z.null() }) });
    expect(Guesses.decode({ a: [null] }).unwrap().tag).toBe("B");
    expect(struct({ a: option(maybe) }, { skipNone: true }).decode({ a: null })).toEqual(
      Ok({ a: None() }),
    );
    expect(faultOf(struct({ a: untagged({ A: maybe }) }), {}).reason).toBe("Missing field 'a'");
  });
});

test.each([
  [int, 5],
  [nullable(int), 5],
  [list(int), [5]],
  [unchecked(), 5],
  [{ encode: String, decode: (json) => Ok(Number(json)) }, 5],
])("a missing field with a default is left out, case %#", (inner, fallback) => {
  const field = withDefault(inner, () => fallback);
  for (const a of [field, lazy(() => field)]) {
    for (const skipNone of [false, true]) {
      const codec = struct({ a }, { skipNone });
      expect(codec.encode({})).toStrictEqual({});
      expect(codec.decode({})).toEqual(Ok({ a: fallback }));
    }
  }
});

test("a codec that has its own word for undefined keeps it beside a default", () => {
  const a = {
    encode: (n) => n ?? "none",
    decode: (json) => Ok(json === "none" ? undefined : json),
  };
  expectWhole(struct({ a: withDefault(a, () => 5) }), {}, { a: "none" });
});

test("undefined in a nullable is not left to a default", () => {
  const a = withDefault(nullable(int.optional()), () => 5);
  expect(struct({ a }).encode({})).toStrictEqual({ a: null });
});

test.each([
  required(optional(z.coerce.number())),
  withDefault(optional(z.coerce.number()), () => 5),
  lazy(() => required(optional(z.coerce.number()))),
])("undefined comes back from beside a tag, though null would be coerced, case %#", (A) => {
  expectWhole(createSerdeEnum({ A }, { tag: "t" }), Any.A(), { t: "A" });
});

test("a schema that is not ready for undefined refuses null as ever", () => {
  const validate = (json) => ({ issues: [{ message: json === null ? "no" : json.length }] });
  const schema = { "~standard": { version: 1, vendor: "mine", validate } };
  expect(faultOf(list(schema), [null]).message).toBe("0: no");
});

test("only a field with a default can be missing", () => {
  expect(() => list(withDefault(Point, Object)).encode([undefined])).toThrow("expected an object");
});

test("an unchecked null that skipNone leaves out comes back", () => {
  expectWhole(struct({ a: unchecked() }, { skipNone: ["a"] }), { a: null }, {});
});

describe("a map's key", () => {
  test.each([1e20, -1e20, 2 ** 53, 2 ** 60, 1e21, Number.MAX_VALUE])("%p comes back", (key) => {
    expectWhole(map(z.number(), int), new Map([[key, 1]]), { [key]: 1 });
  });

  test("past 2^53 is a bigint where one fits, and no integer", () => {
    const json = { "100000000000000000000": 1 };
    expect(
      untagged({ A: map(z.number(), int), B: map(z.bigint(), int) })
        .decode(json)
        .unwrap().tag,
    ).toBe("B");
    expect(faultOf(map(int, int), json).path).toEqual(Object.keys(json));
  });

  test.each([int, z.number(), z.bigint(), createSerdeEnum({ A: "unit" }, { repr: { A: 0 } })])(
    "is not the integer -0, case %#",
    (key) => expect(faultOf(map(key, int), { "-0": 1 }).path).toEqual(["-0"]),
  );

  test("may be the float -0.0", () => {
    expect(map(z.number(), int).decode({ "-0.0": 1 })).toEqual(Ok(new Map([[0, 1]])));
  });
});

describe("flattened parts", () => {
  const flat = (fields, options) => struct(fields, { flatten: Object.keys(fields), ...options });
  const deny = { denyUnknownFields: true };
  const Strict = struct({ x: int }, deny);
  const Inside = createSerdeEnum(
    { At: Strict, Wide: struct({ w: int }), Done: z.null() },
    { tag: "t" },
  );
  const Open = createSerdeEnum({ At: int, Raw: z.string() }, { untagged: ["Raw"] });
  const names = record(z.string());

  test.each([
    [{ a: Inside }, { a: Any.At({ x: 1 }) }, { t: "At", x: 1 }],
    [{ a: untagged({ Point }) }, { a: Any.Point({ x: 1, y: 2 }) }, { x: 1, y: 2 }],
    [{ a: z.object({ x: int }) }, { a: { x: 1 } }, { x: 1 }],
    [{ a: flat({ b: lazy(() => Strict) }) }, { a: { b: { x: 1 } } }, { x: 1 }],
    [{ a: nullable(Inside) }, { a: Any.At({ x: 1 }) }, { t: "At", x: 1 }],
  ])(
    "know their own keys under denyUnknownFields, and no others, case %#",
    (fields, value, json) => {
      expectWhole(flat(fields, deny), value, json);
      expect(flat(fields, deny).decode({ ...json, w: 1 }).tag).toBe("Err");
    },
  );

  test.each([
    [
      { a: names, b: Point },
      { a: { k: "v" }, b: { x: 1, y: 2 } },
      { k: "v", x: 1, y: 2 },
    ],
    [
      { a: names, b: optional(Point) },
      { a: { k: "v" }, b: { x: 1, y: 2 } },
      { k: "v", x: 1, y: 2 },
    ],
    [
      { a: Inside, b: record(int) },
      { a: Any.At({ x: 1 }), b: { k: 2 } },
      { t: "At", x: 1, k: 2 },
    ],
    [
      { a: Inside, b: record(int) },
      { a: Any.Done(null), b: { k: 2 } },
      { t: "Done", k: 2 },
    ],
    [
      { a: Open, b: names },
      { a: Any.At(1), b: { k: "v" } },
      { At: 1, k: "v" },
    ],
    [
      { a: map(int, z.string()), b: Level },
      { a: new Map([[1, "v"]]), b: Any.High(2) },
      { 1: "v", High: 2 },
    ],
    [
      { a: Point, b: Strict },
      { a: { x: 1, y: 2 }, b: { x: 1 } },
      { x: 1, y: 2 },
    ],
    [
      { a: Point, b: z.object({ x: int }) },
      { a: { x: 1, y: 2 }, b: { x: 1 } },
      { x: 1, y: 2 },
    ],
    [
      { a: Point, b: z.null() },
      { a: { x: 1, y: 2 }, b: null },
      { x: 1, y: 2 },
    ],
    [{ a: z.object({ x: int }).nullable() }, { a: null }, {}],
    [{ a: z.coerce.number().optional() }, {}, {}],
    [
      { a: flat({ names: option(names) }, deny), b: Point },
      { a: { names: Some({ k: "v" }) }, b: { x: 1, y: 2 } },
      { k: "v", x: 1, y: 2 },
    ],
    [
      { a: flat({ names, w: struct({ w: int }) }), b: Point },
      { a: { names: { k: "v" }, w: { w: 0 } }, b: { x: 1, y: 2 } },
      { k: "v", w: 0, x: 1, y: 2 },
    ],
    [
      { a: names, b: record(int) },
      { a: { k: "v" }, b: { n: 1 } },
      { k: "v", n: 1 },
    ],
    [
      { a: option(struct({ b: list(optional(int)) })) },
      { a: Some({ b: [undefined] }) },
      { b: [null] },
    ],
  ])("are read from the keys that they wrote, case %#", (fields, value, json) => {
    expectWhole(flat(fields), value, json);
  });

  test.each([
    [
      { a: names, b: Point },
      { x: 1, y: 2, k: 3 },
    ],
    [{ a: Inside }, { t: "At", x: 1, w: 2 }],
    [{ a: Inside }, { t: "Done", w: 2 }],
    [{ a: z.object({ x: int }).nullable() }, { x: "1" }],
    [{ a: struct({ x: int }, { alias: { x: "y" } }) }, { x: 1, y: 2 }],
    [{ a: Open }, { At: "1", k: 1 }],
    [
      { a: names, b: record(int) },
      { k: "v", n: 1, other: true },
    ],
  ])("still refuse an object of which a key would be lost, case %#", (fields, json) => {
    expect(flat(fields).decode(json).tag).toBe("Err");
  });

  describe.each([z.object({ w: int }), lazy(() => struct({ w: int }))].map((each) => [each]))(
    "beside a part whose keys are not known, case %#",
    (other) => {
      test.each([
        [createSerdeEnum({ A: optional(Point) }, { tag: "t" }), Any.A(), { t: "A" }],
        [flat({ b: z.object({ x: int }).nullable() }), { b: null }, {}],
        [flat({ Inside }, deny), { Inside: Any.Wide({ w: 1 }) }, { t: "Wide" }],
      ])("pass over just the keys that it holds, case %#", (a, value, json) => {
        const codec = flat({ a, other });
        expectWhole(codec, { a: value, other: { w: 1 } }, { ...json, w: 1 });
        expect(faultOf(codec, { ...json, w: 1, x: "bad" }).path).toEqual(["x"]);
      });
    },
  );

  test("do not drop a wrong field in order to fit", () => {
    const a = struct({ x: optional(int), b: z.object({ k: int.optional() }) }, { flatten: ["b"] });
    expect(faultOf(flat({ a, b: record(int) }), { x: "bad" }).path).toEqual(["x"]);
  });

  test("do not hold both a variant's name and its alias", () => {
    const a = createSerdeEnum({ A: int }, { alias: { A: "B" } });
    expect(faultOf(flat({ a }, deny), { A: 1, B: 2 }).path).toEqual(["B"]);
    expect(flat({ names, a }).decode({ B: 2, A: 1 }).tag).toBe("Err");
  });

  test.each([
    [createSerdeEnum({ A: z.null() }, { tag: "t", content: "a" }), Any.A(null), { t: "A" }],
    [struct({ x: int, a: z.null() }), { x: 1, a: null }, { x: 1 }],
  ])("in an option share a null with another field, case %#", (content, value, json) => {
    const b = option(content);
    const Shared = struct({ a: optional(z.null()), b }, { flatten: ["b"] });
    expectWhole(Shared, { a: null, b: Some(value) }, { a: null, ...json });
    expectWhole(Shared, { a: null, b: None() }, { a: null });
    expect(Shared.decode(json)).toEqual(Ok({ b: None() }));
    const Nested = struct({ a: z.null(), c: flat({ b }) }, { flatten: ["c"] });
    expectWhole(Nested, { a: null, c: { b: Some(value) } }, { a: null, ...json });
  });

  test("in an option do not throw from decode for want of an encode", () => {
    const { decode } = record(optional(int));
    const a = option({ decode, encode: throwing(new Error("Read only")) });
    expect(flat({ a }).decode({ k: null })).toEqual(Ok({ a: None() }));
  });

  test("are read once when encode looks for a clash at each level", () => {
    let reads = 0;
    const id = { encode: Number, decode: (json) => ++reads && Ok(json) };
    const fields = { id, next: nullable(lazy(() => Node)), Inside, rest: record(unchecked()) };
    const Node = struct(fields, { flatten: ["Inside", "rest"] });
    Node.encode(nest(100, (next) => ({ id: 1, next, Inside: Any.Wide({ w: 1 }), rest: {} }), null));
    expect(reads).toBe(100);
  });

  test("own their aliases too", () => {
    const Named = struct({ x: int }, { alias: { x: "y" } });
    const Tagged = createSerdeEnum({ Named }, { tag: "t" });
    expect(flat({ names, Named }).decode({ k: "v", y: 1 })).toEqual(
      Ok({ names: { k: "v" }, Named: { x: 1 } }),
    );
    expect(flat({ Tagged }, deny).decode({ t: "Named", y: 1 })).toEqual(
      Ok({ Tagged: Any.Named({ x: 1 }) }),
    );
  });

  test("an untagged unit variant comes back from beside an internal tag", () => {
    expectWhole(createSerdeEnum({ A: untagged({ B: "unit" }) }, { tag: "t" }), Any.A(Any.B()), {
      t: "A",
    });
  });

  test("encode refuses a key that another field could not read, and only that", () => {
    const Task = struct(
      { id: int, due: optional(int), rest: record(unchecked()) },
      { flatten: ["rest"], alias: { id: "key" } },
    );
    expect(messageOf(() => Task.encode({ id: 1, rest: { key: 2 } }))).toBe(
      "serde: a flattened part writes a key that another field refuses: key: Duplicate field 'id'",
    );
    expect(() => Task.encode({ id: 1, rest: { due: "noon" } })).toThrow("refuses: due: ");
    expect(Task.encode({ id: 1, rest: { due: 2 } })).toEqual({ id: 1, due: 2 });
    expect(Task.encode({ id: "1", rest: { due: 2 } })).toEqual({ id: "1", due: 2 });
  });

  const Wider = untagged({ Narrow: struct({ x: int }), Wide: Point });
  test.each([
    [
      flat({ a: z.object({ x: int, y: int, z: int.optional() }), b: names }),
      { a: { x: 1, y: 2 }, b: { z: "v" } },
    ],
    [flat({ a: Wider, b: names }), { a: Any.Wide({ x: 1, y: 2 }), b: {} }],
    [flat({ a: option(names), b: Point }, deny), { a: Some({ k: "v" }), b: { x: 1, y: 2 } }],
    [struct({ Low: optional(int), a: Level }, { flatten: ["a"] }), { a: Any.Low() }],
  ])("encode refuses other parts that cannot be told apart, case %#", (codec, value) => {
    expect(() => codec.encode(value)).toThrow("a key that another field refuses");
  });

  test("encode does not take a wrong leaf, a toJSON or a unit variant for a clash", () => {
    const Both = flat({ a: z.object({ at: z.string().optional() }), b: record(unchecked()) });
    expect(Both.encode({ a: { at: 1 }, b: {} })).toEqual({ at: 1 });
    expect(Both.encode({ a: {}, b: { at: new Date(0) } })).toEqual({ at: new Date(0) });
    const a = untagged({ Nothing: "unit", Any: z.object({ x: int }) });
    expect(flat({ a, b: names }).encode({ a: Any.Nothing(), b: { k: "v" } })).toEqual({ k: "v" });
  });
});
