// The work that is timed. Each folder here with a `works.js` is a suite. A file in its
// `libraries` takes part in a work by exporting a function of the work's name, which does
// one operation. A work's `prepare` returns a batch of `size` operations, and a checksum on
// which all libraries must agree. A suite's `build`, if it has one, runs once before all else.
import { existsSync, readdirSync } from "node:fs";

export const suites = {};
export const works = {};

for (const suite of new Set(["core", ...readdirSync(new URL(".", import.meta.url))])) {
  if (!existsSync(new URL(`${suite}/works.js`, import.meta.url))) continue;
  suites[suite] = await import(`./${suite}/works.js`);
  for (const [name, work] of Object.entries(suites[suite].works)) works[name] = { ...work, suite };
}
