// `equals` and `toKey`, on the same cases.
import { describe, expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { TZDate } from "@date-fns/tz";
import { Err, equals, IronEnum, None, Ok, Some, toKey } from "iron-enum";
import { Fault, Own, Task } from "../plain/data.js";
import { nest } from "../support/property.js";
import { messageOf, thrownBy } from "../support/thrown.js";
import { vue } from "../vue/mount.js";
import { equalAsMembers, mapOf, setOf } from "./members.js";

const mark = Symbol("mark");
const hidden = (part, key) => Object.defineProperty(part, key, { value: 1 });
const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];
const fromKeys = (keys) => Object.fromEntries(keys.map((key) => [key, key]));

/** Alone, and as members. */
function expectEquals(a, b, expected) {
  const answers = [equals(a, b), equals(b, a), equalAsMembers(a, b)];
  expect(answers).toEqual([expected, expected, expected]);
}

test.each([
  ["unit variants", Fault.Gone(), Fault.Gone()],
  ["one tag in two enums", Fault.Late(1), Task.Late(1)],
  ["keys in another order", Ok({ a: 1, b: [None()] }), Ok({ b: [None()], a: 1 })],
  ["many keys in another order", fromKeys(alphabet), fromKeys([...alphabet].reverse())],
  ["zeros", Some(0), Some(-0)],
  ["NaNs", Number.NaN, Number.NaN],
  ["bigints", [1n], [1n]],
  ["objects with and without a prototype", { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ["objects but for hidden properties", hidden(hidden({}, mark), "a"), {}],
  ["arrays but for hidden properties", hidden(hidden([1], mark), "a"), [1]],
  ["holes", Array(2), Array(2)],
  ["Dates", new Date(1), new Date(1)],
  ["invalid Dates", new Date(Number.NaN), new Date(Number.NaN)],
  ["typed arrays", Float64Array.of(0, Number.NaN), Float64Array.of(1, -0, Number.NaN).subarray(1)],
  ["Sets in another order", setOf(1, Some(1), None(), Some(2)), setOf(Some(2), None(), Some(1), 1)],
  ["Maps in another order", mapOf([1, [2]], ["1", [3]]), mapOf(["1", [3]], [1, [2]])],
  ["Maps with equal keys", mapOf([None(), 1], [None(), 2]), mapOf([None(), 2], [None(), 1])],
  ["a shared part and two copies", Array(2).fill([1]), [[1], [1]]],
  [
    "the kinds of two realms",
    { a: [mapOf([1, setOf(new Date(0))]), Int8Array.of(1)] },
    runInNewContext("({ a: [new Map([[1, new Set([new Date(0)])]]), Int8Array.of(1)] })"),
  ],
])("%s are equal, and have one key", (_, a, b) => {
  expectEquals(a, b, true);
  expect(toKey(a)).toBe(toKey(b));
});

test("each of these differs from all the others, and has a key of its own", () => {
  const all = [
    ...[undefined, null, true, "true", "", 0, 1, "1", 1n, "1n", Number.NaN, "null", "1'1"],
    ...[Ok(1), Err(1), Ok("1"), Own.Ok(1), Ok(), Ok(null), Ok([1]), Some(1), None(), Own.None()],
    ...[{ tag: "Ok", data: 1 }, Task["A=1"](), Task.A("_"), Task.A(1), Task.A()],
    ...[{}, { a: undefined }, { b: undefined }, { a: 1, b: 2 }, { a: 2, b: 1 }, { "a1;1'b": 2 }],
    ...[{ 0: 1 }, { 0: 1, length: 1 }, { constructor: 1 }, { ["__proto__"]: {} }],
    ...[[], [undefined], Array(1), Array(2), [1], [1, 2], [2, 1], [12], [[1], 2], [[1, 2]]],
    ...[["a", "b"], ["a,b"], ["a,1'b"], ["\ud800"], ["\ud801"]],
    ...[[1], Array(1)].map((array) => Object.assign(array, { total: 1 })),
    ...[setOf(), setOf(1), setOf(2), setOf([1, 1]), setOf([1]), setOf([1], [1])],
    ...[setOf([1], [1], [2]), setOf([1], [2], [2]), Object.assign(setOf(1), { total: 1 })],
    ...[mapOf(), mapOf([1, 1]), mapOf([1, undefined]), mapOf([2, undefined])],
    ...[mapOf([[1], 1], [[2], 2]), mapOf([[1], 2], [[2], 1])],
    ...[new Date(1), new Date(2), Object.assign(new Date(1), { zone: "UTC" })],
    ...[Uint8Array.of(1), Int8Array.of(1), Uint8Array.of(1, 2), Uint8Array.of(12)],
  ];
  const equalPairs = all.flatMap((a, n) =>
    all.filter((b, m) => n !== m && (equals(a, b) || equalAsMembers(a, b))),
  );
  expect(equalPairs).toEqual([]);
  expect(new Set(all.map(toKey)).size).toBe(all.length);
});

describe.each([
  ["a function", () => () => 1],
  ["Symbol(id)", () => Symbol("id")],
  ["an instance of Point", () => new (class Point {})()],
  ["an instance of a class", () => Object.create({})],
  ["an instance of Error", () => new Error("x")],
  ["an instance of RegExp", () => /a/],
  ["an instance of TZDate", () => new TZDate(0, "UTC")],
  ["an instance of List", () => new (class List extends Array {})()],
  ["an instance of Registry", () => new (class Registry extends Map {})()],
  ["an instance of Buffer", () => Buffer.of(1)],
  ["an instance of DataView", () => new DataView(new ArrayBuffer(1))],
])("%s", (name, make) => {
  test("equals only itself", () => {
    const one = make();
    expectEquals(Ok(one), Ok(one), true);
    expectEquals(Ok(one), Ok(make()), false);
    expectEquals(setOf(one), setOf(make()), false);
  });

  test("has no key", () => {
    expect(thrownBy(() => toKey(make()))).toEqual(
      new TypeError(`toKey cannot make a key of ${name}, at value`),
    );
  });
});

test("a field with a symbol as its key counts, and so toKey refuses it", () => {
  for (const make of [() => ({}), () => [], () => new Map()]) {
    const marked = (value) => Object.assign(make(), { [mark]: value });
    expectEquals(marked([1]), marked([1]), true);
    expectEquals(marked([1]), marked([2]), false);
    expectEquals(marked(undefined), make(), false);
    expect(messageOf(() => toKey(Ok(marked(1))))).toBe(
      "toKey cannot make a key of the key Symbol(mark), at value.data",
    );
  }
});

test("toKey names the path to what it refuses, and cuts a long one", () => {
  const data = Ok({ id: 1, users: [0, { "on click": mapOf([1, 1], [2, setOf(Ok)]) }] });
  expect(messageOf(() => toKey(data))).toBe(
    'toKey cannot make a key of a function, at value.data.users[1]["on click"][1][1][0]',
  );
  expect(messageOf(() => toKey(nest(21, (inner) => [inner], Ok)))).toEndWith(
    `at value${"[0]".repeat(10)} ... ${"[0]".repeat(10)}`,
  );
});

test("a factory gains no variant", () => {
  const factory = IronEnum();
  expect(equals(factory, IronEnum())).toBe(false);
  expect(() => toKey(factory)).toThrow("toKey cannot make a key of");
  expect(Object.keys(factory)).toEqual(["_"]);
});

describe("cycles", () => {
  /** A ring with these names, in which `wrap` holds each next link. */
  const ring = (names, wrap) => {
    const links = [...names].map((name) => ({ name }));
    for (const [n, link] of links.entries()) link.next = wrap(links[(n + 1) % links.length]);
    return links[0];
  };

  test.each([Some, setOf])("are equal if no walk along them can tell them apart, %#", (wrap) => {
    expectEquals(ring("ab", wrap), ring("abab", wrap), true);
    expectEquals(ring("ab", wrap), ring("aba", wrap), false);
  });

  test("have no key, and toKey names where one closes", () => {
    expect(messageOf(() => toKey([ring("ab", Some)]))).toBe(
      "toKey cannot make a key of a cycle, at value[0].next.data.next.data",
    );
  });
});

describe("shared parts", () => {
  const doubled = (levels, core) => nest(levels, (half) => Some([half, half]), core);

  test("are compared once, not 2 ** 200 times", () => {
    expectEquals(doubled(200, 1), doubled(200, 1), true);
    expectEquals([[1], doubled(200, 1), [1]], [[2], doubled(200, 1), [1]], false);
  });

  test("have the key of their copies", () => {
    const copied = (levels) => (levels ? Some([copied(levels - 1), copied(levels - 1)]) : 1);
    expect(toKey(doubled(13, 1)) === toKey(copied(13))).toBe(true);
  });

  test("are refused where the key would be enormous", () => {
    for (const data of [doubled(200, 1), nest(200, (half) => setOf([half], [half, 1]), 1)]) {
      expect(thrownBy(() => toKey(data))).toEqual(
        new RangeError(
          "toKey stops at 50000000 characters; a shared part counts each time that it appears",
        ),
      );
    }
  });
});

test("long strings, long tags, typed arrays and bigints are told apart wherever they differ", () => {
  const text = (at, sign) => `${"x".repeat(at)}${sign}`.padEnd(17_000, "x");
  const all = () => [
    ...[text(0, "x"), text(16_999, "a"), text(0, "a"), text(16_999, "b"), text(9, "a")],
    ...[text(9, "ab"), `${text(0, "x")}x`, Task[text(1, "a")](), Task[text(1, "b")]()],
    ...[{ [text(1, "a")]: 1 }, { [text(1, "b")]: 1 }, 1n << 64n, 2n << 64n, -1n, 1n, "1"],
    ...[0, 9999, 10_000].map((at) => new Uint8Array(10_001).fill(1, at, at + 1)),
  ];
  const [ours, theirs] = [all(), all()];
  const expected = ours.map((_, n) => theirs.map((_, m) => n === m));
  expect(ours.map((a) => theirs.map((b) => equalAsMembers(a, b)))).toEqual(expected);
  const boxed = (parts) => new Set(parts.map((part) => [part]));
  const withOneReplaced = ours.map((a) => theirs.map((_, m) => boxed(theirs.with(m, a).reverse())));
  expect(withOneReplaced.map((sets) => sets.map((set) => equals(boxed(ours), set)))).toEqual(
    expected,
  );
  const keys = theirs.map(toKey);
  expect(ours.map(toKey).map((a) => keys.map((b) => a === b))).toEqual(expected);
});

test("a Set behind Vue's proxy equals the Set itself", () => {
  const members = setOf({ id: 1 }, { id: 2 });
  expectEquals(members, vue.reactive(members), true);
  expectEquals(setOf({ id: 1 }, { id: 3 }), vue.reactive(members), false);
});

test("a sparse array costs what it holds, not its length", () => {
  const sparse = (item) => Object.assign([], { 4000000000: item });
  expectEquals(sparse([1]), sparse([1]), true);
  expectEquals(sparse([1]), sparse([2]), false);
  expect(toKey(sparse([1]))).not.toBe(toKey(sparse([2])));
});
