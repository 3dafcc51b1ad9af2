import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { root } from "../support/sandbox.js";
import { RULES } from "./oracle/rules.js";
import { trySchemas } from "./oracle/trials.js";

trySchemas(25);

test("each rule by which a codec may differ is in the docs", () => {
  const page = readFileSync(`${root}/docs/generate-keywords.md`, "utf8");
  for (const name of Object.keys(RULES)) expect(page).toContain(`| ${name} `);
});
