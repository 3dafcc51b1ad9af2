// Constructors under the spies of four test runners.
import { expect, test } from "bun:test";
import { bunTest, installed, projectWith, run } from "../support/sandbox.js";

// `spy(object, name)` returns `{ calls, fake, restore }`, in the runner's own terms.
// node:test looks for a property that is already there, so it needs `keys` or a first use.
const suite = (spy, findsUnused = true) => `
  const spy = ${spy};
  const factories = {
    "without keys": () => IronEnum(),
    "with keys": () => IronEnum({ keys: ["Busy", "Idle"] }),
    "of a schema": () => createSchemaEnum({ Busy: null, Idle: null }).self,
  };
  for (const [name, define] of Object.entries(factories)) {
    for (const used of [false, true]) {
      test(name + (used ? ", after" : ", before") + " the first use", () => {
        const Job = define();
        const original = used && Job.Busy;
        if (!${findsUnused} && !used && !Job._.keys) {
          return assert.throws(() => spy(Job, "Busy"), /must be a method/);
        }
        for (const round of [1, 2]) {
          const { calls, fake, restore } = spy(Job, "Busy");
          assert.deepEqual(Job.Busy(round).toJSON(), { tag: "Busy", data: round });
          for (const _ in Job);
          fake(() => Job.Idle());
          assert.equal(Job.Busy().tag, "Idle");
          assert.equal(calls(), 2);

          restore();
          assert.equal(Job.Busy().tag, "Busy");
          assert.equal(Job.Busy.mock, undefined);
          assert.ok(Object.keys(Job).includes("Busy"));
          if (used) assert.equal(Job.Busy, original);
        }
      });
    }
  }`;

const jestLike = (spyOn) =>
  suite(`(object, name) => {
    const mock = ${spyOn}(object, name);
    return {
      calls: () => mock.mock.calls.length,
      fake: (fn) => mock.mockImplementation(fn),
      restore: () => mock.mockRestore(),
    };
  }`);

const nodeLike = suite(
  `(object, name) => {
  const spied = mock.method(object, name).mock;
  return {
    calls: () => spied.callCount(),
    fake: (fn) => spied.mockImplementation(fn),
    restore: () => spied.restore(),
  };
}`,
  false,
);

const esm = `import assert from "node:assert";
  import { IronEnum } from "iron-enum";
  import { createSchemaEnum } from "iron-enum/schema";`;
const cjs = `const assert = require("node:assert");
  const { IronEnum } = require("iron-enum");
  const { createSchemaEnum } = require("iron-enum/schema");`;

test.each([
  [
    "Vitest",
    ["node", installed("vitest/vitest.mjs"), "run", "--globals"],
    { "a.test.js": `${esm} ${jestLike("vi.spyOn")}` },
    /Tests +6 passed/,
  ],
  [
    "Jest",
    ["node", installed("jest/bin/jest.js"), "--no-cache"],
    { "a.test.cjs": `${cjs} ${jestLike("jest.spyOn")}` },
    /Tests: +6 passed/,
  ],
  [
    "bun:test",
    bunTest,
    { "a.test.js": `${esm} import { spyOn, test } from "bun:test"; ${jestLike("spyOn")}` },
    /6 pass\s+0 fail/,
  ],
  [
    "node:test",
    ["node", "--test", "--test-reporter=tap"],
    { "a.test.js": `${esm} import { mock, test } from "node:test"; ${nodeLike}` },
    /pass 6\s+# fail 0/,
  ],
])("%s spies on a constructor, replaces it and restores it", (_, command, files, summary) => {
  expect(run(command, projectWith(files)).output).toMatch(summary);
});
