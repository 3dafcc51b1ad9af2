import { expect, test } from "bun:test";
import { cases, expectedIn, lint, reported, textsOf } from "./project.js";

test("reports each arm that cannot run, at its key, with the arms that shadow it", async () => {
  const messages = await lint("no-unreachable-arm", "arms.ts");
  expect(reported(messages)).toEqual(expectedIn(cases["arms.ts"]));
  expect(textsOf(messages)).toEqual({
    shadowed: 'This arm never runs: every value that fits it goes to "Err" first.',
    reordered:
      'This arm never runs: every value that fits it goes to "1" or "2" first. JavaScript puts integer keys before all others.',
    prototype: "This arm never runs: it sets the prototype. Put its key in square brackets.",
  });
  const [{ line, column, endColumn }] = messages;
  expect(cases["arms.ts"].split("\n")[line - 1].slice(column - 1, endColumn - 1)).toBe('"Ok.Some"');
});

test("leaves wrong patterns and calls to the compiler", async () => {
  const messages = await lint("no-unreachable-arm", "faulty.ts");
  expect(reported(messages)).toEqual(expectedIn(cases["faulty.ts"]));
});
