// The live round trips. They need cargo, Debian's serde packages, and ripgrep.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { Some } from "iron-enum";
import { fromSerde, toSerde } from "iron-enum/serde";
import { stringify } from "lossless-json";
import { Message } from "../../examples/ripgrep/messages.js";
import { folderWith, mustRun, root, run } from "../support/sandbox.js";
import { CargoMessage } from "./cargo.js";
import { cases } from "./cases.js";
import { Ledger, parseExactly } from "./lossless.js";

const rust = (mode, input) =>
  mustRun(["cargo", "run", "--quiet", "--offline", "--", mode], `${import.meta.dir}/rust`, {
    input,
  });

const parseLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Decodes each line, and checks that encoding gives it back whole. */
function roundTrip(codec, text) {
  const lines = parseLines(text);
  const values = lines.map((json) => codec.decode(json).unwrap());
  expect(values.map(codec.encode)).toStrictEqual(lines);
  return values;
}

test("the committed vectors are what serde writes", () => {
  expect(rust("write")).toBe(readFileSync(`${import.meta.dir}/vectors.json`, "utf8"));
});

test("serde reads back what we encode", async () => {
  const urls = await fc.sample(fc.string({ unit: "grapheme" }), { seed: 1, numRuns: 10 });
  const requests = cases.flatMap(({ case: name, wire, writes }) => {
    const samples = writes.filter((write) => "json" in write).map(({ value }) => value);
    const fresh = name.startsWith("Shape")
      ? urls.map((url) => ({ tag: "HTTPRequest", data: { url } }))
      : [];
    return [...samples, ...fresh].map((value) => ({ case: name, value, json: wire.encode(value) }));
  });
  const replies = rust("read", requests.map((request) => JSON.stringify(request)).join("\n"));
  expect(parseLines(replies)).toEqual(requests.map(({ value }) => value));
});

test("64-bit integers go to serde and back exactly, with lossless-json", () => {
  const ledger = (more) => ({
    id: 2n ** 64n - 2n + more,
    balance: -(2n ** 63n) + more,
    rate: 0.5 + Number(more),
    owed: new Map().set(1n + more, 2n ** 53n + more).set(2n ** 53n + more, more),
  });
  const reply = rust("add-one", stringify(Ledger.encode(ledger(0n))));
  expect(Ledger.decode(parseExactly(reply)).unwrap()).toStrictEqual(ledger(1n));
});

test("serde reads back what toSerde writes", () => {
  const { writes } = cases.find((vector) => vector.case === "Command external");
  const lines = writes.map(({ json }) =>
    JSON.stringify({ case: "Command external", json: toSerde(fromSerde(json)) }),
  );
  expect(parseLines(rust("read", lines.join("\n")))).toEqual(writes.map(({ value }) => value));
});

test("the types in the docs are written as they say", () => {
  expect(JSON.parse(rust("docs"))).toEqual([
    { type: "Set", level: { High: 3 }, earlier: ["Low"], due_at: null },
    { type: "Stop" },
    { kind: "notFound" },
    { kind: "io", detail: "disk full" },
    { event: "progress", data: { bytesDone: 512, bytesTotal: null } },
    { event: "finished" },
  ]);
});

test("cargo's messages about a crate with a warning make the round trip", () => {
  const crate = folderWith({
    "Cargo.toml": '[package]\nname = "warned"\nversion = "0.0.0"\nedition = "2021"\n',
    "build.rs": 'fn main() { println!("cargo:rustc-env=MOOD=calm"); }',
    "src/main.rs": "fn main() {\n    let idle = 1;\n}\n",
  });
  const output = mustRun(["cargo", "build", "--offline", "--message-format=json"], crate);
  const messages = roundTrip(CargoMessage, output);
  const first = (tag) => messages.find((message) => message.is(tag)).data;

  const { level, code, children } = first("CompilerMessage").message;
  expect([level.tag, code.unwrap().code]).toEqual(["Warning", "unused_variables"]);
  expect(children.flatMap(({ spans }) => spans)).toMatchObject([
    { fileName: "src/main.rs", lineStart: 2, suggestedReplacement: Some("_idle") },
  ]);
  expect(`${first("CompilerArtifact").target.kind}`).toBe('Unknown("custom-build")');
  expect(first("BuildScriptExecuted").env).toEqual([["MOOD", "calm"]]);
  expect(first("BuildFinished")).toEqual({ success: true });
});

const notes = () =>
  folderWith({
    "a.txt": Buffer.from("before\ncaf\xe9 pin\n", "latin1"),
    "b.txt": `pin \u2028 ${"é".repeat(100_000)}\n`,
  });

test("ripgrep's messages make the round trip", () => {
  const output = mustRun(["rg", "--json", "--sort=path", "-B1", "pin", "."], notes());
  const messages = roundTrip(Message, output);
  expect(messages.map(({ tag }) => tag).join(" ")).toBe(
    "Begin Context Match End Begin Match End Summary",
  );
  expect(messages[2].data.lines.toJSON()).toEqual({ tag: "Bytes", data: btoa("caf\xe9 pin\n") });
});

const example = (args, cwd = root) =>
  run(["npm", "--prefix", root, "run", "-s", "start:ripgrep", "--", ...args], cwd);

test("the ripgrep example prints what the docs show", () => {
  const { status, output } = example([]);
  expect([status, output]).toEqual([0, expect.stringContaining("(not UTF-8)")]);
  expect(readFileSync(`${root}/docs/rust.md`, "utf8")).toContain(`\n${output}\`\`\``);
});

test("the ripgrep example searches the caller's folder", () => {
  expect(example(["--sort=path", "-B1", "pin", "a.txt", "b.txt"], notes()).output).toBe(
    `a.txt\n  1- before\n  2: caf\\xe9 pin  (not UTF-8)\n\nb.txt\n  1: pin \u2028 ${"é".repeat(100_000)}\n\nMatches: 2, files: 2\n`,
  );
});

test.each([
  [["needle", "a.txt"], 1, "Matches: 0, files: 0"],
  [["pin", "gone.txt"], 2, "gone.txt: No such file"],
  [["--help"], 2, "ripgrep printed no JSON"],
])("the ripgrep example, given %j, ends with %d", (args, status, text) => {
  expect(example(args, notes())).toMatchObject({ status, output: expect.stringContaining(text) });
});

test("the ripgrep example ends quietly when its reader leaves", () => {
  const folder = folderWith({ "a.txt": "pin\n".repeat(100_000) });
  const command = 'npm --prefix "$0" run -s start:ripgrep -- pin a.txt | head -1';
  expect(run(["sh", "-c", command, root], folder).output).toBe("a.txt\n");
});
