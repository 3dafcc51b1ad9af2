import { expect, test } from "bun:test";
import { None, Some } from "iron-enum";
import { isLive, revive, shareStructure, toPlain } from "iron-enum/plain";
import { nest } from "../support/property.js";

const list = (levels) => nest(levels, (tail) => Some({ tail }), None());

/** How many links of a list are live, and how many plain. */
function count(link) {
  const counts = { live: 0, plain: 0 };
  for (; link; link = link.data?.tail) counts[isLive(link) ? "live" : "plain"]++;
  return counts;
}

test("a list 100,000 levels deep goes there and back", () => {
  const sent = toPlain(list(100_000));
  expect(count(sent)).toEqual({ live: 0, plain: 100_001 });
  expect(count(revive(sent))).toEqual({ live: 100_001, plain: 0 });
});

test("a change at the bottom of 100,000 arrays reaches the top", () => {
  let part = toPlain(nest(100_000, (inner) => [inner], None()));
  while (Array.isArray(part)) [part] = part;
  expect(part).toStrictEqual({ tag: "None", data: undefined });
});

test("300,000 holders of one value all get its one copy", () => {
  const back = revive(toPlain(Array(300_000).fill(Some(1))));
  expect([...new Set(back)]).toStrictEqual([Some(1)]);
});

test("shared parts are visited once, not 2 ** 200 times", () => {
  const tree = () => nest(200, (half) => Some({ left: half, right: half }), None());
  const back = revive(toPlain(tree()));
  expect(back.data.left === back.data.right && isLive(back.data.left)).toBe(true);
  expect(shareStructure(back, tree()) === back).toBe(true);
});

test("shareStructure gives up on a list 100,000 levels deep, and does not overflow", () => {
  const next = list(100_000);
  expect(shareStructure(list(100_000), next) === next).toBe(true);
});
