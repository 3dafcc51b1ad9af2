// Random blocks as each compiler lowers them, against the engine's generators.
import { describe, expect, test } from "bun:test";
import { randomWith } from "../support/random.js";
import { root } from "../support/sandbox.js";
import { compilers } from "./compilers.js";
import { bundleOf, moduleOf, outcomesOf } from "./outcomes.js";

const { below, pick, times } = randomWith(1);

/** A tame statement keeps clear of the tables in docs/async.md. */
function statement(depth, isTame, isInFinally) {
  const id = below(100);
  const body = (inFinally = isInFinally) =>
    times(1 + below(2), () => statement(depth - 1, isTame, inFinally)).join(" ");
  const anywhere = [`log(${id});`, `log(${id});`, `yield* Err(${id}).try();`, `return Err(${id});`];
  const elsewhere = [
    "yield* exit();",
    "yield* exit();",
    `log(yield* ${pick([`Ok(${id})`, `AsyncResult.ok(${id})`])}.try());`,
    `await AsyncResult.err(${id});`,
    `for await (const item of [1, 2]) { log(item); ${isTame ? "break" : "yield* exit()"}; }`,
    `return Ok(${id});`,
  ];
  if (depth === 0 || below(3) === 0) {
    return pick(isTame && isInFinally ? anywhere : [...anywhere, ...elsewhere]);
  }
  return pick([
    () => `try { ${body()} } finally { ${body(true)} }`,
    () => `try { ${body()} } finally { ${body(true)} }`,
    () => `try { ${body()} } catch { log("caught"); }`,
    () => `for (const _ of [1, 2]) { ${body()} }`,
  ])();
}

const library = bundleOf(`${root}/dist/index.js`);

const [tame, wild] = [true, false].map((isTame) => {
  const body = () => `${statement(3, isTame)} ${statement(1, isTame)} return Ok("end");`;
  const source = moduleOf(times(300, body));
  return { source, right: outcomesOf(source, library) };
});

describe.each(["tsc 6", "esbuild", "swc", "Babel"])("%s", (name) => {
  const lowered = ({ source }) => outcomesOf(compilers[`${name}, ES2017`](source), library);

  test("closes a tame block as the engine does", () => {
    expect(lowered(tame)).toEqual(tame.right);
  });

  test("any other is right, ends in an Err, or says that it lost its exit", () => {
    const others = Object.entries(lowered(wild)).filter(([body, outcomes]) =>
      outcomes.some(
        (outcome, exit) =>
          outcome !== wild.right[body][exit] && !/Err\([^)]*\)$|lost its exit/.test(outcome),
      ),
    );
    expect(others).toEqual([]);
  });
});
