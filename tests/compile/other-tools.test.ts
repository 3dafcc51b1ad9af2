// What the tools before the plugin have done to a file, and those after it read, must stay.
import { describe, expect, test } from "bun:test";
import { transform as esbuild } from "esbuild";
import { compiled, outcome } from "./harness.js";

describe("a file that was lowered", () => {
  const arms = "{ A: function (n) { return n + 1 }, B: Ok, _: function () { return 0 } }";

  test.each([
    `return E.A(1).match(${arms})`,
    `return match(E.A(1), ${arms})`,
    `var a = E.A(1).match(${arms}); return a`,
    `return [E.A(1).match(${arms})][0]`,
    `return [match(E.A(1), ${arms})][0]`,
    `return E.A(1).match({ A: function (n) { return E.A(n).match(${arms}) } })`,
  ])("to ES5 stays ES5: %s", async (body) => {
    const code = compiled(`function f() { ${body} }`);
    expect(code).not.toMatch(/\?\.|\?\?|=>|\blet\b|\bconst\b/);
    expect(await outcome(`${code}; var main = async () => f()`)).toEqual([2]);
  });

  test.each(["() => 1", "({ f() {} })", "const a = 1"])(
    "has its `function` arms put in place if it holds %s",
    (sign) => {
      const code = compiled(`${sign}; function f() { return x.match(${arms}) }`);
      expect(code).toContain("let n =");
      expect(code).not.toMatch(/\?\.|\?\?/);
    },
  );
});

describe("an annotation", () => {
  const call = "x.match({ A: () => 1 })";

  test.each([
    `const unused = /* @__PURE__ */ ${call}`,
    `/*#__PURE__*/${call}`,
    `const unused = /* @__PURE__ */ /* a */ (${call} as number)`,
    `const unused = // @__PURE__\n  ${call}.toFixed()`,
    "const unused = /* @__PURE__ */ match({}, { A: () => 1 })",
  ])("lets an unused match be dropped: %s", async (unused) => {
    const output = compiled(`${unused}; y.match({ B: () => 2 })`, "a.ts");
    const { code } = await esbuild(output, { loader: "ts", treeShaking: true, minifySyntax: true });
    expect(code).toContain('"B"');
    expect(code).not.toMatch(/\bA\b/);
  });

  test.each([
    [`() => /* @__PURE__ */ make(${call})`, 1],
    [`() => // @__PURE__\n make(${call})`, 1],
    ["(/* @__PURE__ */ make()).match({ A: () => 1 })", 1],
    ["() => x.match({ A: () => /* @__PURE__ */ make() })", 2],
    ["[x.match({ A: () => /* @__PURE__ */ make() })]", 2],
    ["x.match({ A() { return /* @__PURE__ */ make() } })", 2],
  ])("stays before its call: %s", (source, copies) => {
    const code = compiled(source);
    expect(code.match(/@__PURE__/g)).toHaveLength(copies);
    expect(code.match(/@__PURE__(?: \*\/|\n) make\(/g)).toHaveLength(copies);
  });
});
