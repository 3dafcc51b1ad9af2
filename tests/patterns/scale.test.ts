import { expect, test } from "bun:test";
import { Ok, Some } from "iron-enum";
import { matchBy, matches, matchPattern } from "iron-enum/patterns";
import { nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";

test("computed keys beyond the cache's size still match", () => {
  let hits = 0;
  for (let i = 0; i < 30_000; i++) {
    hits += matchPattern(Ok(i), { "Ok.-1": () => 0, [`Ok.${i}`]: () => 1 });
    hits += matchBy({ id: i }, "id", { "-1": () => 0, [i]: () => 1 });
  }
  expect(hits).toBe(60_000);
});

test("a path of 100,000 steps needs no stack", () => {
  expect(matches(nest(100_000, Some, 1), `${"Some.".repeat(100_000)}1`)).toBe(true);
});

test("an error reads little of a huge value, and stays short", () => {
  let reads = 0;
  const huge = new Proxy(new Array(1_000_000).fill(1), {
    get(target, key) {
      reads++;
      return target[key];
    },
  });
  const text = "x".repeat(1_000_000);
  const messages = [
    () => matchPattern(huge, {}),
    () => matchPattern(huge, { Ok: () => 0 }),
    () => matchPattern([Ok(huge), text], { "Err, _": () => 0 }),
    () => matchPattern(nest(100_000, Some, 1), { None: () => 0 }),
    () => matches([1, 2], `${text}, _, _`),
    () => matchBy({ huge, type: text }, "type", {}),
  ].map(messageOf);
  expect(Math.max(...messages.map(({ length }) => length))).toBeLessThan(300);
  expect(reads).toBeLessThan(1000);
});
