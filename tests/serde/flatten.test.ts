// Flattened parts that contend for the keys of one object.
import { describe, expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { createSerdeEnum, option, optional, record, struct } from "iron-enum/serde";
import { z } from "zod";
import { faultOf } from "./faults.js";
import { untagged } from "./untagged.js";

const int = z.int();
const text = z.string();
const deny = { denyUnknownFields: true };

/** A struct of the `named` fields, and of the flattened `parts` after them. */
const flat = (parts, named = {}, options = {}) =>
  struct({ ...named, ...parts }, { ...options, flatten: Object.keys(parts) });

describe("encode decodes what it wrote only where a key may clash", () => {
  const [x, y] = [struct({ x: int }), struct({ y: int })];
  const kind = createSerdeEnum({ A: "unit" }, { tag: "t" });
  const rest = record(int);
  const value = { id: 1, x: { x: 1 }, y: { y: 1 }, kind: kind.self.A(), rest: { n: 1 } };

  test.each([
    ["a record alone", { rest }, {}, false],
    ["a plain struct beside a record", { x, rest }, {}, false],
    ["parts whose keys are all known", { x, y, kind }, deny, false],
    ["a plain struct beside a record, with denyUnknownFields", { x, rest }, deny, true],
    ["an enum beside a record", { kind, rest }, {}, true],
  ])("%s", (_, parts, options, decodes) => {
    let hasDecoded = false;
    const id = int.refine(() => {
      hasDecoded = true;
      return true;
    });
    flat(parts, { id }, options).encode(value);
    expect(hasDecoded).toBe(decodes);
  });
});

describe("a record's key that another field refuses", () => {
  const CLASH = "a flattened part writes a key that another field refuses: due: Invalid input";
  const due = optional(int);
  const rest = record(text);
  const Empty = untagged({ A: "unit" });

  test("is a clash also if that field is a flattened struct's", () => {
    const codec = flat({ task: struct({ due }), rest });
    expect(() => codec.encode({ task: {}, rest: { due: "noon" } })).toThrow(CLASH);
  });

  test("is a clash also beside fields that are written as null", () => {
    const codec = flat({ page: option(struct({ n: int })), rest }, { due, empty: Empty });
    const value = { empty: Empty.self.A(), page: None(), rest: { due: "noon" } };
    expect(() => codec.encode(value)).toThrow(CLASH);
  });

  test("is none if it fits once it has been through JSON", () => {
    const codec = flat({ rest: record(z.date()) }, { due: optional(text) });
    const json = JSON.stringify(codec.encode({ rest: { due: new Date(0) } }));
    expect(codec.decode(JSON.parse(json)).unwrap().due).toBe(new Date(0).toJSON());
  });
});

describe("parts that refuse each other's keys", () => {
  test("leave a record only what the others do not hold, in either order", () => {
    const kind = createSerdeEnum({ A: struct({ x: int }, deny) }, { tag: "t" });
    const rest = record(int);
    for (const codec of [flat({ kind, rest }), flat({ rest, kind })]) {
      expect(codec.decode({ t: "A", x: 1, n: 2 })).toEqual(
        Ok({ kind: kind.self.A({ x: 1 }), rest: { n: 2 } }),
      );
    }
  });

  test("share them out by the type of their values, if both are records", () => {
    const codec = flat({ numbers: record(int), texts: record(text) });
    expect(codec.decode({ a: 1, b: "x", c: "y", d: 2 })).toEqual(
      Ok({ numbers: { a: 1, d: 2 }, texts: { b: "x", c: "y" } }),
    );
  });

  test("leave out a part that is undefined", () => {
    const codec = flat({ page: z.object({ n: int }).optional(), rest: record(text) });
    expect(codec.decode({ a: "x" }).unwrap()).toStrictEqual({ rest: { a: "x" } });
  });

  test("do not ask a user's codec twice about the same keys", () => {
    const seen = [];
    const part = { encode: Object, decode: (json) => seen.push(json) && Err("no") };
    expect(faultOf(flat({ part }), { a: 1 }).reason).toBe("no");
    expect(seen.filter(Boolean)).toEqual([{ a: 1 }]);
  });
});

test("a misspelt key is found beside a part that flattens others, if all their keys are known", () => {
  const outer = flat({ inner: struct({ x: int }) });
  const codec = flat({ outer }, { line2: optional(int) }, { renameAll: "snake_case" });
  expect(faultOf(codec, { line_2: 1, x: 1 }).reason).toStartWith("Found 'line_2' in place of");
});

test("an option that fits by a guess is none if a neighbour may hold all its keys", () => {
  const guessing = option(record(optional(int)));
  expect(flat({ part: guessing }).decode({ a: null })).toEqual(Ok({ part: Some({}) }));
  expect(flat({ part: guessing, rest: record(z.null()) }).decode({ a: null })).toEqual(
    Ok({ part: None(), rest: { a: null } }),
  );
});

test.each([
  [{ a: 1, b: 1, x: 1, y: "no" }, ["x"]],
  [{ x: 1, y: "no" }, ["y"]],
])("an unknown key ranks by the known ones that are there, case %#", (json, path) => {
  const Closed = struct({ a: optional(int), b: optional(int) }, deny);
  expect(faultOf(untagged({ Closed, Point: struct({ x: int, y: int }) }), json).path).toEqual(path);
});

test("a misspelt key is found beside an untagged enum, if the keys of all its variants are known", () => {
  const kind = untagged({ A: struct({ x: int }), B: "unit" });
  const codec = flat({ kind }, { line2: optional(int) }, { renameAll: "snake_case" });
  expect(faultOf(codec, { line_2: 1, x: 1 }).reason).toStartWith("Found 'line_2' in place of");
});

test("after encode has looked for a clash, each decode still makes a value of its own", () => {
  flat({ a: record(int), b: record(int) }).encode({ a: { n: 1 }, b: {} });
  const [codec, json] = [untagged({ A: struct({ x: int }) }), { x: 1 }];
  expect(codec.decode(json).unwrap().data).not.toBe(codec.decode(json).unwrap().data);
});
