import { describe, expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { AsyncResult, Err, IronEnum, None, Ok, Result, Some } from "iron-enum";
import { isLive, revive, reviver, toPlain } from "iron-enum/plain";
import { reservedNames } from "../enum/job.js";
import { forAll, jsonWith } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { dataWith, Fault, makers, Own, outline, Task } from "./data.js";

const plain = (tag, data) => ({ tag, data });

describe("isLive", () => {
  test("knows each kind of value", () => {
    expect(makers.map((make) => isLive(make(1)))).toEqual(makers.map(() => true));
  });

  test("refuses all else", () => {
    const others = [
      ...[null, undefined, 0, "", "Ok", Ok, Object.create(null), plain("Ok", 1)],
      { tag: "Ok", matchExhaustive() {} },
      Object.assign(new Date(0), { tag: "Ok" }),
      Object.create({ matchExhaustive() {} }),
      AsyncResult.from(Ok(1)),
    ];
    expect(others.map(isLive)).toEqual(others.map(() => false));
  });

  test("adds no variant to a factory", () => {
    const factory = IronEnum();
    expect(isLive(factory)).toBe(false);
    expect(revive(toPlain([factory]))[0]).toBe(factory);
    expect(Object.keys(factory)).toEqual(["_"]);
  });
});

test("toPlain reaches into payloads, arrays, objects, Maps and Sets", () => {
  const key = Symbol();
  const wrap = (make) => ({
    list: [make("Ok", make("Some", 1))],
    map: new Map([[make("Gone"), new Set([make("None")])]]),
    [key]: make("Err", 2),
  });
  const live = wrap((tag, data) => ({ Ok, Err, Some, None, ...Fault })[tag](data));
  expect(outline(toPlain(live))).toEqual(outline(wrap(plain)));
  expect(toPlain(live)[key]).toStrictEqual(plain("Err", 2));
  expect(revive(wrap(plain))).toStrictEqual(live);
});

describe.each([
  ["toPlain", toPlain, Some, (data) => plain("Some", data)],
  ["revive", revive, (data) => plain("Some", data), Some],
])("%s", (_, convert, from, to) => {
  test("leaves other objects, and primitives, as they are", () => {
    const others = [
      new Date(0),
      new Error("x", { cause: from(1) }),
      new File([], "a"),
      new Uint8Array(1),
      Object.assign(new (class Box {})(), { held: from(1) }),
      Object.assign(new (class Lookalike {})(), plain("Some", 1)),
      new (class extends Map {})([[1, from(1)]]),
      new (class extends Set {})([from(1)]),
      class extends Array {}.of(from(1)),
      Object.assign(() => {}, { held: from(1) }),
      Object.setPrototypeOf(
        Object.assign(() => {}, { held: from(1) }),
        null,
      ),
      ...[null, undefined, Number.NaN, -0, "Some", 1n],
    ];
    for (const other of others) {
      expect(convert(other)).toBe(other);
      expect(convert(from(other)).data).toBe(other);
    }
  });

  test("copies only what holds a value, and changes nothing in place", () => {
    const idle = { list: [1], map: new Map([[1, {}]]), set: new Set([[]]) };
    const input = Object.freeze({ idle, busy: Object.freeze([Object.freeze(from(idle))]) });
    const output = convert(input);
    expect(convert(idle)).toBe(idle);
    expect(output.idle).toBe(idle);
    expect(output.busy[0].data).toBe(idle);
    expect(output.busy).toStrictEqual([to(idle)]);
  });

  test("keeps shared parts shared", () => {
    const value = from(1);
    const list = [value];
    const [first, second, { inner }, map] = convert([
      list,
      list,
      { inner: list },
      new Map([[value, 2]]),
    ]);
    expect(first).toStrictEqual([to(1)]);
    expect(second).toBe(first);
    expect(inner).toBe(first);
    expect(map.get(first[0])).toBe(2);
  });

  test("keeps a cycle, whether or not it passes through a value", () => {
    const node = { set: new Set() };
    const value = from(node);
    node.set.add(value).add(node);
    const output = convert(value);
    const [first, second] = output.data.set;
    expect(isLive(output)).toBe(!isLive(value));
    expect(first).toBe(output);
    expect(second).toBe(output.data);

    const idle = [];
    idle.push(idle);
    expect(convert(from(idle)).data).toBe(idle);
  });

  test("treats a key __proto__ as any other", () => {
    const output = convert({ ["__proto__"]: from(1) });
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect(Object.entries(output)).toStrictEqual([["__proto__", to(1)]]);
  });

  test("keeps a null prototype, and the holes of an array", () => {
    const output = convert(
      Object.assign(Object.create(null), { list: Object.assign(Array(3), { 1: from(1) }) }),
    );
    expect(Object.getPrototypeOf(output)).toBe(null);
    expect(Object.entries(output.list)).toStrictEqual([["1", to(1)]]);
    expect(output.list).toHaveLength(3);
  });

  test("keeps the further fields of an array, a Map and a Set, and converts them", () => {
    const key = Symbol();
    for (const make of [() => [1], () => Array(2), () => new Map([[1, 2]]), () => new Set([1])]) {
      const extended = (value) => Object.assign(make(), { total: 9, last: value, [key]: value });
      const output = convert(extended(from(1)));
      expect([...output]).toEqual([...make()]);
      expect({ ...output }).toStrictEqual({ ...extended(to(1)) });
    }
    expect(convert(Object.assign([from(1)], { total: 9 })).total).toBe(9);
  });

  test("keeps further fields that are named as inherited ones", () => {
    const field = { value: from(1), enumerable: true };
    const list = convert(Object.defineProperties([], { ["__proto__"]: field, constructor: field }));
    expect(Object.getPrototypeOf(list)).toBe(Array.prototype);
    expect(Object.values(list)).toStrictEqual([to(1), to(1)]);
    expect(convert(Object.defineProperty(new Set(), "size", field)).size).toStrictEqual(to(1));
  });

  test("takes as long over a sparse array as over its items", () => {
    const output = convert(Object.assign([], { 4000000000: from(1) }));
    expect(Object.entries(output)).toStrictEqual([["4000000000", to(1)]]);
  });

  test("reads a getter once", () => {
    let reads = 0;
    const input = {
      get fresh() {
        return from(++reads);
      },
    };
    expect(convert([input, input])).toStrictEqual([{ fresh: to(1) }, { fresh: to(1) }]);
  });

  test("reaches into the containers of another realm", () => {
    const input = runInNewContext("({ list: [new Map([[1, new Set([value])]])] })", {
      value: from(1),
    });
    expect([...convert(input).list[0].get(1)]).toStrictEqual([to(1)]);
  });
});

describe.each([
  ["revive", revive],
  ["reviver", (data, ...factories) => JSON.parse(JSON.stringify(data), reviver(...factories))],
])("%s", (_, open) => {
  test("makes real results and options", () => {
    const stored = [
      plain("Ok", 1),
      plain("Err", 2),
      plain("Some", 3),
      { tag: "None" },
      { tag: "Ok" },
    ];
    expect(outline(open(stored))).toEqual(outline([Ok(1), Err(2), Some(3), None(), Ok()]));
  });

  test("keeps the payload of a None", () => {
    expect(open(Own.None(1).toJSON()).data).toBe(1);
  });

  test("takes only an object with just a tag and perhaps data", () => {
    const others = [{}, { data: 1 }, { tag: 1 }, { tag: "Ok", id: 1 }, { Ok: 1 }, ["Ok"]];
    expect(outline(open(others))).toEqual(outline(others));
  });

  test("leaves a reserved tag plain", () => {
    expect(open(reservedNames.map((tag) => ({ tag }))).filter(isLive)).toEqual([]);
  });

  test("given factories with keys, takes only their tags and the four", () => {
    const stored = ["Gone", "On", "urgent", "None"].map((tag) => ({ tag }));
    const Light = IronEnum({ keys: ["On"] });
    expect(open(stored, Fault).map(isLive)).toEqual([true, false, false, true]);
    expect(open(stored, Fault, Light).map(isLive)).toEqual([true, true, false, true]);
    expect(open(stored, Result()).map(isLive)).toEqual([false, false, false, true]);
    expect(open(stored, IronEnum({ keys: [] })).map(isLive)).toEqual([false, false, false, true]);
    expect(open(stored, Fault, Task).map(isLive)).toEqual([true, true, true, true]);
    expect(open(plain("urgent", { tag: "Gone" }), Fault)).toStrictEqual(
      plain("urgent", Fault.Gone()),
    );
  });

  test("names an argument that is no factory", () => {
    expect(messageOf(() => open(1, Fault, "Gone"))).toBe(`Expected a factory, got "Gone"`);
    expect(messageOf(() => open(1, undefined))).toBe("Expected a factory, got undefined");
  });
});

test("revive leaves a live value as it is", () => {
  for (const value of [Own.Ok(1), Some({ tag: "urgent" })]) expect(revive([value])[0]).toBe(value);
});

test("revivers compose in any order", () => {
  const data = [Ok(Some(Task.Run(None()))), Err(Fault.Gone())];
  for (const [first, second] of [
    [reviver(Fault), Task._.reviver],
    [Task._.reviver, reviver(Fault)],
  ]) {
    const back = JSON.parse(JSON.stringify(data), (key, value) => second(key, first(key, value)));
    expect(outline(back)).toEqual(outline(data));
  }
  for (const value of [...data, Fault.Gone()]) expect(reviver()("", value)).toBe(value);
});

describe("for any data", () => {
  test("revive undoes toPlain, across structuredClone", () =>
    forAll([dataWith()], (data) => {
      const before = outline(data);
      const sent = toPlain(data);
      expect(outline(sent)).toEqual(outline(structuredClone(data)));
      expect(outline(revive(structuredClone(sent)))).toEqual(before);
      expect(outline(data)).toEqual(before);
    }));

  test("a second conversion does nothing", () =>
    forAll([dataWith()], (data) => {
      const sent = toPlain(data);
      expect(toPlain(sent)).toBe(sent);
      expect(revive(data)).toBe(data);
    }));

  test("the reviver undoes JSON.stringify", () =>
    forAll([dataWith({ rich: false })], (data) => {
      expect(outline(JSON.parse(JSON.stringify(data), reviver()))).toEqual(outline(data));
    }));

  test("revive and the reviver agree on any JSON, and lose none of it", () =>
    forAll([jsonWith("tag", "tag", "data", "Ok", "None", "Gone")], (json) => {
      const text = JSON.stringify([json, plain(json, json)]);
      const live = revive(JSON.parse(text));
      expect(outline(live)).toEqual(outline(JSON.parse(text, reviver())));
      expect(JSON.parse(JSON.stringify(live))).toEqual(JSON.parse(text));
    }));
});
