// The command `iron-enum`: its files, its messages and its exit code.
import { createReadStream } from "node:fs";
import { generate } from "../generate.js";
import { Disk } from "../load/disk.js";
import { visible } from "../print/text.js";
import { InputError, messageOf } from "../report.js";
import { type Job, readArguments } from "./arguments.js";
import { holds, readAll, replaceFile } from "./files.js";

const STALE = 1;
const FAILED = 2;

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

/** Runs `action`, and says of which file it failed. */
const concerning = async <T>(name: string, action: () => T | Promise<T>): Promise<T> => {
  try {
    return await action();
  } catch (error) {
    throw new InputError(`${name}: ${messageOf(error)}`);
  }
};

const execute = async (
  { input, out, check, options }: Job,
  { stdin, stdout }: Streams,
  say: (line: string) => void,
): Promise<number> => {
  const name = input === "-" ? "standard input" : input;
  const { text, warnings } = await concerning(name, async () => {
    const bytes = await readAll(input === "-" ? stdin : createReadStream(input));
    const disk = new Disk(input === "-" ? undefined : input, bytes);
    const generated = generate(disk.first.json, options, disk);
    if (out !== undefined && disk.hasRead(out)) {
      throw new InputError(`--out would overwrite ${out}, which is part of the schema`);
    }
    return generated;
  });

  const isStale = out !== undefined && !(await concerning(out, () => holds(out, text)));
  if (isStale && !check) await concerning(out, () => replaceFile(out, text));
  for (const warning of warnings) say(`warning: ${warning}`);
  if (out === undefined) stdout.write(text);
  if (!isStale || !check) return 0;
  say(`${out} is stale: run this again without --check`);
  return STALE;
};

/** Runs the command, and returns its exit code. */
export const run = async (args: string[], streams: Streams): Promise<number> => {
  const say = (line: string): unknown => streams.stderr.write(`iron-enum: ${visible(line)}\n`);
  try {
    const job = readArguments(args);
    if (typeof job !== "string") return await execute(job, streams, say);
    streams.stdout.write(job);
    return 0;
  } catch (error) {
    say(messageOf(error));
    return FAILED;
  }
};
