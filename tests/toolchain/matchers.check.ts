// Values under the stock matchers of four test runners.
import { expect, test } from "bun:test";
import { bunTest, installed, projectWith, run } from "../support/sandbox.js";

const suite = (same) => `
  const Job = IronEnum();
  const pairs = [
    [() => Ok({ id: 1 }), Ok({ id: 2 })],
    [() => Ok(1), Err(1)],
    [() => Some(undefined), None()],
    [() => Job.Queued(), Job.Paused()],
    [() => Ok(Some(Job.Running([1]))), Ok(Some(Job.Running([2])))],
  ];
  for (const same of [${same}]) {
    test("equal values pass", () => {
      for (const [make] of pairs) same(make(), make());
      same(Result()._.parse({ Ok: 1 }), Ok(1));
    });
    test("unequal values fail", () => {
      for (const [make, other] of pairs) assert.throws(() => same(make(), other));
    });
    test("the one that is meant to fail", () => same(Ok("fine" + "ly"), Err("broke" + "n")));
  }`;

const names = "{ Err, IronEnum, None, Ok, Result, Some }";
const esm = `import assert from "node:assert"; import ${names} from "iron-enum";`;
const expects = "(a, b) => expect(a).toEqual(b), (a, b) => expect(a).toStrictEqual(b)";

test.each([
  ["bun:test", bunTest, "a.test.js", `${esm} ${suite(expects)}`, /4 pass\s+2 fail/],
  [
    "node:assert",
    ["node", "--test", "--test-reporter=tap"],
    "a.test.js",
    `${esm} import { test } from "node:test"; ${suite("assert.deepEqual, assert.deepStrictEqual")}`,
    /pass 4\s+# fail 2/,
  ],
  [
    "Vitest",
    ["node", installed("vitest/vitest.mjs"), "run", "--globals"],
    "a.test.js",
    `${esm} ${suite(expects)}`,
    /2 failed \| 4 passed/,
  ],
  [
    "Jest",
    ["node", installed("jest/bin/jest.js"), "--no-cache"],
    "a.test.cjs",
    `const assert = require("node:assert"); const ${names} = require("iron-enum"); ${suite(expects)}`,
    /2 failed, 4 passed/,
  ],
])("%s tells values apart, and shows both sides", (_, command, file, source, summary) => {
  const { output } = run(command, projectWith({ [file]: source }));
  expect(output).toMatch(summary);
  expect(output).toMatch(/data"?: ['"]finely/);
  expect(output).toMatch(/data"?: ['"]broken/);
});
