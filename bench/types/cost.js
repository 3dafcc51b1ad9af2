// The compiler's workload for results, beside neverthrow's: `node bench/types/cost.js [compiler]`,
// after a build. `compiler` is the folder of a `typescript` package, by default that of 5.9.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { programsFor } from "./programs.js";

const near = (path) => fileURLToPath(new URL(path, import.meta.url));
const ts = createRequire(import.meta.url)(
  resolve(process.argv[2] ?? near("../../tests/node_modules/typescript-5.9")),
);

function instantiations(source) {
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name.endsWith("/input.ts") ? source : ts.sys.readFile(name));
  const program = ts.createProgram([near("input.ts")], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}

const ours = programsFor("iron-enum", "../../dist/index.js");
const theirs = programsFor("neverthrow");

console.log(`| 40 functions, on TypeScript ${ts.version} | iron-enum | neverthrow | Ratio |`);
console.log("| --- | --: | --: | --: |");
for (const name of Object.keys(ours)) {
  const counts = [ours[name], theirs[name]].map(instantiations);
  const cells = counts.map((count) => count.toLocaleString("en-US"));
  console.log(`| ${name} | ${cells.join(" | ")} | ${(counts[0] / counts[1]).toFixed(2)} |`);
}
