// Runs examples/<name>/main.ts on Node, which cannot read TypeScript before version 22.
import { build } from "tsup";

const [name] = process.argv.splice(2, 1);
const outDir = `examples/${name}`;

await build({
  entry: { ".main": `${outDir}/main.ts` },
  outDir,
  format: "esm",
  target: "node20",
  noExternal: ["iron-enum"],
  silent: true,
  config: false,
});
await import(`../${outDir}/.main.js`);
