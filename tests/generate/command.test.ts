import { expect, test } from "bun:test";
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { version } from "../../package.json";
import { generate } from "../../src/generate/generate.js";
import { folderWith } from "../support/sandbox.js";
import { command, expectFailure } from "./run.js";
import { int, object, ref, shared } from "./shapes.js";

const schema = {
  title: "Café",
  description: "Crème\nbrûlée",
  ...object({ at: ref("Point") }),
  $defs: shared,
};
const json = JSON.stringify(schema, null, 2);
const { text } = generate(schema);
const quiet = { status: 0, stdout: "", stderr: "" };

function project(files = {}) {
  const folder = folderWith({ "schema.json": json, ...files });
  const out = `${folder}/api.ts`;
  const generateTo = (...flags) =>
    command(["generate", `${folder}/schema.json`, "--out", out, ...flags]);
  return { folder, out, generateTo };
}

const utf16 = (source) => Buffer.from(source, "utf16le");

test.each([
  ["UTF-8", json],
  ["UTF-8 with a byte-order mark", `\uFEFF${json}`],
  ["CRLF", json.replaceAll("\n", "\r\n")],
  ["UTF-16, as PowerShell writes it", utf16(`\uFEFF${json}\r\n`)],
  ["UTF-16 without a mark", utf16(json)],
  ["big-endian UTF-16", utf16(`\uFEFF${json}`).swap16()],
])("a schema in %s gives the same text", async (_, bytes) => {
  expect(await command(["generate", "-"], bytes)).toEqual({ ...quiet, stdout: text });
});

test("each flag reaches the generator", async () => {
  const $defs = { ...shared, Wide: object({ a: { type: ["integer", "null"], format: "int64" } }) };
  const flags = ["--only", "Wide, Level", "--only=Name", "--open", "--option", "--bigint"];
  const { stdout } = await command(["generate", "-", ...flags], JSON.stringify({ $defs }));
  const options = { only: ["Wide", "Level", "Name"], open: true, option: true, bigint: true };
  expect(stdout).toBe(generate({ $defs }, options).text);
});

test("warnings go to standard error, and do not fail the command", async () => {
  const { status, stderr } = await command(
    ["generate", "-"],
    JSON.stringify({ ...int, multipleOf: 2 }),
  );
  expect([status, stderr]).toEqual([
    0,
    "iron-enum: warning: #/multipleOf: multipleOf is not checked\n",
  ]);
});

test("--help and --version", async () => {
  expect((await command(["generate", "--help"])).stdout).toStartWith("Usage: iron-enum generate");
  expect((await command(["-h"])).stdout).toStartWith("Usage: iron-enum generate");
  expect(await command(["-v"])).toEqual({ ...quiet, stdout: `${version}\n` });
  expect(await command(["--version"])).toEqual({ ...quiet, stdout: `${version}\n` });
});

test("--out makes the file's folder, and leaves nothing else in it", async () => {
  const { folder, generateTo } = project();
  expect(await generateTo("--out", `${folder}/src/api.ts`)).toEqual(quiet);
  expect(readdirSync(`${folder}/src`)).toEqual(["api.ts"]);
  expect(readFileSync(`${folder}/src/api.ts`, "utf8")).toBe(text);
});

test("--out writes through a symbolic link", async () => {
  const { folder, out, generateTo } = project({ "real.ts": "old" });
  symlinkSync("real.ts", out);
  await generateTo();
  expect([lstatSync(out).isSymbolicLink(), readFileSync(`${folder}/real.ts`, "utf8")]).toEqual([
    true,
    text,
  ]);
});

test("--out keeps the file's mode", async () => {
  const { out, generateTo } = project({ "api.ts": "old" });
  chmodSync(out, 0o600);
  await generateTo();
  expect(lstatSync(out).mode & 0o777).toBe(0o600);
});

test("--check exits with 1 if the file is stale or missing, and writes nothing", async () => {
  const stale = project({ "api.ts": "old" });
  const missing = project();
  for (const { out, generateTo } of [stale, missing]) {
    const stderr = `iron-enum: ${out} is stale: run this again without --check\n`;
    expect(await generateTo("--check")).toEqual({ status: 1, stdout: "", stderr });
  }
  expect([readFileSync(stale.out, "utf8"), existsSync(missing.out)]).toEqual(["old", false]);
});

test.each([text, text.replaceAll("\n", "\r\n")])(
  "--check passes a fresh file (%#)",
  async (fresh) => {
    expect(await project({ "api.ts": fresh }).generateTo("--check")).toEqual(quiet);
  },
);

const numbered = (length, make) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`T${at}`, make(ref(`T${at + 1}`))]));
const aliases = { ...numbered(200, (next) => next), T200: int };

test.each([
  ["YAML", "# API\nopenapi: 3.0.3\n", "line 1: this looks like YAML"],
  ["an empty file", " \n", "it is empty"],
  [
    "a trailing comma",
    '{\n  "a": [1, true, {}, []],\n}',
    'line 3, column 1: not valid JSON: unexpected "}"',
  ],
  ["a comment", "{ // note\n}", "line 1, column 3: not valid JSON"],
  ["a bad escape", '{"pattern": "\\d"}', "line 1, column 13: not valid JSON"],
  [
    "a file that is cut short",
    '{"a": [-1.5e3',
    "line 1, column 14: not valid JSON: unexpected end",
  ],
  ["a bare word", '{"a": x}', 'line 1, column 7: not valid JSON: unexpected "x}"'],
  [
    "a key without quotes",
    "{ 12: 1, b: 2, c: 3 }",
    'column 3: not valid JSON: unexpected "12: 1, b: 2,"',
  ],
  ["a missing colon", '{"a" 1}', "line 1, column 6: not valid JSON"],
  ["a missing comma", "[[1 2]]", "line 1, column 5: not valid JSON"],
  ["a string that never ends", '{"a', "line 1, column 2: not valid JSON"],
  [
    "a fault after each kind of scalar",
    '[10.25E+10,123,1e5,0,"\\u00e9\\n",null,]',
    "line 1, column 38: not",
  ],
  ["lone CRs", "[\r1,\r]", "line 3, column 1: not valid JSON"],
  ["broken objects, too deep", '{"a":'.repeat(200), "line 1, column 646: nested more than 128"],
  [
    "one level too many",
    `{"a":${"[".repeat(128)}${"]".repeat(128)}}`,
    ": #/a/0/0/0/0/0/0/0/…: nested",
  ],
  ["null", "null", "#: expected a JSON Schema or an OpenAPI document"],
  ["two documents", "{}\r\n{}", "line 2, column 1: not valid JSON"],
  ["Latin-1", Buffer.from('{\n"title": "é"}', "latin1"), "line 2, column 11: not valid Unicode"],
  ["a list", [], "#: expected a JSON Schema or an OpenAPI document"],
  ["other JSON", { name: "a" }, "#: found no schema"],
  ["OpenAPI without schemas", { openapi: "3.0.0" }, "#: found no schema"],
  ["a list of definitions", { $defs: [] }, "#/$defs: must be an object"],
  [
    "a definition that is no schema",
    { $defs: { "a\nb": 1 } },
    "#/$defs/a\\u000ab: a schema must be",
  ],
  ["an unknown type", object({ a: { type: "int" } }), "#/properties/a/type: must be a JSON type"],
  [
    "a dangling $ref",
    object({ a: ref("toString") }),
    "#/properties/a/$ref: #/$defs/toString does not exist",
  ],
  ["a dangling anchor", { $ref: "#top" }, "#/$ref: #top does not exist"],
  [
    "a dangling $ref by the file's name",
    { $ref: "schema.json#/A" },
    "#/$ref: schema.json#/A does not exist",
  ],
  [
    "a cycle of references",
    { $defs: { A: ref("B"), B: ref("A") } },
    "#/$defs/A -> #/$defs/B -> #/$defs/A",
  ],
  [
    "a cycle through a union",
    { $defs: { A: { anyOf: [int, { allOf: [ref("A")] }] } } },
    "#/$defs/A: a cycle",
  ],
  [
    "deep JSON",
    `${'{"items":'.repeat(5000)}{}${"}".repeat(5000)}`,
    "/items/…: nested more than 128 levels",
  ],
  ["deep and broken JSON", "[".repeat(5000), "line 1, column 130: nested more than 128 levels"],
  ["a long chain of bare references", { $defs: aliases }, "#/$defs/T128: nested more than 128"],
  [
    "the same, backwards",
    { $defs: Object.fromEntries(Object.entries(aliases).reverse()) },
    "#/$defs/T72: nested more than 128",
  ],
  [
    "a long chain of merged types",
    {
      $defs: { ...numbered(200, (next) => object({ a: { ...next, required: ["a"] } })), T200: int },
    },
    "#/$defs/T0: nested more",
  ],
])("%s gets one line, and the old file stays", async (_, content, message) => {
  const { folder, out, generateTo } = project({ "schema.json": content, "api.ts": "old" });
  const outcome = await generateTo();
  expectFailure(outcome, message);
  expect(outcome.stderr).toStartWith(`iron-enum: ${folder}/schema.json: `);
  expect(readFileSync(out, "utf8")).toBe("old");
});

test("a remote $ref is never fetched", async () => {
  let requests = 0;
  using server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch: () => Response.json({ count: ++requests }),
  });
  const $ref = `${server.url}point.json`;
  expectFailure(
    await command(["generate", "-"], JSON.stringify({ $ref })),
    `#/$ref: ${$ref} is in another document`,
  );
  expect(requests).toBe(0);
});

test("input past the size limit is refused", async () => {
  const outcome = await command(["generate", "-"], "{}", Buffer.alloc(32 * 2 ** 20));
  expectFailure(outcome, "standard input: it is larger than 32 MB");
});

test.each([
  [[], "Give a command"],
  [["generate", "https://example.com/api.yaml"], "api.yaml is a URL, and nothing is ever fetched"],
  [["generate", "./http://a.json"], "ENOENT"],
  [["generate", "c://a.json"], "ENOENT"],
  [["generate", "-", "--out="], "Give --out a file. See iron-enum --help"],
  [["make"], "Unknown command 'make'"],
  [["generate"], "Give a schema's file"],
  [["generate", "-", "b.json"], "Unexpected argument 'b.json'"],
  [["generate", "-", "--opne"], "Unknown option '--opne'. See iron-enum --help"],
  [["generate", "-", "--out"], "--out"],
  [["generate", "-", "--check"], "Give --out a file"],
  [["generate", "-", "--only", "Point,Pont"], "--only: there is no definition 'Pont'"],
  [["generate", "-", "--only", "point"], "'point': write Point"],
])("the arguments %j are refused", async (args, message) => {
  expectFailure(await command(args, json), message);
});

test("a file that cannot be read or written is named", async () => {
  const { folder, generateTo } = project();
  expectFailure(await command(["generate", `${folder}/no.json`]), `${folder}/no.json: ENOENT`);
  expectFailure(await generateTo("--out", folder), `${folder}: it is not a regular file`);
  expectFailure(
    await generateTo("--out", `${folder}/./schema.json`),
    "--out would overwrite the schema",
  );
});
