import { expect, test } from "bun:test";
import Ajv2020 from "ajv/dist/2020.js";
import { load } from "../load.js";
import { documents } from "./documents.js";
import { randomDocuments, withoutUnknownFields } from "./random-schemas.js";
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

test.each([{}, { open: true }])(
  "no valid message of a random schema is refused or changed, with %j",
  (options) => {
    let total = 0;
    for (const document of randomDocuments(Number(process.env.SCHEMAS ?? 150))) {
      const { accepted, faults } = trial(
        document,
        codecsOf(document, load(document, options).api),
        10,
      );
      total += accepted;
      const isLoss = ({ kind, pointer, json }) => {
        const exact = {
          ...withoutUnknownFields(document),
          $ref: pointer,
          unevaluatedProperties: false,
        };
        return kind === "changed" && new Ajv2020({ strict: false }).validate(exact, json);
      };
      const wrong = faults.filter((fault) => fault.kind === "refused" || isLoss(fault));
      expect(wrong, JSON.stringify(document)).toEqual([]);
    }
    expect(total).toBeGreaterThan(1000);
  },
);
