// Random blocks that keep clear of the tables in docs/async.md, against the engine's generators.
import { expect, test } from "bun:test";
import { randomWith } from "../support/random.js";
import { root } from "../support/sandbox.js";
import { compilers } from "./compilers.js";
import { bundleOf, moduleOf, outcomesOf } from "./outcomes.js";

const { below, pick, times } = randomWith(1);

function statement(depth, isInFinally) {
  const id = below(100);
  const body = (inFinally = isInFinally) =>
    times(1 + below(2), () => statement(depth - 1, inFinally)).join(" ");
  const anywhere = [`log(${id});`, `log(${id});`, `yield* Err(${id}).try();`, `return Err(${id});`];
  const elsewhere = [
    "yield* exit();",
    "yield* exit();",
    `log(yield* ${pick([`Ok(${id})`, `AsyncResult.ok(${id})`])}.try());`,
    `await AsyncResult.err(${id});`,
    `for await (const item of [1, 2]) { log(item); break; }`,
    `return Ok(${id});`,
  ];
  if (depth === 0 || below(3) === 0) return pick([...anywhere, ...(isInFinally ? [] : elsewhere)]);
  return pick([
    () => `try { ${body()} } finally { ${body(true)} }`,
    () => `try { ${body()} } finally { ${body(true)} }`,
    () => `try { ${body()} } catch { log("caught"); }`,
    () => `for (const _ of [1, 2]) { ${body()} }`,
  ])();
}

const source = moduleOf(times(300, () => `${statement(3)} ${statement(1)} return Ok("end");`));
const library = bundleOf(`${root}/dist/index.js`);
const right = outcomesOf(source, library);

test.each(["tsc 6", "esbuild", "swc", "Babel"])("%s closes them as the engine does", (name) => {
  expect(outcomesOf(compilers[`${name}, ES2017`](source), library)).toEqual(right);
});
