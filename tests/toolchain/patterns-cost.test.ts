// The compiler's workload for patterns, by a count that does not depend on the machine.
import { expect, test } from "bun:test";
import { compilers, mustRun, projectWith, run, strictOptions } from "../support/sandbox.js";

// Reading the DOM's declarations would take longer than most of these checks.
const compilerOptions = { ...strictOptions, lib: ["es2022"] };

const times = (count, make, separator = ", ") =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

/** Declares `a`, `b` and `c`, of three enums with the variants `A0`, `A1` and so on. */
const enums = (variants) => `import type { EnumOf } from "iron-enum";
  import { matchPattern } from "iron-enum/patterns";
  ${times(3, (n) => `declare const ${"abc"[n]}: EnumOf<{ ${times(variants, (i) => `${"ABC"[n]}${i}: { ${"abc"[n]}${i}: number }`)} }>;`, "\n")}`;

const pair = (i, j) => `"A${i}, B${j}": (x, y) => x.a${i} + y.b${j}`;

/** A transition table: each `A` has one `B` of its own, and an arm for the others. */
const table = (variants, shift) =>
  times(variants, (i) => `${pair(i, (i + shift) % variants)}, "A${i}, _": (x) => x.a${i}`);

const project = (source) => projectWith({ "tsconfig.json": { compilerOptions }, "a.ts": source });

const full = () => times(100, (k) => pair(Math.floor(k / 10), k % 10));

test.each([
  ["ten exhaustive matches of 20 arms, no two alike", 10, (n) => table(10, n), 60_000],
  ["one match with an arm for each of the 100 pairs", 1, full, 45_000],
  ["ten such matches", 10, full, 120_000],
])("the instantiations for two 10-variant enums, in %s", (name, matches, arms, most) => {
  const source = `${enums(10)}
    ${times(matches, (n) => `matchPattern([a, b], { ${arms(n)} }) satisfies number;`, "\n")}`;
  // On one thread, TypeScript 7 counts as the older compilers do, in a fraction of their time.
  const command = [...compilers["7"], "--extendedDiagnostics", "--singleThreaded"];
  const output = mustRun(command, project(source));
  const count = Number(output.match(/Instantiations: +(\d+)/)[1]);
  console.log(`Instantiations in ${name}: ${count}`);
  expect(count).toBeLessThanOrEqual(most);
});

test.each(Object.keys(compilers))(
  "50-variant enums compile, and one gap in 2,500 pairs is named, on TypeScript %s",
  (version) => {
    const triples = times(
      50,
      (i) => `"A${i}, B${i}, C${i}": (x, y, z) => x.a${i} + y.b${i} + z.c${i}`,
    );
    const allBut = (letter, gap) => times(49, (i) => letter + (i < gap ? i : i + 1), " | ");
    const source = `${enums(50)}
      matchPattern([a, b, c], { ${triples}, _: () => 0 }) satisfies number;
      matchPattern([a, b, c], { ${triples}, "_, _, _": () => 0 }) satisfies number;
      matchPattern([a, b], { ${table(50, 1)} }) satisfies number;
      matchPattern([a, b], { ${times(50, (i) => `${pair(i, i)}, "A${i}, ${allBut("B", i)}": () => 0`)} }) satisfies number;
      matchPattern([a, b], { "${allBut("A", 17)}, _": () => 0, "_, ${allBut("B", 33)}": () => 1 });`;
    const { output } = run(compilers[version], project(source));
    expect(output.match(/error TS/g)).toHaveLength(1);
    expect(output).toMatch(/Property '"?A17, B33"?' is missing/);
  },
);
