import {
  builtPaths,
  compilers,
  folderWith,
  mustRun,
  root,
  strictOptions,
} from "../support/sandbox.js";

const files = [...new Bun.Glob("tests/*/*.types.{ts,tsx}").scanSync({ cwd: root, absolute: true })];

const pickier = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

/** Compiles every `*.types.ts` file against the built declarations, and returns what is printed. */
export function compileTypeTests(version) {
  // The declarations of today's Zod, ArkType and Vue need more than TypeScript 5.0.
  const chosen = files.filter((file) => version !== "5.0" || !file.includes(".peers."));
  const compilerOptions = {
    ...strictOptions,
    jsx: "preserve",
    paths: builtPaths,
    ...(version === "7" && pickier),
  };
  const folder = folderWith({ "tsconfig.json": { compilerOptions, files: chosen } });
  return mustRun([...compilers[version], "-p", folder]);
}
