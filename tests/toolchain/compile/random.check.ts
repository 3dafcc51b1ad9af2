// Compares seeded random programs with the plugin and without: results, errors, and what they log.
import { expect, test } from "bun:test";
import { createRequire } from "node:module";
import { transform } from "esbuild";
import { minify } from "terser";
import * as trueMyth from "true-myth/result";
import { reactive } from "vue";
import { compiled, outcome, scriptOf } from "../../compile/harness.js";
import { forAll } from "../../support/property.js";
import { root } from "../../support/sandbox.js";
import { programs, typedPrograms } from "./programs.js";

const common = createRequire(import.meta.url)(`${root}/dist/index.cjs`);

/** A value of a version of the package that has no mark. */
class Unmarked {
  constructor(tag, data) {
    Object.assign(this, { tag, data });
  }
  match(arms) {
    return arms[this.tag] ? arms[this.tag](this.data, this) : arms._?.(this);
  }
}

async function observe(code) {
  const events = [];
  const closures = [];
  let turns = 0;
  const log = (value) => {
    events.push(value);
    return value;
  };
  const end = await outcome(code, {
    log,
    reactive,
    common,
    trueMyth,
    unmarked: (tag, data) => new Unmarked(tag, data),
    spy: (data) =>
      new Proxy(
        {},
        { get: (_, key) => log(key) && ((arms) => Object.values(arms).map((arm) => arm(data))) },
      ),
    again: () => turns++ < 3,
    later: (closure) => closures.push(closure),
    settle: (promise) => void promise.then(log, (error) => log(`${error}`)),
    async drive(result) {
      if (!result?.next) return result;
      let step = await result.next();
      while (!step.done) step = await result.next(log(step.value));
      return step.value;
    },
  });
  for (const closure of closures.splice(0))
    await (async () => log(closure()))().catch((error) => log(`${error}`));
  await new Promise(setImmediate);
  return Bun.inspect([events, end], { depth: 20 });
}

const unchanged = (code) => code;
const withoutTypes = async (code) => (await transform(code, { loader: "ts" })).code;
const byEsbuild = async (code) => (await transform(code, { minify: true })).code;
const byTerser = async (code) => (await minify(code)).code;
const lowered = async (code) => (await transform(code, { target: "es2018" })).code;

// Each has the tool that runs before the plugin, and the one that makes its output ready to run.
test.each([
  ["as written", programs, "a.js", unchanged, unchanged],
  ["minified by esbuild", programs, "a.js", byEsbuild, unchanged],
  ["minified by terser", programs, "a.js", byTerser, unchanged],
  ["lowered by esbuild", programs, "a.js", lowered, unchanged],
  ["as TypeScript", typedPrograms, "a.ts", unchanged, withoutTypes],
])("random programs mean the same %s", async (_, bodies, id, before, after) => {
  const runs = Number(process.env.RUNS ?? 200);
  let [rewritten, threw] = [0, 0];
  await forAll(
    [bodies],
    async (body) => {
      const source = await before(scriptOf(body));
      const output = compiled(source, id);
      if (!output) return;
      const expected = await observe(await after(source));
      expect(await observe(await after(output))).toBe(expected);
      rewritten++;
      if (expected.includes("Error: ")) threw++;
    },
    runs,
  );
  expect(rewritten).toBeGreaterThan(runs * 0.9);
  expect(threw).toBeWithin(runs * 0.05, runs * 0.7);
});
