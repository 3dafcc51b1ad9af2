// Values that are not plain instances of this copy's classes.
import { describe, expect, test } from "bun:test";
import { createRequire } from "node:module";
import { createDraft, current } from "immer";
import * as ours from "iron-enum";
import { isLive, registerSuperjson, revive, shareStructure, toPlain } from "iron-enum/plain";
import { SuperJSON } from "superjson";
import { outline } from "../../plain/data.js";
import { read, write } from "../../plain/recipes/devalue.js";
import { root } from "../../support/sandbox.js";

const require = createRequire(import.meta.url);
const otherCopy = require(`${root}/dist/index.cjs`);
const { reactive, readonly } = require("@vue/reactivity");

const sample = ({ Err, IronEnum, None, Ok, Some }) => ({
  list: [Ok(Some({ at: new Date(0) })), Err(IronEnum().Ok([None()]))],
});
const superjson = new SuperJSON();
registerSuperjson(superjson);

describe.each([
  ["of another copy of the package", () => sample(otherCopy)],
  ["behind Vue's reactive", () => reactive(sample(ours))],
  ["behind Vue's readonly", () => readonly(sample(ours))],
  ["in Immer's draft", () => createDraft(sample(ours))],
])("values %s", (_, make) => {
  test("are live", () => {
    const data = make();
    expect(data.list.map(isLive)).toEqual([true, true]);
    expect(revive(data)).toBe(data);
  });

  test("become plain", () => {
    expect(outline(toPlain(make()))).toEqual(outline(structuredClone(sample(ours))));
  });

  test("cross superjson and devalue", () => {
    expect(superjson.parse(superjson.stringify(make()))).toStrictEqual(sample(ours));
    expect(read(write(make()))).toStrictEqual(sample(ours));
  });

  test("equal ours", () => {
    const previous = sample(ours);
    expect(shareStructure(previous, make())).toBe(previous);
    expect([ours.equals(previous, make()), ours.equals(make(), previous)]).toEqual([true, true]);
    expect(ours.equals(make(), { list: [previous.list[0], ours.Err(ours.Ok([]))] })).toBe(false);
    expect(ours.toKey(make())).toBe(otherCopy.toKey(previous));
  });
});

test("toPlain reaches into Vue's reactive Maps and Sets", () => {
  const map = toPlain(reactive(new Map([[1, new Set([ours.Some(1)])]])));
  expect(structuredClone(map)).toEqual(new Map([[1, new Set([{ tag: "Some", data: 1 }])]]));
});

test("Vue's reactive Maps and Sets equal raw ones", () => {
  const make = (n) => new Map([[ours.None(), new Set([ours.Some(n), 2])]]);
  for (const proxy of [reactive, readonly]) {
    expect([1, 2].map((n) => ours.equals(proxy(make(1)), make(n)))).toEqual([true, false]);
    expect(ours.toKey(proxy(make(1)))).toBe(ours.toKey(make(1)));
  }
});

test("a part without values keeps its proxy, so a clone needs Immer's current first", () => {
  const draft = createDraft([ours.Some({ id: 1 })]);
  expect(toPlain(draft)[0].data).toBe(draft[0].data);
  expect(structuredClone(toPlain(current(draft)))).toEqual([{ tag: "Some", data: { id: 1 } }]);
});
