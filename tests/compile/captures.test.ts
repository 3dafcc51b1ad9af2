// The arms for strangers take steady locals by value. That must show in speed alone.
import { expect, test } from "bun:test";
import { forms, outcome, transform } from "./harness.js";

const call = "x.match({ A: () => a })";
const withThis = (more = "") => `x.match({ A: () => [this${more}] })`;

/** What each match in the source passes to its arms for strangers. */
const passed = (source) =>
  [...transform(source, "a.ts").code.matchAll(/(?:\]\)\)|\]\}\)\.call)\((.*?)(?:, )?\)/g)]
    .map(([, list]) => list.split(", ").sort().join(", "))
    .join("; ");

test.each([
  [`(a, b) => ${call}`, "a"],
  [`({ b: [, ...a] = [] }) => ${call}`, "a"],
  [
    `function f(a: number) { use(a + 1, a || 1, -a, { a }, ({ [a]: b } = c), ([b = a] = c)); return ${call} }`,
    "a",
  ],
  [`(a) => { a.b = 1; b.a = 1; b.arguments++; ${call} }`, "a"],
  [`() => { const b = a, c = 1; let a = 1; if (b) ${call} }`, "a"],
  [`() => { const a = 1;${call} }`, "a"],
  [`(a) => { function f(b: 1): void; function f() {} ${call} }`, "a"],
  [`for (const a of b) ${call}`, "a"],
  [`(a) => x.match({ B: (b) => y.match({ A: () => a + b }) })`, "a, b; a"],
  ["(a) => x.match({ A: () => a, B: named })", "$m1, a"],
  [`class C { f(a) { return () => ${withThis()} } }`, "this"],
  [`class C { static f(a) { return ${withThis(", a, import.meta")} } }`, "a, this"],
  [`class C { f(a) { return ${withThis(", a, super.f")} } }`, "a"],
  [`class C { f(a) { return ${call} } }`, "a"],
])("%s passes %p", (source, names) => {
  expect(passed(source)).toBe(names);
});

test.each([
  `const a = 1; ${call}`,
  `(a) => () => ${call}`,
  `(a) => { a = 1; ${call} }`,
  `(a) => { ${call}; () => a++ }`,
  `(a) => { (a as number)! += 1; ${call} }`,
  `(a) => { ({ b: [a = 1] } = c); ${call} }`,
  `(a) => { class C { constructor(private a) {} } ${call} }`,
  `(a) => { for (a in b); ${call} }`,
  `(a) => { { var a = 1 } ${call} }`,
  `(a) => { { ${call}; class a {} } }`,
  `(a) => { { ${call}; const a = 1 } }`,
  `(a) => { try {} catch (a) { ${call} } }`,
  `(a) => { for (const a of ${call}); }`,
  `() => { { const a = 1 } ${call} }`,
  `() => { for (const a of b); ${call} }`,
  `() => { const b = a; ${call} }`,
  `() => { const a = ${call} }`,
  `() => { switch (b) { case 1: const a = 1; default: ${call} } }`,
  `(b = { f: () => ${call} }, a) => {}`,
  `function f(a) { arguments[0] = 1; ${call} }`,
  `function f() { ${withThis()} }`,
  `function f(this: C) { ${withThis()} }`,
  `() => { declare const a: 1; ${call} }`,
  `() => ${withThis()}`,
  `class C extends B { constructor() { ${withThis()}; super() } }`,
  `class C { f() { return ${withThis(", new.target")} } }`,
  `class C { f() { return ${withThis(", arguments")} } }`,
  `class C { f() { return class { g = () => ${withThis()} } } }`,
])("%s passes nothing", (source) => {
  expect(passed(source)).toBe("");
});

test.each([
  ["const a = 1; return later.match({ A: () => a }).A()", 1],
  ["let a = 1; const { A } = later.match({ A: () => a }); a = 2; return A()", 2],
  ["let a = 1; later.match({ A: () => a++ }).A(); return a", 2],
  ["const { A } = later.match({ A: () => a }); const a = 1; return A()", 1],
  [
    "const { A } = f(); const a = 1; return A(); function f() { return later.match({ A: () => a }) }",
    1,
  ],
  ["const a = 1; return later.match({ A: () => a, B: String }).B(2)", "2"],
  ["const a = 1; return match(E.A(), { A: () => a, B: undefined })", 1],
  [
    "return new (class { #n = 1; f(a) { return later.match({ A: () => this.#n + a }).A() } })().f(2)",
    3,
  ],
  [
    "return new (class extends Array { constructor() { const { A } = later.match({ A: () => this.push(1) }); super(); A() } })()[0]",
    1,
  ],
])("%s", async (body, expected) => {
  const later = { match: (arms) => arms };
  for (const code of forms(body)) expect(await outcome(code, { later })).toEqual([expected]);
});
