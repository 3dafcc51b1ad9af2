import { expect, test } from "bun:test";
import { cases, expectedIn, lint, reported, textsOf } from "./project.js";

test("reports what cannot be right, with its cure, and nothing else", async () => {
  const messages = await lint("no-identity-comparison", "identity.ts");
  expect(reported(messages)).toEqual(expectedIn(cases["identity.ts"]));
  expect(textsOf(messages)).toEqual({
    compared:
      "A constructor makes a new value, which is identical to no other. Use `equals(a, b)`, or `is` for the variant alone.",
    switched:
      "A constructor makes a new value, so this never matches. Switch on `tag`, or use `match` or `equals`.",
    searched:
      "A constructor makes a new value, so this finds nothing. Search with `equals`, as in `some((item) => equals(item, value))`, or use `is`.",
    keyed:
      "A constructor makes a new value, which no Map or Set holds yet. Use `toKey(value)` as the key, here and where it is stored.",
    ordered:
      "Values have no order: `<` compares their text. Compare their payloads, or the places of their tags in `_.keys`.",
    copied:
      "A factory without `keys` has no constructors to copy. Add to it with `Object.assign(factory, { … })`, or give it `keys`.",
  });
});

test("bears code that does not compile", async () => {
  expect(await lint("no-identity-comparison", "faulty.ts")).toEqual([]);
});
