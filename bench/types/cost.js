// The compiler's workload for results, beside neverthrow's: `node bench/types/cost.js [compiler]`,
// after a build. `compiler` is the folder of a `typescript` package, by default that of 5.9.
import { check, ts } from "./check.js";
import { programsFor } from "./programs.js";

const instantiations = (source) => check(source).getInstantiationCount();

const ours = programsFor("iron-enum", "../../dist/index.js");
const theirs = programsFor("neverthrow");

console.log(`| 40 functions, on TypeScript ${ts.version} | iron-enum | neverthrow | Ratio |`);
console.log("| --- | --: | --: | --: |");
for (const name of Object.keys(ours)) {
  const counts = [ours[name], theirs[name]].map(instantiations);
  const cells = counts.map((count) => count.toLocaleString("en-US"));
  console.log(`| ${name} | ${cells.join(" | ")} | ${(counts[0] / counts[1]).toFixed(2)} |`);
}
