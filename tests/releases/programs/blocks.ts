// Random async blocks, as an engine runs them and as each compiler lowers them.
import { compilers } from "../../lowering/compilers.js";
import { bundleOf, moduleOf, outcomesOf } from "../../lowering/outcomes.js";
import { randomWith } from "../../support/random.js";

const { below, pick, times } = randomWith(1);

function statement(depth) {
  const id = below(100);
  const body = () => times(1 + below(2), () => statement(depth - 1)).join(" ");
  const simple = [
    () => `log(${id});`,
    () => "yield* exit();",
    () => "yield* exit();",
    () => `yield* Err(${id}).try();`,
    () => `log(yield* ${pick([`Ok(${id})`, `AsyncResult.from(Ok(${id}))`])}.try());`,
    () => `await ${pick([id, `AsyncResult.from(Ok(${id}))`, `AsyncResult.from(Err(${id}))`])};`,
    () => `return ${pick(["Ok", "Err"])}(${id});`,
  ];
  const nested = [
    () => `try { ${body()} } finally { ${body()} }`,
    () => `try { ${body()} } finally { ${body()} }`,
    () => `try { ${body()} } catch { log("caught"); }`,
    () => `for (const _ of [1, 2]) { ${body()} }`,
    () => `for await (const _ of [1, 2]) { ${body()} }`,
    () => `yield* (async function* () { try { yield* exit(); } finally { log(${id}); } })();`,
  ];
  return pick(depth === 0 || below(3) === 0 ? simple : nested)();
}

const source = moduleOf(times(300, () => `${statement(2)} ${statement(1)} return Ok("end");`));

const modules = {
  "the engine": source,
  ...Object.fromEntries(
    ["tsc 6", "esbuild", "swc", "Babel"].map((name) => [
      name,
      compilers[`${name}, ES2017`](source),
    ]),
  ),
};

const isLoud = (outcome) => outcome.includes("throws A gen block lost its exit");
const isSuccess = (outcome) => /Ok\([^)]*\)$/.test(outcome);
const isFailure = (outcome) => /Err\([^)]*\)$/.test(outcome);

/** `right` is what the release did on the engine's own generators. */
function kindOf(before, after, right, { compiler, isAsyncExit }) {
  if (after === right) return "a wrong outcome is right";
  if (before === right) {
    if (!isLoud(after)) return undefined;
    if (isSuccess(right)) return "a success after an exit rejects";
    return isAsyncExit ? `under ${compiler}, an AsyncResult's exit rejects` : undefined;
  }
  if (isLoud(after))
    return isLoud(before) ? "a rejection has other words" : "a wrong outcome rejects";
  if (!isFailure(after)) return undefined;
  return `${isLoud(before) ? "a rejection" : "a wrong outcome"} is an Err, but not all is as on the engine`;
}

export function blocks({ was, now }) {
  const libraries = [was, now].map((folder) => bundleOf(`${folder}/src/index.ts`));
  const right = outcomesOf(source, libraries[0]);
  return Object.entries(modules).flatMap(([compiler, module]) => {
    const [before, after] = libraries.map((library) => outcomesOf(module, library));
    return Object.keys(right).flatMap((text) =>
      right[text].flatMap((outcome, exit) => {
        const [old, today] = [before[text][exit], after[text][exit]];
        if (old === today) return [];
        const what =
          kindOf(old, today, outcome, { compiler, isAsyncExit: exit === 1 }) ??
          `under ${compiler}, a block ends otherwise`;
        return [[what, `${text}\nunder ${compiler} gave ${old}\nand now gives ${today}`]];
      }),
    );
  });
}
