import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs the built command on a schema's text, and returns the module. */
export const generate = (input) =>
  execFileSync(process.execPath, [here("../../dist/generate/cli.js"), "generate", "-"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });

/** Runs esbuild on TypeScript that imports the package, and returns the JavaScript. */
export const compile = (options) =>
  buildSync({ format: "esm", write: false, tsconfigRaw: {}, ...options }).outputFiles[0].text;
