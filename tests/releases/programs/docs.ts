// The examples of a release's docs and doc comments, on today's package.
import { readFileSync, renameSync } from "node:fs";
import { moduleOf, programsIn, projectOf } from "../../docs/programs.js";
import { compilers, writeFiles } from "../../support/sandbox.js";
import { compileErrors, runAsync } from "../processes.js";

/** Stands in for the checks, and goes on after a false claim, so that an accepted one hides none. */
const lenientChecks = `
  import * as strict from "./strict-checks.js";
  export { typeOf } from "./strict-checks.js";
  export const state = { program: "", claims: 0, failures: [] };
  const lenient = (check) => (...args) => {
    const what = state.program + ", claim " + ++state.claims;
    const note = (error) => state.failures.push([what, error.message]);
    try {
      return check(...args)?.catch(note);
    } catch (error) {
      note(error);
    }
  };
  export const equal = lenient(strict.equal);
  export const throws = lenient(strict.throws);`;

const runner = (modules) => `
  import { writeFileSync } from "node:fs";
  import { state } from "./checks.js";
  for (const [program, module] of ${JSON.stringify(modules)}) {
    Object.assign(state, { program, claims: 0 });
    await import(module).catch((error) => state.failures.push([program + " throws", String(error)]));
  }
  writeFileSync("failures.json", JSON.stringify(state.failures));`;

export async function docs({ was }) {
  const programs = await programsIn(was);
  const names = Object.keys(programs);
  if (names.length === 0) throw new Error("The release has no examples");
  const folder = projectOf(programs);
  const read = (file) => readFileSync(`${folder}/${file}`, "utf8");

  const refusals = (await compileErrors(compilers["7"], folder)).map(({ file, line, message }) => {
    const name = names.find((each) => file === `${moduleOf(each)}.ts`);
    return [
      `${name ?? file} does not compile: ${read(file).split("\n")[line - 1].trim()}`,
      message,
    ];
  });

  renameSync(`${folder}/checks.js`, `${folder}/strict-checks.js`);
  const modules = names.map((name) => [name, `./${moduleOf(name)}.js`]);
  writeFiles(folder, { "checks.js": lenientChecks, "run.js": runner(modules) });
  const { status, output } = await runAsync(["node", "run.js"], folder);
  if (status !== 0) throw new Error(`The examples did not run:\n${output}`);
  return [...refusals, ...JSON.parse(read("failures.json"))];
}
