import { describe, expect, test } from "bun:test";
import { inspect } from "node:util";
import * as fc from "fast-check";
import { Err, IronEnum, match, None, Ok, Some } from "iron-enum";
import { forAll, nest } from "../support/property.js";
import { messageOf, never } from "../support/thrown.js";
import { Job } from "./job.js";

const Fault = IronEnum();
const boom = new Error("boom");

class Point {
  x = 1;
}

class Secret {
  #key = 1;
  reveal = undefined;
  get key() {
    return this.#key;
  }
}

describe("toString", () => {
  const cycle = { before: 1 };
  cycle.self = cycle;
  cycle.after = 2;
  const shared = [1];

  test.each([
    [undefined, "Running"],
    [{ pid: 7 }, 'Running({"pid":7})'],
    ["a", 'Running("a")'],
    [null, "Running(null)"],
    [Number.NaN, "Running(NaN)"],
    [7n, "Running(7)"],
    [Symbol("s"), "Running(Symbol(s))"],
    [boom, "Running(Error: boom)"],
    [{ big: 7n, boom }, 'Running({"big":"7","boom":"Error: boom"})'],
    [[Number.NaN, undefined, null], "Running([NaN,undefined,null])"],
    [Err(Fault.NotFound({ id: 1 })), 'Running(Err(NotFound({"id":1})))'],
    [{ user: Some([None(), Err(boom)]) }, 'Running({"user":Some([None,Err(Error: boom)])})'],
    [{ tag: "Ok", match: 1, entries: 2 }, 'Running({"tag":"Ok","match":1,"entries":2})'],
    [new Map([["a", Some(1)]]), 'Running(Map[["a",Some(1)]])'],
    [{ close() {}, id: 1 }, 'Running({"id":1})'],
    [new Set([1, 2]), "Running(Set[1,2])"],
    [Buffer.from([1, 2]), "Running(Buffer[1,2])"],
    [new Date(0), 'Running("1970-01-01T00:00:00.000Z")'],
    [new Point(), 'Running(Point{"x":1})'],
    [new Secret(), 'Running(Secret{"reveal":undefined})'],
    [new WeakMap(), "Running(WeakMap{})"],
    [Object.create(null), "Running({})"],
    [[shared, shared], "Running([[1],[1]])"],
    [cycle, 'Running({"before":1,"self":...,"after":2})'],
    [{ toJSON: never }, "Running(...)"],
    [[{ toJSON: never }, 1], "Running([...,1])"],
    ["x".repeat(98), `Running("${"x".repeat(98)}")`],
    ["x".repeat(99), `Running("${"x".repeat(99)}...)`],
  ])("case %#", (data, text) => expect(`${Job.Running(data)}`).toBe(text));

  test("messages show nested values in the same way", () => {
    expect(messageOf(() => Err(Fault.NotFound({ id: 1 })).unwrap())).toBe(
      'Called unwrap() on Err(NotFound({"id":1}))',
    );
  });

  test("an iterator is not used up, and a factory gains no variant", () => {
    const items = [1].values();
    const Open = IronEnum();
    String(Ok([items, Open]));
    expect([...items]).toEqual([1]);
    expect(Object.keys(Open).filter((key) => key !== "_")).toEqual([]);
  });
});

describe("the work of a message is bounded", () => {
  /** How often a message reads from the objects that `build` passes through `watch`. */
  function readsOf(build) {
    let reads = 0;
    const get = (target, key) => {
      reads++;
      return target[key];
    };
    const input = build((part) => new Proxy(part, { get }));
    for (const use of [
      () => Err(input).unwrap(),
      () => Job._.parse([input]),
      () => match([input], {}),
    ]) {
      expect(messageOf(use).length).toBeLessThan(200);
    }
    return reads;
  }

  test.each([
    ["a long list", (watch) => watch(new Array(20_000).fill(0))],
    ["a list of nothing", (watch) => watch(new Array(20_000))],
    ["shared parts", (watch) => nest(60, (a) => watch({ l: a, r: a }), 0)],
    ["shared parts in values", (watch) => nest(60, (a) => Ok(watch([a, a])), 0)],
    ["a deep list", (watch) => nest(20_000, (a) => watch([a]), 0)],
  ])("for %s", (_, build) => expect(readsOf(build)).toBeLessThan(5000));
});

describe("the runtime's printer", () => {
  test("reads like Rust's debug output", () => {
    expect(inspect([Ok(Some(Job.Running({ pid: 7 }))), None()])).toBe(
      "[ Ok(Some(Running({ pid: 7 }))), None ]",
    );
  });

  test("keeps its colours and its depth", () => {
    expect(inspect(Ok(1), { colors: true })).toBe(`Ok(${inspect(1, { colors: true })})`);
    expect(inspect({ a: Ok({ b: { c: 1 } }) }, { depth: 1 })).toBe("{ a: Ok({ b: [Object] }) }");
  });

  test("ends at a cycle and in an endless nest, whatever the depth", () => {
    const value = Ok({ id: 1 });
    value.data.self = value;
    expect(inspect(value, { depth: null })).toBe("Ok({ id: 1, self: Ok(...) })");
    expect(inspect(nest(200, Some, 0))).toBe(`${"Some(".repeat(102)}...${")".repeat(102)}`);
  });
});

describe("fast-check's printer", () => {
  const long = "x".repeat(200);

  test.each([
    ["an enum", Job.Running, "Running"],
    ["Ok", Ok, "Ok"],
    ["Err", Err, "Err"],
    ["Some", Some, "Some"],
  ])("shows the culprit at the end of %s, and toString stays short", async (_, make, tag) => {
    const values = fc.nat().map((n) => make({ long, last: Some([n]) }));
    const property = fc.property(values, (value) => value.data.last.data[0] < 7);
    await expect(fc.assert(property, { seed: 1 })).rejects.toThrow(
      `Counterexample: [${tag}({"long":"${long}","last":Some([7])})]`,
    );
    const value = make({ long });
    expect(String(value).length).toBeLessThan(120);
    expect(Reflect.ownKeys(value)).toEqual(["tag", "data"]);
  });

  const shared = [1];

  test.each([
    [[None(), Err(Fault[long]())], `[None,Err(${long})]`],
    [[0, -0, 7n, "7", Number.NaN, null, undefined], '[0,-0,7n,"7",NaN,null,undefined]'],
    [new Map([[Some(long), new Set([1])]]), `Map[[Some("${long}"),Set[1]]]`],
    [Uint8Array.of(1), "Uint8Array[1]"],
    [Object.assign([], { 4000000000: 1 }), 'Array(4000000001){"4000000000":1}'],
    [[new Date(1), new Date(Number.NaN)], '[Date("1970-01-01T00:00:00.001Z"),Date(null)]'],
    [[boom, /a/, new Point()], '[Error: boom,/a/,Point{"x":1}]'],
    [Object.assign(new Error("boom"), { code: 7 }), 'Error: boom{"code":7}'],
    [{ [Symbol("s")]: 1, toString: 2, toJSON: 3 }, '{"toString":2,"toJSON":3,Symbol(s):1}'],
    [Object.create(null), "{}"],
    [{ own: { [fc.toStringMethod]: () => "mine" } }, '{"own":mine}'],
    [[shared, shared], "[[1],[1]]"],
    [[{ toJSON: never }, 1], "[...,1]"],
    [nest(300, Some, 0), `${"Some(".repeat(300)}0${")".repeat(300)}`],
  ])("case %#", (data, text) => expect(fc.stringify(Ok(data))).toBe(`Ok(${text})`));

  test("tells apart whatever fast-check tells apart without the value around it", () => {
    const anything = fc.anything({
      ...{ withBigInt: true, withDate: true, withMap: true, withSet: true },
      ...{ withSparseArray: true, withTypedArray: true, maxDepth: 1, maxKeys: 2 },
    });
    const countOf = (items) => new Set(items.map(fc.stringify)).size;
    return forAll(
      [fc.array(anything, { minLength: 200, maxLength: 200 })],
      (items) => expect(countOf(items.map((item) => Ok([long, item])))).toBe(countOf(items)),
      3,
    );
  });

  test("ends at a cycle, inside the value or around it", () => {
    const value = Ok({ long });
    const list = [value];
    value.data.self = value;
    expect(fc.stringify(value)).toBe(`Ok({"long":"${long}","self":Ok(...)})`);
    value.data.self = list;
    expect(fc.stringify(list)).toBe(`[Ok({"long":"${long}","self":[Ok(...)]})]`);
  });

  test("ends where shared parts would make the text enormous", () => {
    const text = fc.stringify(nest(200, (half) => Some([half, half]), long));
    expect(text.length).toBeLessThan(3_000_000);
    expect(text).toEndWith(",...])");
  });
});
