// What the plugin costs, in bytes and in its own time: `node bench/compile/cost.js`, after a build.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { compile } from "../../dist/compile/index.js";
import { bundle } from "./bundle.js";

const file = fileURLToPath(new URL("programs/interpreter.js", import.meta.url));

const sizes = {};
for (const [name, options] of [
  ["with the library", { external: [] }],
  ["its own code alone", {}],
]) {
  const size = async (compiled) =>
    gzipSync(await bundle(file, { compiled, minify: true, ...options }), { level: 9 }).length;
  const [before, after] = [await size(false), await size(true)];
  sizes[name] = { before, after, ratio: Number((after / before).toFixed(2)) };
}
console.log("The interpreter, minified and gzipped, in bytes");
console.table(sizes);

const interpreter = readFileSync(file, "utf8").split("export ").at(-1);
const sources = {
  "side by side": (count) => `{ ${interpreter} }`.repeat(count),
  nested: (count) => `${"x.match({ A: (x) => ".repeat(count)}1${", B: () => 2 })".repeat(count)}`,
  chained: (count) => `x${".match({ A: (x) => x, B: () => 2 })".repeat(count)}`,
  "no match": (count) => `{ ${interpreter.replace("match", "other")} }`.repeat(count),
};

const { handler } = compile.rollup().transform;
const times = [];
for (const [shape, make] of Object.entries(sources)) {
  for (const count of [50, 200, 800]) {
    const source = make(count);
    let output;
    const runs = Array.from({ length: 5 }, () => {
      const start = performance.now();
      output = handler(source, "input.js")?.code ?? source;
      return performance.now() - start;
    });
    times.push({
      shape,
      bytes: source.length,
      "ns a byte": Math.round((Math.min(...runs) * 1e6) / source.length),
      "output / input": Number((output.length / source.length).toFixed(1)),
    });
  }
}
console.log("The plugin's own time, the best of five runs");
console.table(times);
