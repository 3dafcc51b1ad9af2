import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import schema from "../../examples/generate/schema.json";
import { generate } from "../../src/generate/generate.js";
import { mustRun, root } from "../support/sandbox.js";

test("the example's module is what the command writes", () => {
  expect(readFileSync(`${root}/examples/generate/api.ts`, "utf8")).toBe(generate(schema).text);
});

test("the example reads, refuses and writes events", () => {
  expect(mustRun([process.execPath, "examples/generate/main.ts"]).trimEnd().split("\n")).toEqual([
    "waiting",
    "Test: 40%",
    "failed: out of memory (0 lines of logs)",
    expect.stringContaining("refused: stage: Unexpected variant 'deploy'"),
    '{"type":"progress","percent":5,"stage":"build"}',
  ]);
});
