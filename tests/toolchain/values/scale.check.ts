// A walk that recursed would overflow on these, and one that took quadratic time would not end.
import { expect, test } from "bun:test";
import { equals, Some, toKey } from "iron-enum";
import { nest } from "../../support/property.js";
import { mustRun } from "../../support/sandbox.js";

const SIZE = 100_000;

test.each([
  ["a list", (tail) => Some({ head: 1, tail })],
  ["arrays", (inner) => [inner]],
  ["Sets", (inner) => new Set([inner, []])],
  ["the keys of Maps", (inner) => new Map([[inner, 1]])],
])("%s, 100,000 levels deep", (_, wrap) => {
  const [data, same, other] = [1, 1, 2].map((core) => nest(SIZE, wrap, core));
  expect([equals(data, same), equals(data, other)]).toEqual([true, false]);
  const key = toKey(data);
  expect([key === toKey(same), key === toKey(other)]).toEqual([true, false]);
});

test("a Set of 100,000 values, in the opposite order", () => {
  const members = (first) => Array.from({ length: SIZE }, (_, n) => Some([n || first]));
  const [data, same, other] = [members(0), members(0).reverse(), members(1)].map(
    (list) => new Set(list),
  );
  expect([equals(data, same), equals(data, other)]).toEqual([true, false]);
  expect(toKey(data) === toKey(same)).toBe(true);
});

/** The links of a ring. Only the one at `marked` looks different from the others. */
function ring(length, marked = -1) {
  const links = Array.from({ length }, (_, n) => ({ isMarked: n === marked }));
  for (const [n, link] of links.entries()) link.next = links[(n + 1) % length];
  return links;
}

test("two rings whose lengths share no factor", () => {
  expect(equals(ring(SIZE)[0], ring(SIZE + 1)[0])).toBe(true);
  expect(equals(ring(SIZE, 0)[0], ring(SIZE + 1, 0)[0])).toBe(false);
  expect(() => toKey(ring(SIZE)[0])).toThrow("a cycle");
});

test("a Set of all the links of a ring, which differ only in their distance from one", () => {
  expect(equals(new Set(ring(SIZE, 0)), new Set(ring(SIZE, 777)))).toBe(true);
});

// On Node, since it is V8 that gives all of these one hash.
test.each([
  ["long strings of one length", 10_000, "String(n).padStart(17_000)"],
  ["bigints that end alike", SIZE, "BigInt(n) << 64n"],
])("a Set of objects that hold %s", (_, length, field) => {
  const program = `
    import { equals } from "iron-enum";
    const members = () => Array.from({ length: ${length} }, (_, n) => ({ field: ${field} }));
    console.log(equals(new Set(members()), new Set(members().reverse())));`;
  expect(mustRun(["node", "--input-type=module", "-e", program])).toBe("true\n");
});
