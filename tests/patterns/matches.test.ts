import { expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { matches } from "iron-enum/patterns";

test.each([
  [Ok(Some(1)), "Ok.Some", true],
  [Ok(None()), "Ok.Some", false],
  [Ok(None()), "Ok.None", true],
  [{ tag: "Err", data: 404 }, "Ok | Err.404", true],
  [Err(500), "Ok | Err.404", false],
  [null, "Ok", false],
  [[Ok(1), false], "Ok, false", true],
  [[Ok(1), true], "Ok, false", false],
  [[Ok(1), true], "_", true],
  [[Ok(1), true], "Ok", false],
])("%j against %s gives %p", (subject, pattern, fits) => {
  expect(matches(subject, pattern)).toBe(fits);
});

test("a wrong number of values is an error", () => {
  expect(() => matches([Ok(1), true], "Ok, _, _")).toThrow("Wrong number of values: got 2");
});
