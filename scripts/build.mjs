// Builds dist/. It prints only errors, because a git install runs it through `prepare`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

rmSync("dist", { recursive: true, force: true });

// Declarations come from tsc, one for each source file: consumers on TypeScript 5.0
// cannot name the types in a bundled, hashed chunk. Checking would take most of the build's time,
// and would need the test tools, so it is left to `npm run typecheck`.
const tsc = ["node_modules/typescript/bin/tsc", "--noCheck"];
const declared = once(spawn(process.execPath, tsc, { stdio: "inherit" }), "exit");

// tsup loads and runs meanwhile, as tsup.config.ts says.
const { build } = await import("tsup");
await build({});

// ESLint refuses two objects under one plugin name, so `require` and `import` must both give the
// very one that the configs name. It keeps `default`, for code that was compiled from an `import`.
appendFileSync(
  "dist/eslint/index.cjs",
  "module.exports = Object.defineProperties(exports.default, Object.getOwnPropertyDescriptors(exports));\n",
);
writeFileSync(
  "dist/eslint/index.js",
  `import plugin from "./index.cjs";
export const { configs, meta, rules } = plugin;
export default plugin;
`,
);

const [status] = await declared;
if (status !== 0) process.exit(1);

// The core's declarations exist once, as CommonJS, and both formats refer to them:
// two copies of those recursive types would not be assignable to each other. The
// other entries have a copy for each format, so that each sees its peers in that format.
const isCore = (path) => /^dist[\\/](enum|result|async)[\\/]/.test(path);

// Nothing imports the command, so it needs no declarations.
const isCommand = (path) => /^dist[\\/]generate[\\/]/.test(path);

for (const file of readdirSync("dist", { recursive: true })) {
  if (!file.endsWith(".d.ts")) continue;
  const path = join("dist", file);
  if (isCommand(path)) {
    rmSync(path);
    continue;
  }
  const text = readFileSync(path, "utf8");
  const withCjsImports = (applies) =>
    text.replace(/"(\.\.?\/[^"]+)\.js"/g, (specifier, target) =>
      applies(join(path, "..", target)) ? `"${target}.cjs"` : specifier,
    );
  writeFileSync(
    path.replace(/ts$/, "cts"),
    withCjsImports(() => true),
  );
  if (isCore(path)) rmSync(path);
  else writeFileSync(path, withCjsImports(isCore));
}
