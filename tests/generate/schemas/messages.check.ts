import { expect, test } from "bun:test";
import { load } from "../load.js";
import { documents } from "./documents.js";
import { codecsOf, trial } from "./trial.js";

test.each(Object.entries(documents))("the codecs for %s agree with Ajv", (name, document) => {
  const codecs = codecsOf(document, load(document).api);
  const { accepted, refused, untried, faults } = trial(
    document,
    codecs,
    Number(process.env.MESSAGES ?? 10),
  );
  console.log(`${name}: ${codecs.length} codecs, ${accepted} valid and ${refused} spoilt messages`);
  expect(faults.slice(0, 5)).toEqual([]);
  // The faker cannot satisfy some patterns.
  expect(untried.length).toBeLessThan(codecs.length / 50);
  expect(refused).toBeGreaterThan(codecs.length);
});
