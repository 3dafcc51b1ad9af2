import { expect, test } from "bun:test";
import { TZDate } from "@date-fns/tz";
import { replaceEqualDeep } from "@tanstack/query-core";
import { Err, equals, None, Ok, Some } from "iron-enum";
import { revive, shareStructure, toPlain } from "iron-enum/plain";
import { forAll, jsonWith, nest } from "../support/property.js";
import { dataWith, Fault, Own, outline } from "./data.js";

test("equal data gives the previous data", () =>
  forAll([dataWith()], (data) => {
    expect(shareStructure(data, revive(structuredClone(toPlain(data))))).toBe(data);
  }));

test("the answer always equals the next data, and neither input changes", () =>
  forAll([dataWith(), dataWith(), dataWith()], (same, before, after) => {
    const previous = Ok([same, before]);
    const next = Ok([revive(structuredClone(toPlain(same))), after]);
    const outlines = outline([previous, next]);
    const shared = shareStructure(previous, next);
    // Bun's matchers take a `Map` with two equal keys for unlike its own copy.
    expect(equals(shared, next)).toBe(true);
    expect(shared.data[0]).toBe(same);
    expect(outline([previous, next])).toEqual(outlines);
  }));

test("a changed value keeps its methods, and its unchanged parts", () => {
  const previous = Ok({ user: Some({ name: "ada" }), visits: 1 });
  const shared = shareStructure(previous, Ok({ visits: 2, user: Some({ name: "ada" }) }));
  expect(shared.unwrap().user).toBe(previous.data.user);
  expect(shared.unwrap().visits).toBe(2);
});

test.each([
  ["tags", Fault.Gone(), Fault.Late()],
  ["sides", Ok(1), Err(1)],
  ["families", Own.Ok(1), Ok(1)],
  ["a plain form and a value", toPlain(None()), None()],
  ["a value and a plain form", None(), toPlain(None())],
  ["an object and an array", {}, []],
  ["lengths", [1, 2], [1]],
  ["a lost key", { a: 1, b: 2 }, { a: 1 }],
  ["keys that hold undefined", { a: undefined }, { b: undefined }],
  ["an inherited and an own key", { a: 1 }, { ["__proto__"]: {} }],
  ["zeros", [0], [-0]],
  ["times", new Date(0), new Date(1)],
  ["time zones", new TZDate(0, "UTC"), new TZDate(0, "Asia/Tokyo")],
  ["a Date and its subclass", new Date(0), new TZDate(0, "UTC")],
  ["a hole and undefined", Array(1), [undefined]],
  ["lengths that end in holes", Array(1), Array(2)],
  ["bytes", Uint8Array.of(1), Uint8Array.of(2)],
  ["types of typed arrays", Uint8Array.of(1), Int8Array.of(1)],
  ["the orders of Sets", new Set([1, 2]), new Set([2, 1])],
  ["Sets", new Set([1]), new Set([2])],
  ["Maps", new Map([[1, Some(1)]]), new Map([[1, Some(2)]])],
  ["errors", new Error("a"), new Error("b")],
  ["class instances", new URL("a:1"), new URL("a:2")],
  ["nothing and data", undefined, Ok(1)],
])("it tells apart %s", (_, previous, next) => {
  expect(shareStructure(previous, next)).toBe(next);
});

test.each([[[{ id: 1 }]], [new Map()], [new Set()], [new Date(0)], [Uint8Array.of(1)]])(
  "it minds the further fields of %p",
  (part) => {
    const withTotal = (total) => Object.assign(structuredClone(part), { total });
    const previous = withTotal(8);
    expect(shareStructure(previous, withTotal(8))).toBe(previous);
    expect(shareStructure(previous, withTotal(9)).total).toBe(9);
    expect(shareStructure(part, withTotal(9)).total).toBe(9);
    expect("total" in shareStructure(previous, part)).toBe(false);
  },
);

test("it compares typed arrays of up to 10,000 items", () => {
  const isShared = (length) => {
    const previous = new Uint8Array(length);
    return shareStructure(previous, new Uint8Array(length)) === previous;
  };
  expect([10_000, 10_001].map(isShared)).toEqual([true, false]);
});

test("of JSON, it keeps just the parts that TanStack's own function keeps", () => {
  /** The data, with `true` for each object that is the one in the same place of `previous`. */
  const kept = (part, previous) =>
    typeof part === "object" && part
      ? part === previous ||
        Object.entries(part).map(([key, at]) => [key, kept(at, previous?.[key])])
      : part;
  // TanStack's loses a key `__proto__`.
  const json = jsonWith("a", "b").map((data) => JSON.stringify(data).replace(/__proto__/g, "c"));
  return forAll([json, json, json], (same, before, after) => {
    const previous = JSON.parse(`[${same}, { "a": ${same}, "b": ${before} }]`);
    const next = JSON.parse(`[${same}, { "b": ${after}, "a": ${same} }, ${same}]`);
    expect(kept(shareStructure(previous, next), previous)).toEqual(
      kept(replaceEqualDeep(previous, next), previous),
    );
  });
});

test("one part is compared with each part that it replaces", () => {
  const previous = [Some(1), Some(2)];
  const same = Some(2);
  const shared = shareStructure(previous, [same, same]);
  expect(shared[0]).toBe(same);
  expect(shared[1]).toBe(previous[1]);
});

test("a part that is the same on both sides is not read", () => {
  let reads = 0;
  const same = {
    get count() {
      return ++reads;
    },
  };
  const previous = Ok([same]);
  expect(shareStructure(previous, Ok([same])) === previous).toBe(true);
  expect(reads).toBe(0);
});

test("a cycle ends", () => {
  const ring = () => {
    const node = { user: Some(1) };
    return Object.assign(node, { left: node, right: node });
  };
  const [previous, next] = [ring(), ring()];
  const shared = shareStructure(previous, next);
  expect(shared.user).toBe(previous.user);
  expect(shared.left).toBe(next);
});

test("it looks 500 levels down, and no further", () => {
  const isShared = (levels) => {
    const previous = nest(levels, Some, []);
    return shareStructure(previous, nest(levels, Some, [])) === previous;
  };
  expect([500, 501].map(isShared)).toEqual([true, false]);
});
