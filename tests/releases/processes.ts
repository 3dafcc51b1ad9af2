// The parts of the check run side by side, with one process for each core, and one that may wait.
import { availableParallelism } from "node:os";
import { $ } from "bun";
import pLimit from "p-limit";

const limit = pLimit(availableParallelism() + 1);

/** Like the sandbox's `run`, but it lets other work go on meanwhile. */
export async function runAsync(command, cwd) {
  const env = { ...process.env, NO_COLOR: "1" };
  const { exitCode, stdout, stderr } = await limit(() =>
    $`${command}`.cwd(cwd).env(env).quiet().nothrow(),
  );
  return { status: exitCode, stdout: `${stdout}`, output: `${stdout}${stderr}` };
}

/** Runs a compiler, and gives the file, the line and the message of each error. */
export async function compileErrors(command, cwd) {
  const { status, output } = await runAsync(command, cwd);
  const errors = [...output.matchAll(/^(\S+)\((\d+),\d+\): error (.*)/gm)].map(
    ([, file, line, message]) => ({ file, line: Number(line), message }),
  );
  if (status !== 0 && errors.length === 0) throw new Error(`The compiler failed:\n${output}`);
  return errors;
}
