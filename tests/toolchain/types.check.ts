// The type tests and the doc examples, on the compilers that `npm test` leaves out.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { programs, projectOf } from "../docs/programs.js";
import { compilers, mustRun, projectWith, root, strictOptions } from "../support/sandbox.js";
import { compileTypeTests } from "../types/compile.js";

// A tool's own copy of TypeScript may be installed where it hides ours.
test.each(Object.keys(compilers))("the compiler named %s is of that version", (version) => {
  expect(mustRun([...compilers[version], "--version"])).toStartWith(`Version ${version}.`);
});

test.each(["5.0", "5.9", "6"])("the type tests pass on TypeScript %s", (version) => {
  expect(compileTypeTests(version)).toBe("");
});

test("the examples of the docs compile on TypeScript 6", () => {
  expect(mustRun(compilers["6"], projectOf(programs))).toBe("");
});

test.each(["5.0", "7"])("the Zod type tests pass with Zod 3.25 on TypeScript %s", (version) => {
  const folder = projectWith(
    {
      "tsconfig.json": { compilerOptions: strictOptions },
      "zod.ts": readFileSync(`${root}/tests/zod/zod.peers.types.ts`, "utf8"),
    },
    ["zod3 as zod", "expect-type"],
  );
  expect(mustRun(compilers[version], folder)).toBe("");
});
