// Runs examples/<name>/main.ts on Node, which cannot read TypeScript before version 22.
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
const outfile = `examples/${name}/.main.js`;

await build({
  entryPoints: [`examples/${name}/main.ts`],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
});
await import(`../${outfile}`);
