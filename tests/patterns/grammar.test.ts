import { expect, test } from "bun:test";
import { matchBy, matches, matchPattern } from "iron-enum/patterns";
import { names, patterns, whiteSpace } from "./grammar.js";

const armsFor = (key) => ({ [key]: () => true, _: () => false });

test.each(patterns)("the pattern %j fits: %p", (key, fits, ...subjects) => {
  const expected = subjects.map(() => fits);
  expect(subjects.map((subject) => matchPattern(subject, armsFor(key)))).toEqual(expected);
  expect(subjects.map((subject) => matches(subject, key))).toEqual(expected);
});

test.each(names)("the names %j fit: %p", (key, fits, ...tags) => {
  expect(tags.map((tag) => matchBy({ tag }, "tag", armsFor(key)))).toEqual(tags.map(() => fits));
});

test("the cases hold all white space", () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((character) => character.trim() === "")).toEqual(whiteSpace);
});
