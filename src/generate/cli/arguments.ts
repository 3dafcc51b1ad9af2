// What the command line asks for.
import { parseArgs } from "node:util";
import manifest from "../../../package.json" with { type: "json" };
import type { Options } from "../options.js";
import { InputError, messageOf } from "../report.js";
import { isSameFile } from "./files.js";

const HELP = `Usage: iron-enum generate <schema.json | schema.yaml | -> [options]

Writes TypeScript types and codecs for a JSON Schema, or for the schemas of an OpenAPI document.

  --out <file>   write to this file, and not to standard output
  --check        write nothing, and exit with 1 if --out is stale
  --only <A,B>   just these definitions, and what they need
  --option       Option<T> for fields that may be null
  --open         give each tagged enum a last variant for unknown tags
  --bigint       bigint for 64- and 128-bit integers, for text read with lossless-json
  --dates        Date for the format date-time
  --edition <n>  1, the default, or 2: more tagged enums, stable names, and types for the JSON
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
  dates: { type: "boolean" },
  edition: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export interface Job {
  /** A file, or `-` for standard input. */
  readonly input: string;
  readonly out: string | undefined;
  readonly check: boolean;
  readonly options: Options;
}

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

/** Gives the job, or the text that is asked for in its place. */
export const readArguments = (args: string[]): Job | string => {
  const { values, positionals } = parseFlags(args);
  const { help, version, out, check = false, only, edition = "1", ...options } = values;
  if (help) return HELP;
  if (version) return `${manifest.version}\n`;
  const [command, input, extra] = positionals;
  if (command !== "generate")
    failUsage(command ? `Unknown command '${command}'` : "Give a command");
  if (input === undefined) failUsage("Give a schema's file, or - for standard input");
  if (/^[a-z]{2,}:\/\//i.test(input)) {
    throw new InputError(`${input} is a URL, and nothing is ever fetched: give the path of a file`);
  }
  if (extra !== undefined) failUsage(`Unexpected argument '${extra}'`);
  if (out === "" || (check && out === undefined)) failUsage("Give --out a file");
  if (out !== undefined && isSameFile(input, out)) failUsage("--out would overwrite the schema");
  if (edition !== "1" && edition !== "2") failUsage(`--edition must be 1 or 2, not '${edition}'`);
  const names = only?.flatMap((list) => list.split(",")).map((name) => name.trim());
  return {
    input,
    out,
    check,
    options: { ...options, only: names, edition: edition === "1" ? 1 : 2 },
  };
};
