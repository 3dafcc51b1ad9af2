// Each compiler, as a function from a module to the same module in an older syntax.
import { transformSync as babel } from "@babel/core";
import { transformSync as swc } from "@swc/core";
import { transformSync as esbuild } from "esbuild";
import ts6 from "typescript";
import ts50 from "typescript-5.0";
import ts59 from "typescript-5.9";

const byTsc = (ts, target) => (code) =>
  ts.transpileModule(code, {
    compilerOptions: { target, module: "es2022", downlevelIteration: target === "es5" },
  }).outputText;

const byEsbuild = (options) => (code) => esbuild(code, options).code;

const bySwc = (target) => (code) =>
  swc(code, {
    jsc: { target, parser: { syntax: "ecmascript", explicitResourceManagement: true } },
  }).code;

const babelFor = (targets, code) =>
  babel(code, {
    cwd: import.meta.dir,
    compact: false,
    presets: [["@babel/preset-env", { targets, modules: false }]],
  }).code;

// In one pass, Babel leaves the `await` of an `await using` in a function that is no longer async.
// So a first pass lowers only `using`.
const byBabel = (targets) => (code) => babelFor(targets, babelFor("chrome 120", code));

/** Lowers only `using`, which TypeScript 5.0 lacks. */
const withoutUsing = byEsbuild({ target: "es2022" });

export const compilers = {
  "tsc 6, ES2018": byTsc(ts6, "es2018"),
  "tsc 6, ES2017": byTsc(ts6, "es2017"),
  "tsc 6, ES2015": byTsc(ts6, "es2015"),
  "tsc 5.9, ES5": byTsc(ts59, "es5"),
  "tsc 5.0, ES2017": (code) => byTsc(ts50, "es2017")(withoutUsing(code)),
  "esbuild, ES2018": byEsbuild({ target: "es2018" }),
  "esbuild, ES2017": byEsbuild({ target: "es2017" }),
  "esbuild, ES2015, minified": byEsbuild({ target: "es2015", minify: true }),
  "swc, ES2018": bySwc("es2018"),
  "swc, ES2017": bySwc("es2017"),
  "swc, ES5": bySwc("es5"),
  "Babel, ES2018": byBabel("chrome 64"),
  "Babel, ES2017": byBabel("chrome 60"),
  "Babel, ES5": byBabel("ie 11"),
};
