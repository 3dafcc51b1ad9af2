// Prints what the same small program weighs with each library, minified and gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const chain = (ok, err) =>
  `export const run = (n) => (n ? ${ok}(n) : ${err}(n)).map((x) => x + 1).unwrapOr(0);`;
const arms = "{ On: ({ level }) => level, Off: () => 0 }";

const programs = {
  "Make and match an enum": {
    "iron-enum": `import { IronEnum } from "../dist/index.js";
      export const Light = IronEnum(), run = (light) => light.match(${arms});`,
    "ts-pattern": `import { match } from "ts-pattern";
      export const run = (light) => match(light).with({ tag: "On" }, ({ level }) => level).with({ tag: "Off" }, () => 0).exhaustive();`,
    effect: `import * as Data from "effect/Data";
      export const Light = Data.taggedEnum(), run = (light) => Light.$match(light, ${arms});`,
  },
  "Make, map and unwrap a result": {
    "iron-enum": `import { Err, Ok } from "../dist/index.js"; ${chain("Ok", "Err")}`,
    neverthrow: `import { err, ok } from "neverthrow"; ${chain("ok", "err")}`,
    "true-myth": `import { err, ok } from "true-myth/result"; ${chain("ok", "err")}`,
    effect: `import * as Result from "effect/Result";
      export const run = (n) => Result.getOrElse(Result.map(n ? Result.succeed(n) : Result.fail(n), (x) => x + 1), () => 0);`,
  },
};

const resolveDir = fileURLToPath(new URL(".", import.meta.url));

function bytesOf(contents) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const [bundle] = buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

for (const [title, sources] of Object.entries(programs)) {
  console.log(title);
  for (const [library, source] of Object.entries(sources)) {
    console.log(`  ${library}: ${bytesOf(source)} B`);
  }
}
