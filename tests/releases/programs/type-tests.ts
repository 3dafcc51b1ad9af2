// A release's own type tests, on today's declarations.
import { spawn } from "node:child_process";
import { relative } from "node:path";
import { createInterface } from "node:readline";
import { installed } from "../../support/sandbox.js";
import { typeTestCommand } from "../../types/compile.js";
import { compileErrors } from "../processes.js";

/** Gives the function that finds a project's errors. Its process ends with this one. */
function startCompiler(version) {
  const args = [`${import.meta.dir}/compiler.mjs`, installed(`typescript-${version}`)];
  const { stdin, stdout } = spawn("node", args, { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: stdout })[Symbol.asyncIterator]();
  return async (project) => {
    stdin.write(`${project}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error(`TypeScript ${version} failed`);
    return JSON.parse(value);
  };
}

const started = {};

async function errorsOn(version, now) {
  const command = typeTestCommand(version, now);
  // TypeScript 7 is native, and has nothing to warm up.
  if (version === "7") return compileErrors(command, now);
  started[version] ??= startCompiler(version);
  const errors = await started[version](command.at(-1));
  return errors.map((error) => ({ ...error, file: relative(now, error.file) }));
}

export async function typeTests({ now }) {
  const byVersion = ["5.0", "5.9", "7"].map(async (version) =>
    (await errorsOn(version, now)).map((error) => ({ ...error, version })),
  );
  const errors = (await Promise.all(byVersion)).flat();
  return [...Map.groupBy(errors, ({ file, line }) => `${file}:${line}`)].map(([place, all]) => [
    `${place} on ${[...new Set(all.map(({ version }) => version))].join(", ")}`,
    all[0].message,
  ]);
}
