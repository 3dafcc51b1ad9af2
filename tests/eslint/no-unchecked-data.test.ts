import { expect, test } from "bun:test";
import { cases, expectedIn, lint, reported, textsOf } from "./project.js";

test("reports each read of a payload before a check, and no other", async () => {
  const messages = await lint("no-unchecked-data", "data.ts");
  expect(reported(messages)).toEqual(expectedIn(cases["data.ts"]));
  expect(textsOf(messages)).toEqual({
    result:
      "This may be an Err, whose `data` is the error. Check which it is first, or use `match`.",
    option: "This may be a None, which has no `data`. Check which it is first, or use `match`.",
  });
});
