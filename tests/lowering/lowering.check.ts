// Runs blocks on Node as real compilers lower them, and the package too, as a bundler would.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { root } from "../support/sandbox.js";
import { compilers } from "./compilers.js";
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
  "a finally with a sync step": `finally, ${declined}`,
  "an exit in a for await": `closed, finally, ${declined}`,
  "a finally that closes an iterator": `closed, finally, ${declined}`,
  "an exit in a for await over an array": declined,
  "an exit after a break from a for await": `closed, ${declined}`,
  "a finally that ends by awaiting, in one that exits": 'inner, Err("cleanup")',
  "a finally that awaits, in one that exits": 'inner, Err("cleanup")',
  "a finally that awaits, in one that returns an Err": 'inner, Err("cleanup")',
  "a finally with an async step, in one that exits": 'inner, Err("cleanup")',
  "a finally that awaits, in one that throws": "inner, throws broken",
  "a finally with an async exit, in one that only logs": 'outer, Err("cleanup")',
  "a finally with an async exit, in one that awaits": 'outer, Err("cleanup")',
  "a finally with an async exit, in one that exits": 'Err("cleanup")',
  "a success after a finally's throw is caught": 'Ok("forgiven")',
  "an await after a finally's break": 'after, Err("later")',
  "a finally that awaits an Err": `finally, ${declined}`,
  "a delegated exit before another": declined,
  "await using": `released, disposed, ${declined}`,
  "a finally that returns": 'Ok("forgiven")',
  [delegated]: declined,
  "cleanup by the chain's finally": `finally, ${declined}`,
};

// What each compiler cannot close rightly below ES2018. docs/async.md has the same two tables.
const succeeding = ["a finally that returns", "a success after a finally's throw is caught"];
const awaiting = [
  "a finally that awaits",
  "a finally that closes an iterator",
  "await using",
  "an exit in a for await",
  "a finally with an async exit, in one that awaits",
  "an await after a finally's break",
];
const stepping = [
  "a finally with an async step",
  "a finally with a sync step",
  "a finally with an async exit, in one that awaits",
  "a finally with an async exit, in one that exits",
];
const loud = {
  tsc: [...succeeding, delegated],
  esbuild: [...succeeding, ...awaiting, "a finally with an async step"],
  swc: [...succeeding, ...awaiting, ...stepping, "an exit in a for await over an array"],
  Babel: [...succeeding, ...stepping],
};

const cutAtStep = { "a finally with an async step, in one that exits": 'Err("cleanup")' };
const cutAtAwait = {
  "a finally that awaits, in one that exits": 'Err("cleanup")',
  "a finally that awaits, in one that returns an Err": 'Err("cleanup")',
  "a finally that awaits, in one that throws": "throws broken",
  "a finally that awaits an Err": 'Err("ignored")',
};
const quiet = {
  tsc: { "a delegated exit before another": 'shipped, Err("later")' },
  esbuild: { ...cutAtStep, ...cutAtAwait },
  swc: { ...cutAtStep, ...cutAtAwait },
  Babel: cutAtStep,
};

/** TypeScript 5.0 closes no `for await` that is left early, in a block or out of one. */
const unclosed = {
  "an exit in a for await": `finally, ${declined}`,
  "an exit after a break from a for await": declined,
};

const lostExit = expect.stringContaining(`throws A gen block lost its exit, ${declined}, because`);

function faultsOf(compiler) {
  if (compiler.includes("ES2018")) return {};
  const [family] = compiler.match(/^\w+/);
  return {
    ...Object.fromEntries(loud[family].map((name) => [name, lostExit])),
    ...quiet[family],
    ...(compiler.startsWith("tsc 5.0") && unclosed),
  };
}

/** An async block is run twice: with the step of a `Result`, and with that of an `AsyncResult`. */
const expected = (faults) =>
  Object.fromEntries(
    Object.entries({ ...right, ...faults }).map(([name, each]) => [
      name,
      name.startsWith("sync") ? [each] : [each, each],
    ]),
  );

test("with the engine's own generators, every block is right", () => {
  expect(outcomesOf(blocks, library)).toEqual(expected({}));
});

describe.each(Object.entries(compilers))("%s", (name, lower) => {
  test("a block is right, or else fails as the docs say", () => {
    expect(outcomesOf(lower(blocks), library)).toEqual(expected(faultsOf(name)));
  });

  test("so it is if the package is lowered too", () => {
    expect(outcomesOf(lower(blocks), lower(library))).toEqual(expected(faultsOf(name)));
  });
});

describe.each(["esbuild, ES2017", "swc, ES2017"])("%s", (name) => {
  const lowered = compilers[name](blocks);

  test("an exit in a for await closes the loop, runs the finally, and names the loop", () => {
    for (const outcome of outcomesOf(lowered, library)["an exit in a for await"]) {
      expect(outcome).toMatch(/^closed, finally, throws .* do not exit inside a 'for await'/);
    }
  });

  // In place of the package's `gen`, this gives all that it could go by: each step, and its time.
  const tracer = `${library}
    AsyncResult.gen = async (start) => {
      const block = start();
      const steps = [];
      let turns = 0;
      for (let step; !step?.done; ) {
        const pending = step ? block.return(step.value) : block.next();
        step = undefined;
        pending.then((settled) => (step = settled), () => (step = { done: true }));
        for (; !step; turns++) await null;
        steps.push([turns, step]);
      }
      return JSON.stringify(steps);
    };`;

  test.each([
    ["an exit in a for await", "a finally that closes an iterator"],
    [
      "a finally that ends by awaiting, in one that exits",
      "a finally that awaits, in one that exits",
    ],
  ])("'%s' cleans up, '%s' does not, and they look the same", (whole, cut) => {
    const outcomes = outcomesOf(lowered, tracer);
    const [logs, steps] = [/^[^[]*/, /\[\[.*/].map((part) =>
      [whole, cut].map((block) => outcomes[block].map((outcome) => outcome.match(part)[0])),
    );
    expect(logs[0]).not.toEqual(logs[1]);
    expect(steps[0]).toEqual(steps[1]);
  });
});
