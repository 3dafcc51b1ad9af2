// What `decode` accepts beyond serde, and which of two such readings it prefers.
import { describe, expect, test } from "bun:test";
import { None, Ok, Some } from "iron-enum";
import {
  createSerdeEnum,
  list,
  option,
  optional,
  record,
  struct,
  unchecked,
  withDefault,
} from "iron-enum/serde";
import { z } from "zod";
import { faultOf } from "./faults.js";
import { untagged } from "./untagged.js";

const int = z.int();
const plain = (codec, json) => JSON.parse(JSON.stringify(codec.decode(json).unwrap()));
const flattening = (fields, ...flatten) => struct(fields, { flatten });

describe("an untagged enum", () => {
  const Sure = struct({});
  const MissingUnit = struct({ a: z.null() });
  const LastResort = struct({ items: list(optional(int)) });
  const json = { items: [null] };

  test("takes a guess if nothing else fits", () => {
    expect(untagged({ MissingUnit }).decode(json).unwrap().data).toStrictEqual({ a: null });
    expect(untagged({ LastResort }).decode(json).unwrap().data).toStrictEqual({
      items: [undefined],
    });
  });

  test.each([
    [{ LastResort, MissingUnit, Sure }, "Sure"],
    [{ LastResort, MissingUnit }, "MissingUnit"],
    [{ MissingUnit, LastResort }, "MissingUnit"],
    [{ First: LastResort, Second: LastResort }, "First"],
    [{ Inner: untagged({ MissingUnit }), Sure }, "Sure"],
  ])("prefers the first of the best readings, case %#", (variants, tag) => {
    expect(untagged(variants).decode(json).unwrap().tag).toBe(tag);
  });
});

describe("a flattened option", () => {
  const inner = option(struct({ a: z.null(), b: int }));

  test("is none where its content does not fit, or lacks a ()", () => {
    const codec = flattening({ inner }, "inner");
    expect(codec.decode({ a: null, b: "x" })).toStrictEqual(Ok({ inner: None() }));
    expect(codec.decode({ b: 1 })).toStrictEqual(Ok({ inner: None() }));
  });

  test("is some where another field has taken its null, and only its own", () => {
    const codec = flattening({ a: unchecked(), c: unchecked(), inner }, "inner");
    expect(codec.decode({ a: null, b: 1, c: 1 }).unwrap().inner).toEqual(Some({ a: null, b: 1 }));
    expect(codec.decode({ a: 1, b: 1, c: null }).unwrap().inner).toEqual(None());
  });

  test("is none where it has only a neighbour's rival key to show", () => {
    const user = option(struct({ userID: optional(int) }, { renameAll: "snake_case" }));
    const codec = flattening({ user, rest: record(int) }, "user", "rest");
    expect(codec.decode({ user_id: 1 })).toStrictEqual(Ok({ user: None(), rest: { user_id: 1 } }));
    expect(codec.decode({ n: 1 })).toStrictEqual(Ok({ user: Some({}), rest: { n: 1 } }));
  });
});

describe("a payload that is not there", () => {
  test("beside an adjacent tag is none, and no default", () => {
    const adjacent = (A) => createSerdeEnum({ A }, { tag: "t", content: "c" });
    const five = withDefault(option(int), () => Some(5));
    expect(adjacent(five).decode({ t: "A" }).unwrap().data).toStrictEqual(None());
    expect(faultOf(adjacent(int.default(5)), { t: "A" }).message).toBe(
      "c: Variant 'A' needs a payload",
    );
  });

  test("beside an internal tag is (), which leaves other keys to a neighbour", () => {
    const kind = createSerdeEnum({ A: z.null() }, { tag: "t" });
    expect(plain(kind, { t: "A" })).toEqual({ tag: "A", data: null });
    expect(
      plain(flattening({ kind, rest: record(int) }, "kind", "rest"), { t: "A", n: 1 }),
    ).toEqual({ kind: { tag: "A", data: null }, rest: { n: 1 } });
    expect(kind.decode({ t: "A", n: 1 }).isErr()).toBe(true);
  });
});

test("a flattened enum with untagged variants finds a tagged one among other keys", () => {
  const kind = createSerdeEnum({ A: int, Other: z.string() }, { untagged: ["Other"] });
  const codec = flattening({ kind, rest: struct({ b: int }) }, "kind", "rest");
  expect(plain(codec, { A: 1, b: 2 })).toEqual({ kind: { tag: "A", data: 1 }, rest: { b: 2 } });
});

test("an untagged enum tries no variant after one that fits without a guess", () => {
  const tried = [];
  const variant = (tag) => ({ encode: String, decode: () => Ok(tried.push(tag)) });
  untagged({ A: variant("A"), B: variant("B") }).decode(1);
  expect(tried).toEqual(["A"]);
});
