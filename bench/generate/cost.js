// What the command takes, and what its output adds to a bundle: `node bench/generate/cost.js`,
// after a build. The times are of the whole process, and the best of three.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile, generate } from "./command.js";
import { schemaOf } from "./schema.js";

for (const definitions of [4, 1000, 10_000]) {
  const input = JSON.stringify(schemaOf(definitions));
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    generate(input);
    return performance.now() - start;
  });
  console.log(`${definitions} definitions: ${Math.min(...times).toFixed(0)} ms`);
}

const folder = mkdtempSync(join(tmpdir(), "iron-enum-"));
const serde = fileURLToPath(new URL("../../dist/serde/index.js", import.meta.url));

function bundled(definitions, names) {
  writeFileSync(join(folder, "api.ts"), generate(JSON.stringify(schemaOf(definitions))));
  const stdin = { contents: `export ${names} from "./api.ts";`, resolveDir: folder };
  const alias = { "iron-enum/serde": serde };
  return compile({ stdin, alias, bundle: true, minify: true, external: ["zod"] }).length;
}

console.log("Minified bytes, with the builders and without Zod:");
console.log(`one enum of 4 definitions: ${bundled(4, "{ Update0 }")}`);
console.log(`one enum of 1000 definitions: ${bundled(1000, "{ Update0 }")}`);
console.log(`all 1000 definitions: ${bundled(1000, "*")}`);
rmSync(folder, { recursive: true });
