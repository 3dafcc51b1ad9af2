// Which files `include` and `exclude` choose.
import { expect, test } from "bun:test";
import { compile } from "iron-enum/compile";
import { folderWith } from "../support/sandbox.js";

const files = {
  a: "src/a.js",
  b: "src/b.ts",
  c: "src/(shop)/c.js",
  d: "src/shop/d.js",
  e: "src/(shop)/[id]/e.js",
  f: "src/[...slug]/f.ts",
  g: "src/[[lang]]/[user-id]/g.js",
  h: "src/(.)photo/h.vue?vue&type=script&src=a/b",
  i: "lib/i.js",
  j: "node_modules/j/j.js",
};

function chosen(options, folder = process.cwd()) {
  const { handler } = compile.rollup(options).transform;
  const isChosen = (name) => handler("x.match({ A: () => 1 })", `${folder}/${files[name]}`);
  return Object.keys(files).filter(isChosen).join("");
}

test.each([
  [".", "abcdefghi"],
  ["./lib/", "i"],
  ["src\\shop", "d"],
  ["src/(shop)", "ce"],
  ["**/(shop)/*.js", "c"],
  ["src/(shop)/[id]", "e"],
  ["src/(shop)/[cd].js", "c"],
  ["src/[...slug]/*.ts", "f"],
  ["src/[[lang]]/[user-id]", "g"],
  ["src/(.)photo/*.vue", "h"],
  ["**/*.vue?vue*/b", "h"],
  ["src/[ab].*", "ab"],
  ["src/[(]shop[)]", "ce"],
  ["src/(a|b).*", "ab"],
  ["{lib,src/shop}", "di"],
  ["src/@(a|b).{js,ts}", "ab"],
  ["!(src)/*.js", "i"],
  [/\.ts$/g, "bf"],
  ["!src", "i"],
  ["!node_modules/k", "abcdefghi"],
  [["src/*.[jt]s", "!src/a.js"], "b"],
  [["!**/*.js", "src", "!src/[...slug]"], "bh"],
  [[/\.js$/, "!src/(shop)"], "adgi"],
])("%p is %s in `include`, and all but these in `exclude`", (patterns, expected) => {
  expect(chosen({ include: patterns })).toBe(expected);
  const others = [..."abcdefghi"].filter((name) => !expected.includes(name));
  expect(chosen({ exclude: patterns })).toBe(others.join(""));
});

test("the path to the project is no glob", () => {
  const start = process.cwd();
  const name = "a (1) [b] {c,d} +(e)";
  process.chdir(`${folderWith({ [`${name}/app/a.txt`]: "" })}/${name}/app`);
  try {
    expect(chosen({ include: "lib" })).toBe("i");
    expect(chosen({ include: "../lib" }, process.cwd().replace(/\/app$/, ""))).toBe("i");
  } finally {
    process.chdir(start);
  }
  expect(chosen({ include: "C:\\Apps (x86)\\lib" }, "C:\\Apps (x86)")).toBe("i");
});
