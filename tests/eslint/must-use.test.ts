import { expect, test } from "bun:test";
import { cases, expectedIn, lint, reported, textsOf } from "./project.js";

const condition = "An Err or a None is truthy too. Test with `isOk()` or `isSome()`.";
const result = "This Result may be an Err. Handle it, or drop it on purpose with `void`.";
const results = "This holds Results that may be Errs. Handle them, or drop them with `void`.";
const step = "`.try()` does nothing without `yield*` before it.";
const async = "A `sync` wrapper misses this function's rejections. Use the `async` one.";
const unread =
  "This callback takes no parameter, so it misses an Err. Take the Result, and handle it.";
const callback =
  "This function's Result goes nowhere. Wrap it in one that handles the Result, or drops it with `void`.";

test.each([
  ["dropped.ts", { result, results, step, async }],
  ["callbacks.tsx", { result, results, callback, condition, unread }],
  ["conditions.ts", { condition }],
])("reports what is lost in %s, and nothing else", async (file, texts) => {
  const messages = await lint("must-use", file);
  expect(reported(messages)).toEqual(expectedIn(cases[file]));
  expect(textsOf(messages)).toEqual(texts);
});

test("bears code that does not compile", async () => {
  expect(await lint("must-use", "faulty.ts")).toEqual([]);
});
