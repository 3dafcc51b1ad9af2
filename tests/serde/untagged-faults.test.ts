import { expect, test } from "bun:test";
import { Err } from "iron-enum";
import { createSerdeEnum, lazy, list, map, optional, record, struct, tuple } from "iron-enum/serde";
import { z } from "zod";
import { nest } from "../support/property.js";
import { faultOf } from "./faults.js";
import { untagged } from "./untagged.js";

const int = z.int();
const text = z.string();
const wrapped = (codec) => ({ encode: String, decode: (json) => codec.decode(json) });

const Either = untagged({ Text: text, Deep: struct({ a: struct({ b: int }), c: text }) });
const json = { a: { b: "x" }, c: "" };

test("the fault is that of the variant that got furthest", () => {
  const error = faultOf(Either, json);
  expect(error.message).toBe("a.b: Invalid input: expected number, received string");
  expect([error.path, error.cause.message]).toEqual([["a", "b"], error.reason]);
  expect(Either["~standard"].validate(json).issues).toEqual([
    { message: error.reason, path: error.path },
  ]);
});

for (const [name, object] of Object.entries({ struct, "Zod's object": z.object })) {
  const kind = (name, fields) => object({ kind: z.literal(name), ...fields });
  test.each([
    [object({ a: int }), object({ b: object({ c: int }) }), { a: "x", b: {} }, ["b", "c"]],
    [object({ a: int }), object({ b: int }), { b: "x" }, ["b"]],
    [kind("a", { v: int }), kind("b", { v: int }), { kind: "b", v: "x" }, ["v"]],
    [kind("a", { v: int }), kind("b", { w: int }), { kind: "b" }, ["w"]],
  ])(`of two variants that are a ${name}, in either order, case %#`, (A, B, json, path) => {
    for (const variants of [
      { A, B },
      { B, A },
    ])
      expect(faultOf(untagged(variants), json).path).toEqual(path);
  });
}

test.each([
  [list(int), list(text), ["a", "b", 1], [2]],
  [record(int), record(text), { a: "a", b: 1 }, ["b"]],
  [map(int, int), map(int, text), { 1: "a", 2: 1 }, ["2"]],
  [struct({}, { denyUnknownFields: true }), struct({ a: int }), { b: 1, a: "x" }, ["a"]],
  [tuple(int), wrapped(tuple(list(int))), [["x"]], [0, 0]],
])("of two other variants, in either order, case %#", (A, B, json, path) => {
  for (const variants of [
    { A, B },
    { B, A },
  ])
    expect(faultOf(untagged(variants), json).path).toEqual(path);
});

test("an untagged variant must get deeper than the tagged ones", () => {
  const Raw = struct({ x: int, y: struct({ z: int }) });
  const Open = createSerdeEnum({ A: "unit", Raw }, { tag: "t", untagged: ["Raw"] });
  expect(faultOf(Open, { t: "B", x: 1, y: 1 }).path).toEqual(["t"]);
  const error = faultOf(Open, { t: "B", x: 1, y: {} });
  expect(error.path).toEqual(["y", "z"]);
  expect(error.attempts.map(({ tag }) => tag)).toEqual([undefined, "Raw"]);
});

test.each([Either, wrapped(Either)])("each attempt has its whole path, case %#", (inner) => {
  const error = faultOf(list(untagged({ Number: int, Holder: struct({ inner }) })), [
    { inner: json },
  ]);
  const summary = ({ attempts }) => attempts.map(({ tag, error }) => [tag, error.path.join(".")]);
  expect(error.path).toEqual([0, "inner", "a", "b"]);
  expect(summary(error)).toEqual([
    ["Number", "0"],
    ["Holder", "0.inner.a.b"],
  ]);
  expect(summary(error.attempts[1].error)).toEqual([
    ["Text", "0.inner"],
    ["Deep", "0.inner.a.b"],
  ]);
  expect(error.attempts).toBe(error.attempts);
  expect(error.attempts[0].error.attempts).toBeUndefined();
  expect(Object.keys(error)).toEqual(["name", "path", "reason"]);
});

test("where no variant gets below the top, none is blamed", () => {
  const error = faultOf(struct({ a: Either }), { a: 7 });
  expect(error.message).toBe('a: None of the untagged variants ["Text","Deep"] fits 7');
  expect(error.attempts[1].error.message).toBe("a: Expected an object, got 7");
});

test("nor where several lack their first key", () => {
  const AOrB = untagged({ A: struct({ a: int }), B: z.object({ b: int }) });
  expect(faultOf(AOrB, {}).reason).toStartWith("None of the untagged variants");
  expect(faultOf(Either, {}).message).toBe("a: Missing field 'a'");
});

test("variants that share a fault at each level are judged once, and the message is short", () => {
  const next = lazy(() => Chain);
  const Chain = untagged({ A: struct({ next }), B: struct({ next }), C: struct({ next }) });
  const error = faultOf(
    Chain,
    nest(250, (next) => ({ next }), 7),
  );
  expect(error.path).toHaveLength(250);
  expect(error.message.length).toBeLessThan(200);
});

test("a fault that is backtracked from is not worded", () => {
  let worded = 0;
  const issue = {
    get message() {
      return `${++worded}`;
    },
  };
  const A = { "~standard": { version: 1, vendor: "mine", validate: () => ({ issues: [issue] }) } };
  expect(untagged({ Inner: untagged({ A }), B: int }).decode(1).tag).toBe("Ok");
  expect(worded).toBe(0);
});

test("an untagged enum inside a variant counts for as far as it got", () => {
  expect(faultOf(untagged({ Near: struct({ a: int }), Either }), json).path).toEqual(["a", "b"]);
});

test("a user's codec may fail with nothing", () => {
  const Silent = { encode: String, decode: () => Err(undefined) };
  expect(faultOf(untagged({ Silent, Near: struct({ a: int }) }), json).path).toEqual(["a"]);
});

test("variants that each lack their first key further down are no draw", () => {
  const [A, B] = [{ x: int }, { y: int }].map((fields) => struct({ a: struct(fields) }));
  expect(faultOf(untagged({ A, B }), { a: {} }).path).toEqual(["a", "x"]);
});

test("a field that is missing does not count as read", () => {
  const Sparse = struct({ x: optional(int), y: optional(int), a: int });
  const Full = struct({ k: int, b: int });
  expect(faultOf(untagged({ Sparse, Full }), { k: 1, a: "x", b: "x" }).path).toEqual(["b"]);
});
