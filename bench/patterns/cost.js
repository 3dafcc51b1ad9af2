// The compiler's workload for patterns, beside ts-pattern's: `node bench/patterns/cost.js [matches]`,
// after a build. For ten matches, the default, ts-pattern needs minutes.
import { fileURLToPath } from "node:url";
import ts from "../../tests/node_modules/typescript-5.9/lib/typescript.js";

const matches = Number(process.argv[2] ?? 10);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const variants = (letter) => times(10, (i) => `${letter}${i}: { ${letter}${i}: number }`);
const enums = `import type { EnumOf } from "../../dist/index.js";
  declare const a: EnumOf<{ ${variants("A")} }>;
  declare const b: EnumOf<{ ${variants("B")} }>;`;

// Transition tables, no two alike: each `A` has one `B` of its own, and an arm for the others.
const tables = (write) =>
  times(matches, (n) => write(times(10, (i) => [i, (i + n) % 10]))).join("\n");

const sources = {
  "iron-enum": `import { matchPattern } from "../../dist/patterns/index.js";
    ${tables((pairs) => {
      const arms = pairs.map(
        ([i, j]) => `"A${i}, B${j}": (x, y) => x.A${i} + y.B${j}, "A${i}, _": (x) => x.A${i}`,
      );
      return `matchPattern([a, b], { ${arms} }) satisfies number;`;
    })}`,
  "ts-pattern": `import { match, P } from "ts-pattern";
    ${tables((pairs) => {
      const arms = pairs.map(
        ([i, j]) => `
          .with([{ tag: "A${i}" }, { tag: "B${j}" }], ([x, y]) => x.data.A${i} + y.data.B${j})
          .with([{ tag: "A${i}" }, P._], ([x]) => x.data.A${i})`,
      );
      return `match([a, b])${arms.join("")}.exhaustive() satisfies number;`;
    })}`,
};

function instantiations(source) {
  const file = fileURLToPath(new URL("input.ts", import.meta.url));
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name.endsWith("/input.ts") ? enums + source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}

console.log(
  `Instantiations for exhaustive matches of 20 arms (${matches}), on TypeScript ${ts.version}`,
);
for (const [library, source] of Object.entries(sources)) {
  console.log(`${library}: ${instantiations(source).toLocaleString("en-US")}`);
}
