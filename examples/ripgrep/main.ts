// Runs ripgrep and reads its JSON: `npm run start:ripgrep`, or `npm run start:ripgrep -- TODO src`.
import { spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { type Option, Try } from "iron-enum";
import { type Data, Message } from "./messages.js";

const escaped = (base64: string): string =>
  atob(base64).replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);

const textOf = (data: Data): string => data.match({ Text: (text) => text, Bytes: escaped });

const nameOf = (path: Option<Data>): string => path.mapOr("(no file)", textOf);

const lineOf =
  (mark: string) =>
  ({ lines, lineNumber }: { lines: Data; lineNumber: Option<number> }): string =>
    `  ${lineNumber.mapOr("", String)}${mark} ${textOf(lines).trimEnd()}${lines.is("Bytes") ? "  (not UTF-8)" : ""}`;

const describe = (message: Message): string =>
  message.match({
    Begin: ({ path }) => nameOf(path),
    Match: lineOf(":"),
    Context: lineOf("-"),
    End: ({ binaryOffset }) => binaryOffset.mapOr("", (at) => `  (binary from byte ${at})\n`),
    Summary: ({ stats }) => `Matches: ${stats.matches}, files: ${stats.searchesWithMatch}`,
  });

/** Only "\n" ends a message: `readline` also splits at characters that JSON leaves in strings. */
async function* linesOf(stream: Readable): AsyncGenerator<string> {
  let start = "";
  for await (const chunk of stream.setEncoding("utf8")) {
    const lines: string[] = chunk.split("\n");
    lines[0] = start + lines[0];
    start = lines.pop() ?? "";
    yield* lines;
  }
  if (start) yield start;
}

function stop(why: string): never {
  console.error(why);
  process.exit(2);
}

// npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
const given = process.argv.slice(2);
const [args, cwd] = given.length
  ? [given, process.env.INIT_CWD]
  : [["--sort=path", "Caf", "sample"], import.meta.dirname];

const rg = spawn("rg", ["--json", ...args], { cwd, stdio: ["inherit", "pipe", "inherit"] });
rg.on("error", ({ message }) => stop(`Cannot run rg (${message}): is ripgrep installed?`));
rg.on("exit", (code) => {
  process.exitCode = code ?? 2;
});
// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  rg.kill();
  if (error.code === "EPIPE") process.exit(0);
  stop(`Cannot write: ${error.message}`);
});

for await (const line of linesOf(rg.stdout)) {
  const json = Try.sync(() => JSON.parse(line)).unwrapOrElse(() =>
    stop("ripgrep printed no JSON: leave out flags such as --files, --count and --help"),
  );
  Message.decode(json).match({
    Ok: (message) => console.log(describe(message)),
    Err: ({ message }) => stop(`Cannot read ripgrep's message: ${message}`),
  });
}
