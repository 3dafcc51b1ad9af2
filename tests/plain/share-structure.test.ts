import { expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { revive, shareStructure, toPlain } from "iron-enum/plain";
import { forAll, nest } from "../support/property.js";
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
    expect(shared).toStrictEqual(next);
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
  ["Sets", new Set([1]), new Set([2])],
  ["Maps", new Map([[1, Some(1)]]), new Map([[1, Some(2)]])],
  ["errors", new Error("a"), new Error("b")],
  ["class instances", new URL("a:1"), new URL("a:2")],
  ["nothing and data", undefined, Ok(1)],
])("it tells apart %s", (_, previous, next) => {
  expect(shareStructure(previous, next)).toBe(next);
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
