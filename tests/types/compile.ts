import {
  builtPathsIn,
  compilers,
  folderWith,
  mustRun,
  root,
  strictOptions,
} from "../support/sandbox.js";

const pickier = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

/** The command that compiles every `*.types.ts` file of a checkout against its built declarations. */
export function typeTestCommand(version, checkout = root) {
  const glob = new Bun.Glob("tests/*/*.types.{ts,tsx}");
  const files = [...glob.scanSync({ cwd: checkout, absolute: true })];
  // The declarations of today's Zod, ArkType and Vue need more than TypeScript 5.0.
  const chosen = files.filter((file) => version !== "5.0" || !file.includes(".peers."));
  const compilerOptions = {
    ...strictOptions,
    jsx: "preserve",
    paths: builtPathsIn(checkout),
    ...(version === "7" && pickier),
  };
  const folder = folderWith({ "tsconfig.json": { compilerOptions, files: chosen } });
  return [...compilers[version], "-p", folder];
}

/** Compiles the type tests, and returns what is printed. */
export const compileTypeTests = (version) => mustRun(typeTestCommand(version));
