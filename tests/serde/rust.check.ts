// The live round trip. It needs cargo, and Debian's serde packages.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { allowSlowTests, mustRun } from "../support/sandbox.js";
import { cases } from "./cases.js";

allowSlowTests();

const rust = (mode, input) =>
  mustRun(["cargo", "run", "--quiet", "--offline", "--", mode], `${import.meta.dir}/rust`, {
    input,
  });

test("the committed vectors are what serde writes", () => {
  expect(rust("write")).toBe(readFileSync(`${import.meta.dir}/vectors.json`, "utf8"));
});

test("serde reads back what we encode", () => {
  const urls = fc.sample(fc.string({ unit: "grapheme" }), { seed: 1, numRuns: 10 });
  const requests = cases.flatMap(({ case: name, wire, writes }) => {
    const samples = writes.filter((write) => "json" in write).map(({ value }) => value);
    const fresh = name.startsWith("Shape")
      ? urls.map((url) => ({ tag: "HTTPRequest", data: { url } }))
      : [];
    return [...samples, ...fresh].map((value) => ({ case: name, value, json: wire.encode(value) }));
  });
  const replies = rust("read", requests.map((request) => JSON.stringify(request)).join("\n"));
  expect(
    replies
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual(requests.map(({ value }) => value));
});

test("the enum in the docs is written as they say", () => {
  expect(JSON.parse(rust("docs"))).toEqual([
    { type: "queued" },
    { type: "in_progress", percent: 40 },
  ]);
});
