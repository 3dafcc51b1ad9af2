import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { documents } from "./documents.js";
import { judge } from "./judge.js";
import { RULES } from "./rules.js";

/** Declares the tests that hold `count` random documents to Ajv, in each edition, without flags and with them. */
export function trySchemas(count) {
  test.each([
    [{}, 1],
    [{ open: true, option: true, bigint: true }, 2],
    [{ edition: 2 }, 3],
    [{ edition: 2, open: true, option: true, bigint: true }, 4],
  ])("the codecs of random schemas agree with Ajv, with %j", async (options, seed) => {
    const totals = { valid: 0, invalid: 0 };
    for (const document of await fc.sample(documents, { numRuns: count, seed })) {
      const { valid, invalid, mismatches } = judge(document, options, Object.values(RULES));
      expect(mismatches, JSON.stringify(document)).toEqual([]);
      totals.valid += valid;
      totals.invalid += invalid;
    }
    expect(Math.min(totals.valid, totals.invalid)).toBeGreaterThan(10 * count);
  });
}
