// Runs blocks on Node as real compilers lower them, and the package too, as a bundler would.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { root } from "../support/sandbox.js";
import { compilers, withoutUsing } from "./compilers.js";
import { bundleOf, outcomesOf } from "./outcomes.js";

const blocks = readFileSync(`${import.meta.dir}/blocks.js`, "utf8");
const library = bundleOf(`${root}/dist/index.js`);

const declined = 'Err("declined")';
const delegated = "an exit in a generator that the block delegates to";

const right = {
  "sync: steps that succeed": "Ok(3)",
  "sync: an exit": declined,
  "sync: an Option's exit": "None",
  "sync: catch, finally and using": `finally, disposed, ${declined}`,
  "sync: an exit in a finally": 'Err("cleanup")',
  [`sync: ${delegated}`]: declined,
  "steps that succeed": "Ok(6)",
  "an exit": declined,
  "an exit in a loop": `1, ${declined}`,
  "an exit in an inner block": declined,
  "a payload that is a promise": "Ok([1,1])",
  "a step that rejects": 'Ok("offline")',
  "catch, finally and using": `finally, disposed, ${declined}`,
  "an exit in a finally": 'Err("cleanup")',
  "an exit of either kind in a finally": declined,
  "a finally that returns an Err": 'Err("cleanup")',
  "a finally that awaits": `finally, ${declined}`,
  "a finally with an async step": `finally, ${declined}`,
  "await using": `released, disposed, ${declined}`,
  "a finally that returns": 'Ok("forgiven")',
  [delegated]: declined,
  "cleanup by the chain's finally": `finally, ${declined}`,
};

/** What each compiler cannot close rightly below ES2018. docs/async.md has the same table. */
const awaiting = ["a finally that awaits", "a finally with an async step", "await using"];
const lost = {
  tsc: ["a finally that returns", delegated],
  esbuild: ["a finally that returns", ...awaiting],
  swc: ["a finally that returns", ...awaiting],
  Babel: ["a finally that returns", "a finally with an async step"],
};

/** An async block is run twice: with the step of a `Result`, and with that of an `AsyncResult`. */
const expected = (loud) =>
  Object.fromEntries(
    Object.entries(right).map(([name, outcome]) => {
      const each = loud.includes(name)
        ? expect.stringContaining(`throws A gen block lost its exit, ${declined}, because`)
        : outcome;
      return [name, name.startsWith("sync") ? [each] : [each, each]];
    }),
  );

test("with the engine's own generators, every block is right", () => {
  expect(outcomesOf(withoutUsing(blocks), library)).toEqual(expected([]));
});

describe.each(Object.entries(compilers))("%s", (name, lower) => {
  const loud = name.includes("ES2018") ? [] : lost[name.match(/^\w+/)[0]];

  test("a block is right, or else says that it cannot be", () => {
    expect(outcomesOf(lower(blocks), library)).toEqual(expected(loud));
  });

  test("so it is if the package is lowered too", () => {
    expect(outcomesOf(lower(blocks), lower(library))).toEqual(expected(loud));
  });
});
