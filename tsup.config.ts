// The JavaScript in dist/. scripts/build.mjs runs this, and adds the declarations.
import { existsSync, readdirSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const folders = ["src", ...readdirSync("src").map((name) => `src/${name}`)];

const shared: Options = {
  target: "es2022",
  platform: "neutral",
  // The peers stay imports, and so do Node's own modules, with the prefix that Deno needs.
  skipNodeModulesBundle: true,
  removeNodeProtocol: false,
  // A git install runs the build, and must print nothing.
  silent: true,
};

/**
 * esbuild makes a `var` of each top-level `const`. An engine must read and check a `var` anew at
 * each call, which slows constructors and chains by a tenth or more. This takes any `var` with an
 * initial value for a `const`, so the build refuses a top-level `let` that has one.
 */
const restoreConst = (code: string): string => code.replace(/^var (?=[\w$]+ = )/gm, "const ");

const library: Options = {
  ...shared,
  entry: folders.map((folder) => `${folder}/index.ts`).filter(existsSync),
  format: ["esm", "cjs"],
  // Without both of these, the CommonJS build duplicates or mangles the shared classes.
  splitting: true,
  treeshake: { moduleSideEffects: false },
  plugins: [{ name: "restore-const", renderChunk: (code) => ({ code: restoreConst(code) }) }],
};

// Built apart, so that no entry shares a chunk with it.
const command: Options = {
  ...shared,
  entry: { "generate/cli": "src/generate/cli/main.ts" },
  format: "esm",
  treeshake: { moduleSideEffects: "no-external" },
};

export default defineConfig([library, command]);
