import { expect, test } from "bun:test";
import { cached } from "../../src/patterns/cached.js";

test("a key is parsed once, until 10,000 others have filled the cache", () => {
  let parses = 0;
  const parse = cached((key) => [key, parses++]);
  for (let i = 0; i < 10_000; i++) parse(`key ${i}`);
  expect(parse("key 0")).toEqual(["key 0", 0]);
  expect(parse("one more")).toEqual(["one more", 10_000]);
  expect(parse("key 0")).toEqual(["key 0", 10_001]);
  expect(parse("one more")).toEqual(["one more", 10_000]);
});
