import { expect, test } from "bun:test";
import { commandOn, expectFailure } from "./run.js";
import { int, object } from "./shapes.js";

const either = (key) => ({ anyOf: [{ required: ["a"] }, { required: [key] }] });
const eitherKey = (key) => ({ oneOf: [..."abcdefgh"].map((end) => object({ [key + end]: int })) });

test.each([
  [
    "unions that multiply",
    { allOf: [..."bcdefghijklmnopqrs"].map(either) },
    "#: grows to more than 50000 types",
  ],
  [
    "flattened enums that multiply",
    { anyOf: [{ allOf: [..."abcdef"].map(eitherKey) }, object({ a: int })] },
    "#: grows to more",
  ],
])("%s are refused", async (_, document, message) => {
  expectFailure(await commandOn({ "a.json": document }), message);
});

test("a YAML object may have many keys, anchors and aliases", async () => {
  const lines = Array.from({ length: 20_000 }, (_, at) => `a${at}: &a${at} 1\nb${at}: *a${at}\n`);
  expect((await commandOn({ "a.yaml": `type: integer\n${lines.join("")}` })).status).toBe(0);
});

test.each(["[", "{ a: ", "- ", "? "])(
  "a million levels of %j are refused at once",
  async (level) => {
    const outcome = await commandOn({ "a.yaml": level.repeat(1e6) });
    expectFailure(outcome, "nested more than 128 levels");
  },
);
