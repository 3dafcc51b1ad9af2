// Runs Stryker on each folder of src/, against that folder's tests, and prints the score of each.
// Arguments choose folders or files: `result serde/core enum/show.ts`.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Stryker } from "@stryker-mutator/core";
import { makeWorkspace } from "./workspace.mjs";

/** Many mutants of these two change only the time taken, or which of two right answers is given. */
const minimumFor = (folder) => (["generate", "serde"].includes(folder) ? 90 : 95);
const bun = resolve("tests/node_modules/.bin/bun");

// A test run that is cut short leaves its temporary folders, so all go into one.
const scratch = mkdtempSync(join(tmpdir(), "iron-enum-"));
process.env.TMPDIR = scratch;
process.on("exit", () => rmSync(scratch, { recursive: true }));
process.chdir(makeWorkspace());
// Each test run is too short for Bun's optimizing compiler to pay.
process.env.BUN_JSC_useDFGJIT = "0";

const everyFolder = readdirSync("src").filter((name) => !name.includes("."));
const targets = process.argv.length > 2 ? process.argv.slice(2) : everyFolder;

const scores = [];
for (const target of targets) {
  const [folder] = target.split("/");
  // Tests on huge inputs would take most of the time, and most mutants die before the random ones.
  const tests = readdirSync(`tests/${folder}`)
    .filter((name) => name.endsWith(".test.ts") && name !== "scale.test.ts")
    .sort((a, b) => Number(a === "oracle.test.ts") - Number(b === "oracle.test.ts"));
  const stryker = new Stryker({
    mutate: [target.endsWith(".ts") ? `src/${target}` : `src/${target}/**/*.ts`, "!**/*.d.ts"],
    commandRunner: {
      command: `${bun} test --bail --timeout=0 ${tests.map((name) => `./tests/${folder}/${name}`).join(" ")}`,
    },
    reporters: ["clear-text"],
    clearTextReporter: { allowColor: false, logTests: false, reportTests: false },
    inPlace: true,
    // tsconfig.json refers to nothing outside the sandbox, so Stryker need not rewrite it.
    tsconfigFile: "none",
    disableTypeChecks: false,
    concurrency: Number(process.env.WORKERS ?? 2),
    plugins: [],
    logLevel: "warn",
  });
  const mutants = await stryker.runMutationTest();
  const caught = mutants.filter(({ status }) => status === "Killed" || status === "Timeout").length;
  const score = (100 * caught) / mutants.length;
  scores.push(`${target}: ${score.toFixed(1)}% (${caught} of ${mutants.length})`);
  if (!(score >= minimumFor(folder))) process.exitCode = 1;
}

console.log(["Mutation scores:", ...scores].join("\n"));
