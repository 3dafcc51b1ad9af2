import { expect, test } from "bun:test";
import { forms, outcome } from "../../compile/harness.js";
import { mustRun, projectWith } from "../../support/sandbox.js";

test("nested matches grow by a constant factor", async () => {
  for (const depth of [10, 100, 400]) {
    const [source, compiled] = forms(
      `return ${"E.A(1).match({ A: (n) => n + ".repeat(depth)}0${" })".repeat(depth)}`,
    );
    expect(compiled.length).toBeLessThan(source.length * 10);
    expect(await outcome(compiled)).toEqual([depth]);
  }
});

test("a very long chain does not overflow the stack, as only its last 200 are written", async () => {
  const chain = `E.A(0)${".match({ A: (n) => E.A(n + 1) })".repeat(2000)}.data`;
  const [, compiled] = forms(`return ${chain}`);
  expect(compiled.split("$$match").length - 1).toBe(200);
  expect(await outcome(compiled)).toEqual([2000]);
});

test("a match of 2,000 variants", async () => {
  const arms = Array.from({ length: 2000 }, (_, i) => `V${i}: (n) => n + ${i}`);
  const [, compiled] = forms(`return E.V1999(1).match({ ${arms} })`);
  expect(await outcome(compiled)).toEqual([2000]);
});

test("a file that is too deep for the parser, and has no arms, does not end the build", () => {
  const script = `
    import { compile } from "iron-enum/compile";
    const deep = 'import { Ok } from "iron-enum"; if (a) Ok();' + 'else if ("a".match(/a/)) b();'.repeat(50_000);
    console.log(compile.rollup().transform.handler(deep, "a.js"));`;
  const folder = projectWith({ "a.js": script }, ["unplugin", "oxc-parser", "magic-string"]);
  expect(mustRun(["node", "a.js"], folder)).toBe("undefined\n");
});

const armsOf = (count, arm = (i) => `(n) => n + ${i}`) =>
  Array.from({ length: count }, (_, i) => `V${i}: ${arm(i)}`);

test.each([
  ["inside an expression", `[E.V2999(1).match({ ${armsOf(3000)} })][0]`],
  ["of the imported match", `0 + match(E.V2999(1), { ${armsOf(3000)} })`],
  ["that are names", `E.A(1).match({ ${armsOf(30_000, () => "log")}, A: () => 3000 })`],
])("thousands of arms %s are left, and the match beside them is not", async (_, call) => {
  const [, compiled] = forms(`E.A(1).match({ A: () => 1 }); return ${call}`);
  expect(compiled.includes(call)).toBe(true);
  expect(await outcome(compiled)).toEqual([3000]);
});

test.each([
  [[200], 1],
  [[201], 0],
  [[100, 100], 2],
  [[100, 101], 1],
  [[150, 150, 50], 2],
  [[201, 200], 1],
])(
  "of conditionals with %j arms, each in the one before, %d are written",
  async (counts, written) => {
    const nested = counts.reduceRight(
      (inner, count) => `1 + E.Last(1).match({ ${armsOf(count - 1)}, Last: () => ${inner} })`,
      "0",
    );
    const [, compiled] = forms(`E.A(1).match({ A: () => 1 }); return ${nested}`);
    expect(compiled.split("$$match").length - 2).toBe(written);
    expect(await outcome(compiled)).toEqual([counts.length]);
  },
);
