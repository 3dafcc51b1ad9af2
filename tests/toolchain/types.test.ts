// Compiles every `*.types.ts` file against the built declarations, under each compiler.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import {
  allowSlowTests,
  builtPaths,
  compilers,
  folderWith,
  mustRun,
  projectWith,
  root,
  strictOptions,
} from "../support/sandbox.js";

allowSlowTests();

const files = [...new Bun.Glob("tests/*/*.types.{ts,tsx}").scanSync({ cwd: root, absolute: true })];

const pickier = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

test.each(Object.keys(compilers))("the type tests pass on TypeScript %s", (version) => {
  // The declarations of today's Zod, ArkType and Vue need more than TypeScript 5.0.
  const chosen = files.filter((file) => version !== "5.0" || !file.includes(".peers."));
  const compilerOptions = {
    ...strictOptions,
    jsx: "preserve",
    paths: builtPaths,
    ...(version === "7" && pickier),
  };
  const folder = folderWith({ "tsconfig.json": { compilerOptions, files: chosen } });
  expect(mustRun([...compilers[version], "-p", folder])).toBe("");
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
