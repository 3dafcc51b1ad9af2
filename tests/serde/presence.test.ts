import { describe, expect, test } from "bun:test";
import { None, Ok, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  nullable,
  option,
  optional,
  required,
  struct,
  unchecked,
  withDefault,
} from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import { messageOf } from "../support/thrown.js";
import { Level, Point } from "./builders.js";
import { faultOf } from "./faults.js";
import { untagged } from "./untagged.js";

const int = z.int();
const any = unchecked();
const { Low } = Level.self;

const expectBothWays = (codec, value, json) => {
  expect(codec.encode(value)).toStrictEqual(json);
  expect(codec.decode(json)).toStrictEqual(Ok(value));
};

describe.each([[false], [true], [["a"]]])("with skipNone: %j", (skipNone) => {
  const holding = (a) => struct({ a }, { skipNone });

  test.each([nullable(int), int.nullable(), any, required(nullable(int))])(
    "a patch keeps its three states, case %#",
    (inner) => {
      for (const a of [optional(inner), lazy(() => optional(inner))]) {
        for (const json of [{}, { a: null }, { a: 1 }]) expectBothWays(holding(a), json, json);
        expect(holding(a).encode({ a: undefined })).toStrictEqual({});
      }
    },
  );

  test("a required field is written, and must be read", () => {
    expectBothWays(holding(required(option(int))), { a: None() }, { a: null });
    for (const inner of [z.null(), z.unknown(), int.default(1), option(int), optional(int)]) {
      expect(faultOf(holding(required(inner)), {}).message).toBe("a: Missing field 'a'");
    }
  });

  test.each([
    [withDefault(option(int), () => Some(5)), None()],
    [withDefault(option(option(int)), () => Some(Some(5))), None()],
    [withDefault(nullable(int), () => 5), null],
    [option(withDefault(int, () => 5)), None()],
    [option(option(withDefault(int, () => 5))), None()],
    [int.nullable().default(5), null],
  ])("none is written where a default would take its place, case %#", (a, none) => {
    expectBothWays(holding(a), { a: none }, { a: null });
  });
});

test("only a missing field takes the default, which is made anew each time", () => {
  const Task = struct({ levels: withDefault(list(Level), () => []), id: int });
  const [first, second] = [1, 2].map((id) => Task.decode({ id }).unwrap().levels);
  expect(first).toEqual([]);
  expect(first).not.toBe(second);
  expect(faultOf(Task, { levels: null, id: 1 }).message).toBe(
    "levels: Expected an array, got null",
  );
  expect(faultOf(struct({ a: optional(int) }), { a: null }).path).toEqual(["a"]);
  expect(struct({ a: withDefault(Level, Low) }).decode({})).toStrictEqual(Ok({ a: Low() }));
});

test("undefined is null where that fits, and else missing", () => {
  const fields = { a: optional(nullable(int)), b: optional(int), c: withDefault(int, () => 5) };
  for (const skipNone of [false, true]) {
    const value = struct(fields, { skipNone }).decode({ a: undefined, b: undefined, c: undefined });
    expect(value).toEqual(Ok({ a: null, c: 5 }));
  }
  expect(list(optional(int)).encode([undefined, 1])).toStrictEqual([null, 1]);
});

test.each([5, [], Level, z.string()].map((make) => [make]))(
  "a default is a function, case %#",
  (make) => {
    expect(() => withDefault(any, make)).toThrow("needs a function that returns the default");
  },
);

test("each of them can be flattened", () => {
  const flat = (inner) => struct({ inner, rest: any }, { flatten: ["inner", "rest"] });
  for (const inner of [optional(Point), required(Point), withDefault(Point, Object)]) {
    expectBothWays(flat(inner), { inner: { x: 1, y: 2 }, rest: { z: 3 } }, { x: 1, y: 2, z: 3 });
  }
  expectBothWays(flat(optional(Point)), { rest: { z: 3 } }, { z: 3 });
});

test("a required option cannot go beside an internal tag", () => {
  const Tagged = createSerdeEnum({ A: required(nullable(Point)) }, { tag: "t" });
  expect(() => Tagged.encode(Tagged.self.A(null))).toThrow("cannot hold an Option");
});

describe("a missing option", () => {
  const expectMissing = (inner, content) => {
    const value = struct({ a: option(inner), b: nullable(inner) })
      .decode({})
      .unwrap();
    expect(value).toStrictEqual({ a: content === null ? None() : Some(content), b: content });
  };

  test.each([
    int.default(5),
    int.prefault(5),
    int.default(5).nullable().readonly(),
    z
      .string()
      .default("hello")
      .transform(({ length }) => length),
    z.lazy(() => int.default(5)),
    z3.number().default(5).refine(Boolean),
    v.pipe(v.optional(v.number(), 5), v.integer()),
  ])("is none though its content is a schema with a default, case %#", (inner) => {
    expectMissing(inner, null);
    for (const [a, none] of [
      [option(inner), None()],
      [nullable(inner), null],
      [option(option(inner)), None()],
    ]) {
      const Sparse = struct({ a }, { skipNone: true });
      expectBothWays(Sparse, { a: none }, {});
      expect(Sparse.decode({ a: null })).toStrictEqual(Ok({ a: none }));
    }
  });

  test.each([withDefault(int, () => 5), lazy(() => withDefault(int.default(1), () => 5))])(
    "holds what withDefault gives its content, case %#",
    (inner) => expectMissing(inner, 5),
  );

  test.each([
    int.catch(5),
    z.coerce.number(),
    z.preprocess((json) => json ?? 5, int),
    int.nullable().default(null),
    v.nullable(v.number(), 5),
    z.object({ a: int.default(5) }),
    { encode: String, decode: () => Ok(5) },
  ])("is none if its content states no default, case %#", (inner) => expectMissing(inner, null));
});

describe("under skipNone", () => {
  const sparse = (a) => struct({ a }, { skipNone: true });

  test.each([
    [option(option(int)), None(), Some(None())],
    [lazy(() => option(lazy(() => option(int)))), None(), Some(None())],
    [withDefault(option(option(int)), None), None(), Some(None())],
    [option(nullable(int)), None(), Some(null)],
    [option(int.nullable()), None(), Some(null)],
    [option(z.union([int, z.null()])), None(), Some(null)],
    [option(z3.number().nullable()), None(), Some(null)],
    [option(required(z.null())), None(), Some(null)],
    [nullable(option(int)), null, None()],
  ])("null is the content's own none, case %#", (a, missing, cleared) => {
    expectBothWays(sparse(a), { a: missing }, {});
    expectBothWays(sparse(a), { a: cleared }, { a: null });
  });

  test.each([int, Level, z.coerce.number(), any, z.unknown(), z.json()])(
    "null is None for all other content, as in serde, case %#",
    (inner) => expect(sparse(option(inner)).decode({ a: null })).toStrictEqual(Ok({ a: None() })),
  );
});

describe("a missing () is read only where nothing else fits", () => {
  const tagOf = (codec, json) => codec.decode(json).unwrap().tag;
  const B = struct({ sample: int });

  test.each([z.null(), z3.null(), v.null(), lazy(() => z.null())])("case %#", (done) => {
    const A = struct({ done });
    for (const first of [A, untagged({ A }), struct({ A }, { flatten: ["A"] })]) {
      const Either = untagged({ A: first, Again: first, B });
      const tags = [{ sample: 1 }, { done: null, sample: 1 }, {}].map((json) =>
        tagOf(Either, json),
      );
      expect(tags).toEqual(["B", "A", "A"]);
    }
  });

  test("a tagged variant gives way too", () => {
    const Either = createSerdeEnum(
      { A: struct({ done: z.null() }), B },
      { tag: "t", untagged: ["B"] },
    );
    expect([tagOf(Either, { t: "A", sample: 1 }), tagOf(Either, { t: "A" })]).toEqual(["B", "A"]);
  });

  test("a sibling's guess is not held against a variant, nor forgotten", () => {
    const A = struct({ done: z.null(), next: untagged({ B, Any: "value" }) });
    expect(A.decode({ next: { sample: 1 } }).unwrap().next.tag).toBe("B");
    expect(tagOf(untagged({ A, B }), { next: { sample: 1 }, sample: 1 })).toBe("B");
  });

  test("unless skipNone names it", () => {
    const A = struct({ done: z.null() }, { skipNone: ["done"] });
    expect(tagOf(untagged({ A, B }), { sample: 1 })).toBe("A");
  });
});

describe("a codec inside a validator's schema is refused with what to write", () => {
  const advice = "serde: a codec cannot go inside a validator's schema: put it in optional,";

  test.each([
    () => z.optional(Level),
    () => z.array(Level).nullable(),
    () => z.union([z.string(), Level]),
    () => z.tuple([Level]),
    () => z3.optional(Level),
    () => z3.array(Level),
    () => v.optional(Level),
    () => v.object({ a: v.array(Level) }),
  ])("in the definition, case %#", (make) => {
    expect(messageOf(() => struct({ a: make() }))).toStartWith(advice);
  });

  test.each([z.lazy(() => z.object({ a: Level })), z.object({ a: z.lazy(() => Level) })])(
    "or at its first use, case %#",
    (schema) => {
      expect(messageOf(() => list(schema).decode([{ a: "Low" }]))).toStartWith(advice);
      expect(messageOf(() => list(schema).encode([{ a: Low() }]))).toStartWith(advice);
    },
  );
});

test("each of them names its place if it is given no description", () => {
  expect(() => optional(1)).toThrow("serde: an optional field must be");
  expect(() => required(1)).toThrow("serde: a required field must be");
  expect(() => withDefault(1, Number)).toThrow("serde: a field with a default must be");
});

test("an optional codec has the mark that its type claims", () => {
  expect(optional(int).isOptional).toBe(true);
});

test("a missing option is None where its content's default is null", () => {
  const codec = struct({ a: option(withDefault(nullable(int), () => null)) });
  expect(codec.decode({})).toStrictEqual(Ok({ a: None() }));
});

test.each([
  [z.null(), null],
  [optional(int), undefined],
])("a payload of no fields beside an internal tag is no guess, case %#", (A, data) => {
  const Tagged = createSerdeEnum({ A }, { tag: "t" });
  const value = untagged({ Tagged, Any: any }).decode({ t: "A" }).unwrap();
  expect([value.tag, value.data.data]).toStrictEqual(["Tagged", data]);
});

test("an option is not read from beside an internal tag, since it is never written there", () => {
  const Tagged = createSerdeEnum({ A: nullable(Point) }, { tag: "t" });
  expect(Tagged.decode({ t: "A" }).isErr()).toBe(true);
});

describe("skipNone leaves out only none that is written as null", () => {
  const holding = (a) => struct({ a }, { skipNone: ["a"] });

  test("so neither a unit variant, nor none that has a word of its own", () => {
    const Empty = untagged({ A: "unit" });
    expectBothWays(holding(Empty), { a: Empty.self.A() }, { a: null });
    const worded = { encode: () => "nothing", decode: () => Ok(null) };
    expectBothWays(holding(worded), { a: null }, { a: "nothing" });
  });

  test.each([z.any(), z.custom()])("and null is None beside all JSON, case %#", (content) => {
    expect(holding(option(content)).decode({ a: null })).toStrictEqual(Ok({ a: None() }));
  });

  test("and wasm-bindgen's undefined is None beside a default, as null is", () => {
    const codec = holding(withDefault(option(option(int)), () => Some(Some(5))));
    expect(codec.decode({ a: undefined })).toStrictEqual(Ok({ a: None() }));
  });
});
