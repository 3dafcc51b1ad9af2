// The command `iron-enum`: its arguments, its files and its messages.
import { createReadStream, readFileSync } from "node:fs";
import { URL } from "node:url";
import { parseArgs } from "node:util";
import { holds, isSameFile, readAll, replaceFile } from "./files.js";
import { generate } from "./generate.js";
import { readJson } from "./json.js";
import { visible } from "./print/text.js";
import { InputError } from "./report.js";

const HELP = `Usage: iron-enum generate <schema.json | -> [options]

Writes TypeScript types and codecs for a JSON Schema, or for the schemas of an OpenAPI document.

  --out <file>   write to this file, and not to standard output
  --check        write nothing, and exit with 1 if --out is stale
  --only <A,B>   just these definitions, and what they need
  --option       Option<T> for fields that may be null
  --open         give each tagged enum a last variant for unknown tags
  --bigint       bigint for 64- and 128-bit integers, for text read with lossless-json
  -h, --help     print this
  -v, --version  print the version
`;

const FLAGS = {
  out: { type: "string" },
  check: { type: "boolean" },
  only: { type: "string", multiple: true },
  option: { type: "boolean" },
  open: { type: "boolean" },
  bigint: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const STALE = 1;
const FAILED = 2;

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : `${error}`);

/** Runs `action`, and says of which file it failed. */
const concerning = async <T>(name: string, action: () => T | Promise<T>): Promise<T> => {
  try {
    return await action();
  } catch (error) {
    throw new InputError(`${name}: ${messageOf(error)}`);
  }
};

function failUsage(message: string): never {
  throw new InputError(`${message}. See iron-enum --help`);
}

const parseFlags = (args: string[]) => {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    // What follows the first sentence is advice on positionals that begin with a dash.
    failUsage(messageOf(error).replace(/\.\s.*/s, ""));
  }
};

const versionOf = (): string =>
  JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;

const execute = async (
  args: string[],
  { stdin, stdout }: Streams,
  say: (line: string) => void,
): Promise<number> => {
  const { values, positionals } = parseFlags(args);
  if (values.help || values.version) {
    stdout.write(values.help ? HELP : `${versionOf()}\n`);
    return 0;
  }
  const [command, input, extra] = positionals;
  const { out, check } = values;
  if (command !== "generate")
    failUsage(command ? `Unknown command '${command}'` : "Give a command");
  if (input === undefined) failUsage("Give a schema's file, or - for standard input");
  if (extra !== undefined) failUsage(`Unexpected argument '${extra}'`);
  if (out === "" || (check && out === undefined)) failUsage("Give --out a file");
  if (out !== undefined && isSameFile(input, out)) failUsage("--out would overwrite the schema");

  const name = input === "-" ? "standard input" : input;
  const only = values.only?.flatMap((names) => names.split(",")).map((each) => each.trim());
  const { text, warnings } = await concerning(name, async () => {
    const bytes = await readAll(input === "-" ? stdin : createReadStream(input));
    return generate(readJson(bytes), { ...values, only });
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
    return await execute(args, streams, say);
  } catch (error) {
    say(messageOf(error));
    return FAILED;
  }
};
