import { expect, test } from "bun:test";
import { Disk } from "../../src/generate/load/disk.js";
import { loadYaml } from "../../src/generate/load/yaml/peer.js";
import { folderWith } from "../support/sandbox.js";
import { command, commandOn, expectFailure, outcomeOf } from "./run.js";
import { int, object, string } from "./shapes.js";

const yaml = `# A café
title: Café
description: |-
  Crème
  brûlée
type: object
properties:
  x: &int { type: integer } # a comment
  200: *int
required: [x, "200"]
`;
const outcome = outcomeOf({
  title: "Café",
  description: "Crème\nbrûlée",
  ...object({ x: int, 200: int }),
});
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", yaml],
  ["a byte-order mark", `\uFEFF${yaml}`],
  ["CRLF", yaml.replaceAll("\n", "\r\n")],
  ["CR", yaml.replaceAll("\n", "\r")],
  ["UTF-16", utf16(`\uFEFF${yaml}`)],
  ["big-endian UTF-16 without a mark", utf16(yaml).swap16()],
  ["markers", `---\n${yaml}...\n`],
  ["an empty document at the end", `${yaml}---\n# nothing\n`],
  ["a directive", `%YAML 1.2\n---\n${yaml}`],
  ["an unknown directive", `%YAML 1.2\n%EDITOR vi\n---\n${yaml}`],
  ["a quoted key", `"$comment": a\n${yaml}`],
  ["a first key without a value", `x-notes:\n  - a\n${yaml}`],
  ["indentation", yaml.replace(/^/gm, "  ")],
])("YAML with %s gives the module of its JSON", async (_, bytes) => {
  expect(await command(["generate", "-"], bytes)).toEqual(outcome);
});

test.each(["a.yaml", "a.YML"])("%s is YAML, however it begins", async (name) => {
  expect(await commandOn({ [name]: "{ type: integer }" })).toEqual(outcomeOf(int));
});

test("a file with another name is told by its first line", async () => {
  expect(await commandOn({ "a.json.txt": yaml })).toEqual(outcome);
  expectFailure(await commandOn({ "a.yaml.txt": "{ type: integer }" }), "not valid JSON");
  expectFailure(
    await command(["generate", "-"], '{\n"a": 1,\n}'),
    "line 3, column 1: not valid JSON",
  );
  expectFailure(await command(["generate", "-"], "# a: b"), "not valid JSON");
});

const read = (text) => new Disk(undefined, Buffer.from(text)).first.json;
const nested = (levels, inner = "1") => `${"[".repeat(levels)}${inner}${"]".repeat(levels)}`;

test.each([
  [
    "a: [2024-01-31, 1.2.3, no, 12:30, ~, true, 1.10, 0x10]",
    { a: ["2024-01-31", "1.2.3", "no", "12:30", null, true, 1.1, 16] },
  ],
  ["%YAML 1.1\n---\na: [no, 2024-01-31]", { a: ["no", "2024-01-31"] }],
  [
    "a: { 200: 1, 1.10: 2, 007: 3, true: 4, null: 5, b }",
    { a: { 200: 1, "1.10": 2, "007": 3, true: 4, null: 5, b: null } },
  ],
  ["a: &k b\n*k : c", { a: "b", b: "c" }],
  ["a: [!!str 1, !!int '2', !!timestamp 2024-01-31]", { a: ["1", 2, "2024-01-31"] }],
  ["a: [&x 1, *x, &x [&x 2], *x]", { a: [1, 1, [2], 2] }],
  [
    "a: { b: 1, <<: [{ b: 2, c: 2, d: 2 }, { c: 3, e: 3 }], d: 1 }",
    { a: { b: 1, c: 2, d: 1, e: 3 } },
  ],
  ["a: &a { b: 1 }\n!!merge <<: *a", { a: { b: 1 }, b: 1 }],
  ["a: { '<<': 1 }", { a: { "<<": 1 } }],
  ["a: { maximum: .inf, exclusiveMaximum: .inf, maxLength: .inf, maxItems: .inf }", { a: {} }],
  ["a: { minimum: -.inf, exclusiveMinimum: -.inf }\nminimum: 1", { a: {}, minimum: 1 }],
  ["openapi: 3.0\na: { openapi: 3.0 }", { openapi: "3.0", a: { openapi: 3 } }],
  [
    "type: string\nenum: [1.10, a, null, [1]]\nconst: 007\ndefault: 1.0\nminLength: 1",
    { ...string, enum: ["1.10", "a", null, [1]], const: "007", default: "1.0", minLength: 1 },
  ],
  ["type: ['null', string]\nenum: [1.0]", { type: ["null", "string"], enum: ["1.0"] }],
  ["type: [string, number]\nenum: [1.0]", { type: ["string", "number"], enum: [1] }],
  ["type: number\nenum: [1.0]", { type: "number", enum: [1] }],
])("%j is read", (text, json) => {
  expect(read(text)).toEqual(json);
});

test("__proto__ is a key like any other", () => {
  const json = read("a: &a { __proto__: { b: 1 } }\n<<: *a");
  expect(JSON.stringify(json)).toBe('{"a":{"__proto__":{"b":1}},"__proto__":{"b":1}}');
});

test("YAML may be as deep as JSON", () => {
  expect(read(`a: ${nested(127)}`)).toEqual(read(`{"a": ${nested(127)}}`));
});

const tenOf = (item) => `[${Array(10).fill(item)}]`;
/** Each line repeats the one before ten times. */
const multiplied = (first, lines) =>
  Array.from(
    { length: lines },
    (_, at) => `a${at}: &a${at} ${at ? tenOf(`*a${at - 1}`) : first}`,
  ).join("\n");

test.each([
  ["a: 1\n b: 2", "line 1, column 4: not valid YAML: "],
  ["a:\n\tb: 2", "line 2, column 1: not valid YAML: Tabs"],
  ["# nothing\n", "a.yaml: it is empty"],
  ["a: 1\n---\nb: 2", "line 3, column 1: a second document"],
  ["a: 1\nb: 2\na: 3", "line 3, column 1: the key a is there twice"],
  ["200: 1\n'200': 2", "line 2, column 1: the key 200 is there twice"],
  ["a: {{ name }}", "line 1, column 5: a key must be text"],
  [`a: &a ${nested(127)}\nb: { c: *a }`, "line 2, column 9: nested more than 128"],
  ["a: *b", "line 1, column 4: *b has no anchor before it"],
  ["a: &a\n  b: [*a]", "line 2, column 7: *a is inside its own anchor"],
  ["<<: 1", "line 1, column 1: << takes an object"],
  ["<<: [[{}]]", "line 1, column 1: << takes an object"],
  ["a: .nan", "line 1, column 4: JSON has no number .nan"],
  ["minimum: .inf", "JSON has no number .inf"],
  ["maximum: -.inf", "JSON has no number -.inf"],
  ["a: !include b.yaml", "line 1, column 4: JSON has no such value as this !include\n"],
  ["a: !!binary aGk=", "JSON has no such value as this !!binary"],
  ["a: !!set { b }", "JSON has no such value as this !!set"],
  [`a:\n  ${nested(128, "")}`, "line 2, column 130: nested more than 128 levels"],
  [`a:\n  ${"[".repeat(200)}`, "line 2, column 132: nested more than 128 levels"],
  [`a: &a ${nested(100)}\nb: ${nested(28, "*a")}`, "line 2, column 32: nested more than 128"],
  [multiplied("[]", 12), "line 8, column 14: aliases expand to more than 8 MB"],
  [
    multiplied(`{ ${"k".repeat(500)}: ${"v".repeat(500)} }`, 5),
    "line 5, column 38: aliases expand",
  ],
])("bad YAML is refused (%#)", async (text, message) => {
  expectFailure(await commandOn({ "a.yaml": text }), message);
});

test("the limit on aliases holds for all files together", async () => {
  const text = multiplied("a".repeat(500), 5);
  const files = { "a.yaml": `$ref: b.yaml\n${text}`, "b.yaml": text };
  expectFailure(await commandOn(files), "a.yaml: b.yaml: line 5, column 26: aliases expand");
});

const placeWith = (version) =>
  `${folderWith({
    "node_modules/yaml/package.json": { version },
    "node_modules/yaml/index.js": `exports.version = "${version}";`,
  })}/a.js`;

test("the first copy of the package that is new enough is taken", () => {
  const places = [`${folderWith({ "node_modules/.keep": "" })}/a.js`, placeWith("1.10.3")];
  expect(loadYaml([...places, placeWith("2.0.0"), placeWith("2.9.0")]).version).toBe("2.0.0");
  expect(loadYaml([placeWith("10.0.0")]).version).toBe("10.0.0");
  expect(() => loadYaml(places)).toThrow("2.0.0 or later. Run: npm install --save-dev yaml@2");
});
