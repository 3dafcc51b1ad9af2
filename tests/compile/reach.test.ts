// What the plugin rewrites, how far, and what it leaves alone.
import { expect, test } from "bun:test";
import { transform } from "./harness.js";

const arms = "{ A: () => 1 }";
const imported = 'import { match } from "iron-enum";';

test.each([
  "x.match(arms)",
  "x.match()",
  "x.match({})",
  "x.match(/a/)",
  "x.match({ A })",
  "x.match({ A: class {} })",
  `x.match(${arms}); const a;`,
  `x.match(${arms}); let await;`,
  "x.match({ A: () => 1, B: all[0] })",
  "x.match({ A: () => 1, B: make().b })",
  "x.match({ A: () => 1, 404: () => 2 })",
  `${imported} match(x, { A: () => 1, _: fallback })`,
  "x.match({ A: () => 1, B: make() })",
  "x.match({ A: () => 1, ...more })",
  "x.match({ [A]: () => 1 })",
  "x.match({ get A() { return f } })",
  "x.match({ A: () => 1, 'A': () => 2 })",
  "x.match({ __proto__: () => 1 })",
  "x.match({ A() { return this } })",
  "x.match({ A() { return <this.B /> } })",
  "x.match({ A() { return super.a } })",
  "x.match({ A: function () { return () => arguments } })",
  "x.match({ A: function () { return new.target } })",
  "x.match({ A: () => html`` })",
  `x.match(${arms}, () => 2)`,
  `x.matchExhaustive(${arms}, other)`,
  `x.matchExhaustive(${arms}, () => 2, 3)`,
  "x.matchExhaustive({ A: () => 1, _: () => 2 })",
  `match; x.matchAsync(${arms})`,
  `x[match](${arms})`,
  `x.match?.(${arms})`,
  `x?.y.match(${arms})`,
  `x?.y().match(${arms})`,
  `x?.match(${arms}).y`,
  `new x.match(${arms})`,
  `(class {}).match(${arms})`,
  `(() => {}).match(${arms})`,
  `class A { #match; f() { this.#match(${arms}) } }`,
  `class A extends B { f() { super.match(${arms}) } }`,
  `class A { field = x.match(${arms}) }`,
  `(class { static { x.match(${arms}) } })`,
  `function f(a = x.match(${arms})) {}`,
  `x.match(${arms}); eval("")`,
  `with (y) x.match(${arms})`,
  `x.match(${arms}); function f(Object) {}`,
  `import * as Reflect from "a"; x.match(${arms})`,
  `x.match(${arms}) +`,
  `match(x, ${arms})`,
  `import { match } from "ts-pattern"; match(x, ${arms})`,
  `import { "match" as m } from "iron-enum"; m(x, ${arms})`,
  `import { Ok as match } from "iron-enum"; match(x, ${arms})`,
  `import match from "iron-enum"; match(x, ${arms})`,
  `export { match } from "iron-enum"; match(x, ${arms})`,
  `${imported} match(x, arms)`,
  `${imported} match(x)`,
  `${imported} match(...x, ${arms})`,
  `${imported} match(x, ${arms}, y)`,
  `${imported} (match) => match(x, ${arms})`,
  `${imported} ({ match }) => match(x, ${arms})`,
  `${imported} ([match]) => match(x, ${arms})`,
  `${imported} (...match) => match(x, ${arms})`,
  `${imported} (match = 1) => match(x, ${arms})`,
  `${imported} { match(x, ${arms}); function match() {} }`,
  `${imported} try {} catch (match) { match(x, ${arms}) }`,
  `import * as all from "iron-enum"; (all) => all.match(x, ${arms})`,
])("leaves alone %s", (source) => {
  expect(transform(source, "a.js")).toBeUndefined();
});

test.each([
  `x?.y!.match(${arms})`,
  `enum A { a = x.match(${arms}) }`,
  `namespace A { x.match(${arms}) }`,
  "x.match({ A(this: B) {} })",
  `${imported} class A { constructor(private match) { match(x, ${arms}) } }`,
])("leaves alone the TypeScript %s", (source) => {
  expect(transform(source, "a.ts")).toBeUndefined();
});

test.each([
  [`import { Ok, match as m } from "iron-enum"; m(x, ${arms})`, "a.js"],
  [`import * as all from "iron-enum"; all.match(x, ${arms})`, "a.js"],
  [`${imported} (match) => 1; match(x, ${arms})`, "a.js"],
  [`${imported} (a = match, { match: b }) => [{ match }, match(x, ${arms})]`, "a.js"],
  [`import{match as m}from'iron-enum';m(x,${arms})`, "a.js"],
  [`import*as $ from"iron-enum";$.match(x,${arms})`, "a.js"],
  [
    `import { Ok } from "iron-enum"\nimport {\n  match, // it's ours\n} from "iron-enum"\nmatch(x, ${arms})`,
    "a.js",
  ],
  [`x.\n  matchExhaustive (\n((${arms})))`, "a.js"],
  [`x.match /* a */ (${arms})`, "a.js"],
  [`x.match( // a\n${arms})`, "a.js"],
  [`x.match<(a: 1) => 2>(${arms})`, "a.ts"],
  [`(x?.y).match(${arms})`, "a.js"],
  [`class A { field = () => x.match(${arms}) }`, "a.js"],
  [`<a>{x.match(${arms})}</a>`, "a.js"],
  [`<a>{x!.match(${arms})}</a>`, "a.tsx"],
  [`<a>{x!.match(${arms})}</a>`, "a.vue?vue&type=script&lang.tsx"],
  [`<a>{x!.match(${arms})}</a>`, "a.tsx?v=1"],
  ["x.match({ A() { return <b>{c}</b> } })", "a.js"],
  [`x.match(<T>${arms})`, "a.ts"],
  [`let a: typeof eval; f<typeof eval>(x.match(${arms}))`, "a.ts"],
  [`<T extends typeof eval>(): typeof eval => x.match(${arms})`, "a.ts"],
  [`${imported} ({ [match]: a }) => match(x, ${arms})`, "a.js"],
  [`<T>x.match(${arms})`, "a.mts"],
  [`<T>x.match(${arms})`, "a.ts?worker"],
  [`<a>{x.match(${arms})}</a>`, "a.ts.js"],
])("rewrites %s in %s", (source, id) => {
  expect(transform(source, id).code).toContain('"A"');
});

const arrowsIn = (body) =>
  transform(`${imported} function f() { ${body} }`, "a.tsx").code.split("=>").length - 1;

test.each([
  ["return match(x, { A: ({ a = 1 }, self) => { const b = a; return b }, _: (rest) => rest })", 0],
  ["return (match(x, { A: ([a]) => { use(function () { var b }) } }) as T)!", 0],
  ["use(match(x, { A: ({ a }, self) => a, _: (rest) => rest }))", 0],
  ["return x?.match({ A: () => { use() } })", 1],
  ["match(x, { A: () => { use() } })", 0],
  ["a = match(x, { A: () => { use() } })", 0],
  ["switch (a) { default: let b = match(x, { A: () => { use() } }) }", 0],
  ["const { a } = match(x, { A: () => { use() } })", 0],
  ["return match(x, { A: () => { try {} finally {} } })", 0],
  ["return match(x, { A: (a?: T) => a })", 0],
  ["return () => match(x, { A: () => { use() } })", 1],
  ["async function g() { return match(x, { A: () => { use() } }) }", 0],
  ["return match(x, { A: () => { function g() {} }, B: () => { enum K {} } })", 2],
  ["use(match(x, { A: ({ a = 1 }) => a }))", 1],
  ["use(match(x, { A: () => { use() } }))", 1],
  ["use(match(x, { A: (a) => <b>{a}</b>, B: (a) => <>{a}</> }))", 2],
  ["return match(x, { A: () => { 'use server' } })", 1],
])("%s keeps %i arms as functions", (body, count) => {
  expect(arrowsIn(body)).toBe(count);
});

test("declares its variables at the top level, whatever ends the file", () => {
  const { code } = transform(`"use strict"; out.push(x.match({ A: () => 1 })) // end`, "a.js");
  const out = [];
  new Function("out", "x", code)(out, { match: () => 2 });
  expect(out).toEqual([2]);
});

test("writes nothing that has no effect", () => {
  const source = "() => x.match({ A: () => 1, _: () => { return 2 } })";
  expect(transform(source, "a.js").code).not.toMatch(/void 0|\{\$m0;/);
});

test("a parameter named meta is not confused with import.meta", () => {
  const { code } = transform(`${imported} match(x, { A: (meta) => import.meta })`, "a.js");
  expect(code).toContain("import.meta)");
});

const branchesIn = (source) => transform(source, "a.js").code.split(/case "A"|=== "A"/).length - 1;

test.each(["x.match({ A: () => ", "match(x, { A: () => "])("rewrites six levels of %s", (start) => {
  expect(branchesIn(`${imported}${start.repeat(9)}1${" })".repeat(9)}`)).toBe(6);
});

test("a receiver is no deeper than its match", () => {
  expect(branchesIn(`x${`.match(${arms})`.repeat(9)}`)).toBe(9);
  expect(branchesIn(`${imported}${"match(".repeat(9)}x${`, ${arms})`.repeat(9)}`)).toBe(9);
});

test("a file's directives stay first", () => {
  const directives = '"use strict"; "use client"; "use no memo";';
  expect(transform(`${directives} use(x.match(${arms}))`, "a.js").code).toStartWith(directives);
});
