// Runs examples/<name>/main.ts on the source of the package. Node strips types, but it follows
// neither the `paths` of tsconfig.json nor an import of `.js` to its `.ts`, so this bundles first.
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
const outfile = `examples/${name}/.main.js`;

await build({
  entryPoints: [`examples/${name}/main.ts`],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node26",
});
await import(`../${outfile}`);
