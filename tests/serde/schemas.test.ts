import { describe, expect, test } from "bun:test";
import { None, Ok, Option, Result } from "iron-enum";
import { createSerdeEnum, lazy, list, serde, struct, tuple, unchecked } from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { messageOf } from "../support/thrown.js";
import { faultOf } from "./faults.js";

const codecOf = (schema) => lazy(() => schema);

describe("a Zod codec runs backwards on encode", () => {
  const convert = { decode: (n) => new Date(n * 1000), encode: (date) => date.getTime() / 1000 };
  const at = z.codec(z.number(), z.date(), convert);
  const date = new Date(5000);
  const length = z.string().transform((text) => text.length);
  const Tree = z.object({
    at,
    get kids() {
      return z.array(Tree);
    },
  });
  const endless = () => z.object({ at, next: z.lazy(endless).optional() });

  test("as a variant's description", () => {
    const Event = createSerdeEnum({ At: at });
    expect(Event.encode(Event.decode({ At: 1700000000 }).unwrap())).toEqual({ At: 1700000000 });
  });

  test.each([
    [mini.object({ at: mini.codec(mini.number(), mini.date(), convert) }), { at: 5 }],
    [z.object({ a: z.object({ at: at.nullable() }) }), { a: { at: 5 } }],
    [z.object({}).catchall(at), { a: 5 }],
    [z.array(at), [5]],
    [z.tuple([at]), [5]],
    [z.tuple([], at), [5]],
    [z.record(z.string(), at), { a: 5 }],
    [z.union([z.string(), at]), 5],
    [z.object({ at }).and(z.object({})), { at: 5 }],
    [z.object({}).and(z.object({ at })), { at: 5 }],
    [z.number().pipe(at), 5],
    [at.pipe(z.date()), 5],
    [z.lazy(() => at), 5],
    [Tree, { at: 5, kids: [{ at: 6, kids: [] }] }],
    [z.stringbool(), "true"],
  ])("inside any schema, case %#", (schema, json) => {
    const codec = codecOf(schema);
    expect(codec.encode(codec.decode(json).unwrap())).toEqual(json);
  });

  test("in a schema that a function makes anew at each level", () => {
    expect(codecOf(endless()).encode({ at: date, next: { at: date } })).toEqual({
      at: 5,
      next: { at: 5 },
    });
  });

  test("beside a transform, which is passed through", () => {
    const item = z.object({ at, length, made: at.transform(String), maybe: at.optional() });
    const { encode } = codecOf(z.lazy(() => z.array(item.nullish())));
    expect(encode([{ at: date, length: 3, made: "x" }, null, undefined, 7])).toStrictEqual([
      { at: 5, length: 3, made: "x" },
      null,
      undefined,
      7,
    ]);
    expect(codecOf(item.loose()).encode({ at: date, more: 1 })).toEqual({ at: 5, more: 1 });
    expect(list(z.tuple([at, length]).nullish()).encode([null, undefined])).toEqual([null, null]);
    expect(encode("no list")).toBe("no list");
    expect(() => codecOf(z.tuple([at, length])).encode([date, 3])).toThrow("unidirectional");
  });

  test("and names a value that it cannot write", () => {
    const late = z.codec(z.number(), z.number(), { decode: Number, encode: async () => 1 });
    expect(
      [at, z.object({ at }), late].map((schema) =>
        messageOf(() => codecOf(schema).encode(schema === late ? 1 : { at: 1 })),
      ),
    ).toEqual([
      'serde: cannot encode {"at":1}: its Zod schema refuses it',
      'serde: cannot encode {"at":1}: its Zod schema refuses it at ["at"]',
      "serde: cannot encode 1: its Zod codec is async",
    ]);
  });

  test("but a schema without one passes a value through, unchecked", () => {
    const value = { a: "x", more: 1 };
    expect(codecOf(z.object({ a: z.number() })).encode(value)).toBe(value);
  });
});

test.each([
  [z.string(), 1],
  [z.string().min(2), "a"],
  [z.email(), "a"],
  [z.number(), Number.NaN],
  [z.number(), "1"],
  [z.number(), Number.POSITIVE_INFINITY],
  [z.int(), 0.5],
  [z.int(), 2 ** 53],
  [z.int(), -(2 ** 53)],
  [z.int32(), 2 ** 31],
  [z.int32(), -(2 ** 31) - 1],
  [z.uint32(), 2 ** 32],
  [z.uint32(), -1],
  [z.number().int(), 0.5],
  [z.int().min(0).max(255), -1],
  [z.int().min(0).max(255), 256],
  [z.int().positive(), 0],
  [z.int().multipleOf(2), 1],
  [z.float32(), 1e39],
  [z.literal("a"), "b"],
  [z.enum({ 1: "A", A: 1 }), "A"],
  [z.boolean(), "true"],
  [z.boolean().refine(Boolean), false],
  [z.bigint(), 1],
])("a leaf is refused as Zod refuses it, case %#", (schema, json) => {
  expect(faultOf(list(schema), [json]).reason).toBe(schema.safeParse(json).error.issues[0].message);
});

test("a leaf is read as Zod reads it", () => {
  const leaves = struct({ a: z.boolean(), b: z.string().trim(), c: z.coerce.number() });
  expect(leaves.decode({ a: false, b: " b ", c: "1" })).toEqual(Ok({ a: false, b: "b", c: 1 }));
});

test.each([
  [z.string(), "a"],
  [z.number(), 1],
  [z.number(), 1.5],
  [z.int(), 2 ** 53 - 1],
  [z.int(), 1 - 2 ** 53],
  [z.int32(), -(2 ** 31)],
  [z.uint32().min(1).max(255), 255],
  [z.literal("a"), "a"],
  [z.enum(["a", "b"]), "b"],
  [z.boolean(), false],
])("a bare Zod leaf costs a call only to word its fault, case %#", (schema, json) => {
  const seen = [];
  const standard = schema["~standard"];
  const validate = (given) => seen.push(given) && standard.validate(given);
  const watched = { _zod: schema._zod, "~standard": { ...standard, validate } };
  expect(faultOf(list(watched), [json, json, null]).path).toEqual([2]);
  expect(seen).toEqual([null]);
});

test("what a Zod callback throws is a fault of the input", () => {
  const big = z.string().transform(() => {
    throw new Error("no integer");
  });
  expect(faultOf(list(big), ["x"]).message).toBe("0: The schema threw Error: no integer");
});

test.each([
  v.pipeAsync(
    v.number(),
    v.checkAsync(async () => true),
  ),
  z.codec(z.number(), z.number(), { decode: async () => 1, encode: Number }),
])("an async schema is not said to have thrown, case %#", (schema) => {
  expect(faultOf(codecOf(schema), 1).message).toStartWith("The payload's schema is async");
});

describe("from serde-wasm-bindgen", () => {
  const read = (schema, json) => codecOf(schema).decode(json).unwrap();
  const map = new Map([["a", 1]]);

  test("undefined is null", () => {
    for (const unit of ["value", z.null(), z.unknown(), { encode: String, decode: Ok }]) {
      const result = serde(Result(), { Ok: unit, Err: "value" });
      expect(result.decode({ Ok: undefined })).toStrictEqual(Ok(Ok(null)));
    }
    const maybe = serde(Option(), { None: "unit", Some: "value" }, { untagged: true });
    expect(maybe.decode(undefined)).toStrictEqual(Ok(None()));
    expect(faultOf(codecOf(z.string()), undefined).reason).toEndWith("received null");
    expect(faultOf(createSerdeEnum({}, { tag: "t" }), { t: undefined }).reason).toEndWith(
      "got null",
    );
  });

  test("a schema of JSON gets JSON, and the input stays as it is", () => {
    const schema = z.object({
      a: z.array(z.number().nullable()),
      b: z.record(z.string(), z.number()),
    });
    const json = Object.freeze({ a: Object.freeze([undefined, 1, undefined]), b: map });
    expect(read(schema, json)).toStrictEqual({ a: [null, 1, null], b: { a: 1 } });
    expect(read(z.object({ a: z.null(), b: z.number() }), { a: undefined, b: 1 })).toEqual({
      a: null,
      b: 1,
    });
    expect(read(z.object({ a: z.number().optional() }), map)).toEqual({ a: 1 });
    expect(faultOf(codecOf(schema), { a: [undefined], b: new Map([["x", ""]]) }).path).toEqual([
      "b",
      "x",
    ]);
  });

  test("a schema that is written for a Map or undefined gets it", () => {
    expect(read(z.string().optional(), undefined)).toBeUndefined();
    expect(read(z.object({ a: z.string().nullish() }), { a: undefined })).toStrictEqual({
      a: undefined,
    });
    expect(read(z.map(z.string(), z.number()), map)).toStrictEqual(map);
    for (const description of [z.any(), unchecked(), { encode: String, decode: Ok }]) {
      expect(read(description, map)).toBe(map);
    }
    expect(struct({ b: unchecked(), a: z.void() }).decode({ a: undefined, b: 1 })).toStrictEqual(
      Ok({ a: undefined, b: 1 }),
    );
  });

  test("a schema is asked once about JSON, and other objects are left alone", () => {
    const seen = [];
    const json = [Number.NaN, new Uint8Array(2), new Map([[1, undefined]]), { a: null }];
    codecOf(z.custom((given) => !seen.push(given))).decode(json);
    expect(seen).toHaveLength(1);
    expect(seen[0]).toBe(json);
  });
});

test("a codec is found among the keys and values of a validator's record too", () => {
  const codec = unchecked();
  const schemas = [z.map(codec, z.int()), v.record(codec, v.number()), v.record(v.string(), codec)];
  for (const schema of schemas) {
    expect(() => list(schema)).toThrow("list, tuple, record, struct or lazy from iron-enum/serde");
  }
});

test("a definition runs no getter and no lazy schema, which may name what does not exist yet", () => {
  const codec = tuple(
    z.lazy(() => Later),
    v.object({
      get a() {
        return Last;
      },
    }),
  );
  const [Later, Last] = [z.int(), v.number()];
  expect(codec.decode([1, { a: 2 }])).toEqual(Ok([1, { a: 2 }]));
});

test("a schema's default is no guess", () => {
  const variants = { A: struct({ a: z.int().default(5) }), B: "value" };
  expect(createSerdeEnum(variants, { untagged: true }).decode({}).unwrap().tag).toBe("A");
});

test("a missing field is not coerced, also behind a pipe", () => {
  const a = z.coerce.string().pipe(z.string());
  expect(faultOf(struct({ a }), {}).message).toBe("a: Missing field 'a'");
});

test("a Zod schema that takes only some values still has its say on them", () => {
  const schema = z.literal("a").transform((text) => text.length);
  expect(list(schema).decode(["a"])).toEqual(Ok([schema.parse("a")]));
});
