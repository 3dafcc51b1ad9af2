// What `equals` must leave unread, to be quick after an immutable update.
import { expect, test } from "bun:test";
import { equals, Some } from "iron-enum";
import { never } from "../support/thrown.js";
import { mapOf, setOf } from "./members.js";

/** A list that throws if it is asked for its keys or an item. */
const sealed = (length) =>
  new Proxy(Array(length).fill(0), {
    ownKeys: never,
    get: (target, key) => (key === "0" ? never() : target[key]),
  });

const [one, two] = [sealed(5), sealed(5)].map((rows) => ({ title: "a", rows }));
const retitled = (doc, title) => ({ ...doc, title });
const draft = Some("draft");

test.each([
  ["the only member", () => setOf(one), true],
  ["members in another order", (n) => (n ? setOf(one, 1, two) : setOf(two, one, 1)), true],
  ["a member beside a copy", () => setOf(one, [1]), true],
  ["a member beside a change", (n) => setOf(one, two, [n]), false],
  ["a member beside two changes", (n) => setOf(one, [n], [n, n]), false],
  ["a member beside one that has become a number", (n) => setOf(one, n || []), false],
  ["the payload of the only member", () => setOf(Some(one)), true],
  ["the payloads of members", (n) => setOf(...(n ? [one, two] : [two, one]).map(Some)), true],
  ["the rest of an updated member", (n) => setOf(retitled(one, n), two), false],
  ["the rest of updated members", (n) => setOf(retitled(one, n), retitled(two, n)), false],
  [
    "the rest of members, where a changed field looks like a shared one",
    (n) => setOf(retitled(one, Some(n)), retitled(two, draft)),
    false,
  ],
  ["a member that looks like the changed ones", (n) => setOf([one], [retitled(two, n)]), false],
  ["keys with the same values", () => mapOf([one, 1], [two, undefined]), true],
  ["the only key, with a copied value", () => mapOf([one, [1]]), true],
  ["keys with copied values", () => mapOf([one, [1]], [two, [1]]), true],
  ["keys with one changed value", (n) => mapOf([one, n], [two, 2]), false],
  ["keys with changed values", (n) => mapOf([one, { n }], [two, { n }]), false],
  ["the values of copied keys", () => mapOf([[1], one], [[2], two]), true],
])("what both sides share is not read: %s", (_, make, expected) => {
  expect([equals(make(0), make(1)), equals(make(1), make(0))]).toEqual([expected, expected]);
});

test("arrays of different lengths are not read", () => {
  expect(equals(sealed(5), sealed(6))).toBe(false);
  expect(equals(setOf(Some(sealed(50))), setOf(Some(sealed(60))))).toBe(false);
});

test("shared keys may swap their values, just if the keys are equal", () => {
  const swapped = (a, b) => equals(mapOf([a, 1], [b, 2]), mapOf([a, 2], [b, 1]));
  expect([swapped([[1]], [[1]]), swapped([[1]], [[2]])]).toEqual([true, false]);
});
