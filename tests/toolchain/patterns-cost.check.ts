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

function instantiations(source) {
  // On one thread, TypeScript 7 counts as the older compilers do, in a fraction of their time.
  const command = [...compilers["7"], "--extendedDiagnostics", "--singleThreaded"];
  return Number(mustRun(command, project(source)).match(/Instantiations: +(\d+)/)[1]);
}

const full = () => times(100, (k) => pair(Math.floor(k / 10), k % 10));

test.each([
  ["ten exhaustive matches of 20 arms, no two alike", 10, (n) => table(10, n), 60_000],
  ["one match with an arm for each of the 100 pairs", 1, full, 45_000],
  ["ten such matches", 10, full, 120_000],
])("the instantiations for two 10-variant enums, in %s", (name, matches, arms, most) => {
  const source = `${enums(10)}
    ${times(matches, (n) => `matchPattern([a, b], { ${arms(n)} }) satisfies number;`, "\n")}`;
  const count = instantiations(source);
  console.log(`Instantiations in ${name}: ${count}`);
  expect(count).toBeLessThanOrEqual(most);
});

const wide = (size, payload = (type) => type) =>
  `EnumOf<{ ${times(size, (i) => `V${i}: ${payload(`{ f${i}: number }`)}`)} }>`;
const armsFor = (size, key) => times(size, (i) => `"${key(`V${i}`)}": (x) => x.f${i}`);

// Each gives the subject's type, and the match.
test.each(
  Object.entries({
    variants: (n) => [wide(n), `matchPattern(x, { ${armsFor(n, (tag) => tag)} })`],
    "variants, and `_`": (n) => [
      wide(n),
      `matchPattern(x, { ${armsFor(n - 1, (tag) => tag)}, _: () => 0 })`,
    ],
    "variants of an error": (n) => [
      `Result<number, ${wide(n)}>`,
      `matchPattern(x, { Ok: () => 0, ${armsFor(n, (tag) => `Err.${tag}`)} })`,
    ],
    "variants that hold results": (n) => [
      wide(n, (type) => `Result<${type}, string>`),
      `matchPattern(x, { ${armsFor(n, (tag) => `${tag}.Ok`)}, _: () => 0 })`,
    ],
    "variants in a tuple": (n) => [
      wide(n),
      `matchPattern([x, 0], { ${armsFor(n, (tag) => `${tag}, _`)} })`,
    ],
    literals: (n) => [
      times(n, (i) => `"V${i}"`, " | "),
      `matchPattern(x, { ${times(n, (i) => `V${i}: (x) => x.length`)} })`,
    ],
    "members told by a key": (n) => [
      times(n, (i) => `{ kind: "a.V${i}"; f${i}: number }`, " | "),
      `matchBy(x, "kind", { ${armsFor(n, (tag) => `a.${tag}`)} })`,
    ],
  }),
)("an arm for each of 300 %s costs at most thrice as much as for 100", (name, program) => {
  const [small, large] = [100, 300].map(program).map(([type, match]) =>
    instantiations(`import type { EnumOf, Result } from "iron-enum";
      import { matchBy, matchPattern } from "iron-enum/patterns";
      declare const x: ${type};
      ${match} satisfies number;`),
  );
  console.log(`Instantiations for 100 and 300 ${name}: ${small}, ${large}`);
  expect(large).toBeLessThanOrEqual(3 * small);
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
