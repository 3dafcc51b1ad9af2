import { expect, test } from "bun:test";
import { casesFolder } from "../../eslint/project.js";
import { compilers, run } from "../../support/sandbox.js";

// A mistake in a case could turn a type into `any`, of which no rule reports anything.
test("the cases compile, but for the conditions that the compiler refuses too", () => {
  const { output } = run(compilers["7"], casesFolder());
  const files = new Set(output.match(/^\S+(?=\(\d)/gm));
  expect([...files], output).toEqual(["conditions.ts"]);
});
