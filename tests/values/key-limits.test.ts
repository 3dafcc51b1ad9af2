// Where `toKey` must stop: at a cycle, and at its limit.
import { expect, test } from "bun:test";
import { Ok, toKey } from "iron-enum";
import { mustRun } from "../support/sandbox.js";
import { messageOf } from "../support/thrown.js";

const LIMIT = 50_000_000;
const TOO_LONG = `toKey stops at ${LIMIT} characters; a shared part counts each time that it appears`;
const cycleAt = (path) => `toKey cannot make a key of a cycle, at value${path}`;

test.each([
  ["alone", (text) => text],
  ["as a payload", Ok],
  ["as a field", (text) => ({ a: [1], text })],
  ["in a Map of Sets", (text) => new Map([[1, new Set([[text], Uint8Array.of(1, 2)])]])],
])("a key may have 50 million characters and no more, with a string %s", (_, wrap) => {
  const withLength = (length) => wrap("x".repeat(length));
  const room = LIMIT - (toKey(withLength(1e7)).length - 1e7);
  expect(toKey(withLength(room)).length).toBe(LIMIT);
  expect(messageOf(() => toKey(withLength(room + 1)))).toBe(TOO_LONG);
});

test("a cycle is named, though its second turn passes the limit", () => {
  const data = { a: "x".repeat(3e7) };
  data.self = data;
  expect(messageOf(() => toKey(data))).toBe(cycleAt(".self"));
});

test("toKey stops before it has filled a heap of 200 MB", () => {
  const cases = [
    ["tied(new Map(), (map) => map.set('self', map))", cycleAt("[0][1]")],
    ["tied(new Map(), (map) => map.set(map, 1))", cycleAt("[0][0]")],
    ["tied(new Map(times(2e4, (n) => [n, n])), (map) => map.set(0, map))", cycleAt("[0][1]")],
    ["({ get self() { return [this]; } })", cycleAt(".self[0]")],
    ["new Map(times(1000, (n) => [n, new Set([text, twin])]))", TOO_LONG],
    ["times(1000).reduce((rest) => [new Set([[text, 1], [text, 2]]), rest], 0)", TOO_LONG],
    ["times(99).reduce((half) => new Map([[1, half], [2, half]]), 0)", TOO_LONG],
    ["[text.repeat(49), new Uint8Array(3e8)]", TOO_LONG],
    ["[text.repeat(40), Array(6e6).fill(0)]", TOO_LONG],
    ["[text.repeat(40), times(15_000, () => Array(400).fill(0))]", TOO_LONG],
  ];
  const program = `
    import { toKey } from "iron-enum";
    const text = "x".repeat(1e6);
    const twin = text.slice(1) + "y";
    const times = (length, make) => Array.from({ length }, (_, n) => make?.(n));
    const tied = (part, tie) => (tie(part), part);
    for (const make of [${cases.map(([code]) => `() => ${code}`)}]) {
      try { toKey(make()); } catch (error) { console.log(error.message); }
    }`;
  const output = mustRun([
    "node",
    "--max-old-space-size=200",
    "--input-type=module",
    "-e",
    program,
  ]);
  expect(output.trim().split("\n")).toEqual(cases.map(([, message]) => message));
});

test("a long key is its pieces in order, whatever their lengths", () => {
  const items = Array.from({ length: 3000 }, (_, n) => String(n).padEnd(n % 7 ? 0 : n));
  const keyOf = (list) => `Array${list.length}(${list.map((item) => `,${toKey(item)}`).join("")})`;
  const rows = [items, items.slice(0, 50), items, []];
  expect(toKey(rows)).toBe(`Array4(,${rows.map(keyOf)})`);
});
