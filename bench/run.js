// Runs the benchmarks: `npm run bench -- [--rounds 5] [--write] [work...]`.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { compare } from "./compare.js";
import { published, table, writeDocs } from "./report.js";
import { suites, works } from "./works.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const bun = here("../tests/node_modules/.bin/bun");
// Node's young heap starts at its full size. Otherwise it would grow during the turns, and
// they would time the first touch of each new page.
const node = [process.execPath, "--expose-gc", "--min-semi-space-size=16"];
// By the root's tsconfig.json, Bun would lead an example's import of the package to `src`.
const runtimes = { Node: node, Bun: [bun, "--tsconfig-override", here("no-paths.json")] };

const { values: options, positionals: chosen } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, write: { type: "boolean" } },
  allowPositionals: true,
});
const rounds = Number(options.rounds);
const known = Object.keys(works);
const unknown = chosen.find((work) => !known.includes(work));
if (unknown) throw new Error(`No work is named ${unknown}. Choose from: ${known.join(", ")}`);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error("--rounds needs a whole number above 0");
if (options.write && chosen.length) throw new Error("--write chooses its own works");

const byDefault = options.write ? published : known;
const wanted = chosen.length ? chosen : byDefault;
const libraries = {};
for (const suite of new Set(wanted.map((work) => works[work].suite))) {
  await suites[suite].build?.();
  libraries[suite] = await Promise.all(
    readdirSync(here(`${suite}/libraries`)).map(async (file) => ({
      name: file.replace(/\.js$/, ""),
      module: await import(`./${suite}/libraries/${file}`),
    })),
  );
}

const results = {};
for (const work of wanted) {
  console.error(`Measuring ${work}`);
  const names = libraries[works[work].suite]
    .filter(({ module }) => module[work] && !module.skip?.includes(work))
    .map(({ name }) => name);
  results[work] = {};
  for (const [runtime, command] of Object.entries(runtimes)) {
    results[work][runtime] = await compare(command, names, work, work === "heap" ? 1 : rounds);
  }
}

const bunVersion = execFileSync(bun, ["--version"], { encoding: "utf8" }).trim();
const setup = `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}, Bun ${bunVersion}; ${rounds} rounds`;
console.log(`${setup}\n\n${table(results)}`);
if (options.write) writeDocs(results, setup);
