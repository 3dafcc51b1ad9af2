import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The compiler in the folder that the command names, or else 5.9. */
export const ts = createRequire(import.meta.url)(
  resolve(process.argv[2] ?? near("../../tests/node_modules/typescript-5.9")),
);

/** Compiles a file that must have no errors, and returns its program. */
export function check(source) {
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
  return program;
}
