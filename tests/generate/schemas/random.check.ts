import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { documents } from "../oracle/documents.js";
import { judge } from "../oracle/judge.js";
import { RULES } from "../oracle/rules.js";
import { trySchemas } from "../oracle/trials.js";

const count = Number(process.env.SCHEMAS ?? 500);

trySchemas(count);

test.each(Object.keys(RULES))("a codec differs from Ajv without the rule: %s", async (name) => {
  const others = Object.values(RULES).filter((rule) => rule !== RULES[name]);
  const differs = (document) => judge(document, {}, others).mismatches.length > 0;
  const samples = await fc.sample(documents, { numRuns: count, seed: 1 });
  expect(samples.some(differs)).toBe(true);
});
