// Runs the command in this process.
import { expect } from "bun:test";
import { Readable } from "node:stream";
import { run } from "../../src/generate/cli/command.js";
import { generate } from "../../src/generate/generate.js";
import { folderWith } from "../support/sandbox.js";

export async function command(args, ...chunks) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (printed[name] += text) });
  const stdin = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
  const status = await run(args, { stdin, stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...printed };
}

export const expectFailure = ({ status, stdout, stderr }, message) => {
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^iron-enum: .*\n$/);
  expect(stderr).toContain(message);
};

/** Writes the files, and runs the command on the first. */
export const commandOn = (files, ...flags) =>
  command(["generate", `${folderWith(files)}/${Object.keys(files)[0]}`, ...flags]);

export async function commandIn(folder, args, ...chunks) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await command(["generate", ...args], ...chunks);
  } finally {
    process.chdir(before);
  }
}

/** What the command gives for `document`, which is one file of JSON without warnings. */
export const outcomeOf = (document) => ({ status: 0, stdout: generate(document).text, stderr: "" });
