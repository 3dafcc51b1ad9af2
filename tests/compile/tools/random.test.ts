// Compares seeded random programs with the plugin and without: results, errors, and what they log.
import { expect, test } from "bun:test";
import { createRequire } from "node:module";
import * as trueMyth from "true-myth/result";
import { reactive } from "vue";
import { forAll } from "../../support/property.js";
import { allowSlowTests, root } from "../../support/sandbox.js";
import { forms, outcome } from "../harness.js";
import { programs } from "./programs.js";

allowSlowTests();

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

test("random programs mean the same", async () => {
  const runs = Number(process.env.RUNS ?? 300);
  let [rewritten, threw] = [0, 0];
  await forAll(
    [programs],
    async (body) => {
      const [source, compiled] = forms(body);
      if (!compiled) return;
      const expected = await observe(source);
      expect(await observe(compiled)).toBe(expected);
      rewritten++;
      if (expected.includes("Error: ")) threw++;
    },
    runs,
  );
  expect(rewritten).toBeGreaterThan(runs * 0.9);
  expect(threw).toBeWithin(runs * 0.05, runs * 0.7);
});
