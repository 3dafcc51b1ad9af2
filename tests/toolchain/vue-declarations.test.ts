// What a library or a store emits when it exports Vue state that holds values.
import { describe, expect, test } from "bun:test";
import { mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import {
  allowSlowTests,
  compilers,
  installed,
  link,
  mustRun,
  projectWith,
  strictOptions,
} from "../support/sandbox.js";

allowSlowTests();

const header = `import { computed, reactive, readonly, ref, shallowRef, toRefs } from "vue";
  import { type EnumOf, IronEnum, None, Ok, type Option, type Result } from "iron-enum";
  export interface User { name: string; since: Date; roles: Set<string>; boss?: User }
  export type JobVariants = { Queued: undefined; Running: { pid: number }; Failed: Error };
  export type Job = EnumOf<JobVariants>;
  export type Tree = EnumOf<{ Leaf: number; Node: Tree[] }>;
  const Job = IronEnum<JobVariants>();
  declare const some: <T>() => T;\n`;

const subjects = [
  "Result<number, string>",
  "Result<Option<User[]>, Job>",
  "Result<Map<string, User>, unknown>",
  "Option<User>",
  "Job",
  "Tree",
];
const holders = [
  (type) => `ref<${type}>(some())`,
  (type) => `ref<${type}>()`,
  (type) => `ref(some<${type}[]>())`,
  (type) => `ref(some<${type}>()).value`,
  (type) => `shallowRef(some<${type}>())`,
  (type) => `computed(() => ref(some<${type}>()).value)`,
  (type) => `reactive({ state: some<${type}>() })`,
  (type) => `reactive(new Map<string, ${type}>())`,
  (type) => `toRefs(reactive({ state: some<${type}>() }))`,
];

const emitting = {
  ...strictOptions,
  skipDefaultLibCheck: true,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
};
const vue = ["vue", "@vue/reactivity"];
const project = (files, options = {}, packages = vue) =>
  projectWith(
    { "tsconfig.json": { compilerOptions: { ...emitting, ...options } }, ...files },
    packages,
  );

/** Compiles a project, and returns the length of each exported constant's declaration. */
function emittedLengths(version, folder, file = "a.d.ts") {
  expect(mustRun(compilers[version], folder)).toBe("");
  const text = readFileSync(`${folder}/${file}`, "utf8");
  return text
    .split("export declare const ")
    .slice(1)
    .map(({ length }) => length);
}

const exporting = (expressions) =>
  header + expressions.map((code, i) => `export const state${i} = ${code};`).join("\n");

// Today's Vue needs more than TypeScript 5.0.
describe.each(["5.9", "6", "7"])("TypeScript %s", (version) => {
  test("each kind of state is declared in a few lines", () => {
    const states = subjects.flatMap((type) => holders.map((hold) => hold(type)));
    states.push("ref(Ok(1))", "ref(None())", "ref(Job.Queued())");
    const lengths = emittedLengths(version, project({ "a.ts": exporting(states) }));
    expect(lengths).toHaveLength(states.length);
    expect(states.filter((_, i) => lengths[i] > 600)).toEqual([]);
  });

  test("a store of 64 refs can be declared", () => {
    const fields = Array.from(
      { length: 64 },
      (_, i) => `field${i}: ref<Result<{ id${i}: number }, string>>(some())`,
    );
    const source = exporting([`() => ({ ${fields.join(", ")} })`]);
    const [length] = emittedLengths(version, project({ "a.ts": source }));
    expect(length).toBeLessThan(64 * 250);
  });

  test("the limit: Vue spells out what is read-only or generic, and there are ways round", () => {
    const state = "ref<Option<number>>(some())";
    const source = exporting([
      `readonly(${state})`,
      "<T>(start: Option<T>) => ref(start)",
      `computed(() => ${state}.value)`,
      "<T>(start: Option<T>) => shallowRef(start)",
    ]);
    const lengths = emittedLengths(version, project({ "a.ts": source }));
    expect(lengths.map((length) => length < 300)).toEqual([false, false, true, true]);
  });
});

const small = exporting(["ref<Result<number, string>>(some())"]);

test.each([
  ["require", { "a.cts": small }, {}, "a.d.cts"],
  ["a bundler", { "a.ts": small }, { module: "preserve" }, "a.d.ts"],
  ["skipLibCheck off", { "a.ts": small }, { skipLibCheck: false }, "a.d.ts"],
])("the declaration is one line with %s", (_, files, options, file) => {
  expect(emittedLengths("6", project(files, options), file)[0]).toBeLessThan(120);
});

// pnpm shows a package its peers, what the project depends on, and by default a folder of the rest.
test.each([
  ["as it comes", ["vue"], true, true],
  ["without hoisting (the limit)", ["vue"], false, false],
  ["without hoisting, but with @vue/reactivity", vue, false, true],
])("pnpm's layout %s compiles", (_, packages, hoists, isShort) => {
  const folder = project({ "a.ts": small }, { skipLibCheck: false }, packages);
  const store = `${folder}/node_modules/.pnpm`;
  const home = `${store}/iron-enum/node_modules`;
  mkdirSync(home, { recursive: true });
  renameSync(`${folder}/node_modules/iron-enum`, `${home}/iron-enum`);
  symlinkSync(`${home}/iron-enum`, `${folder}/node_modules/iron-enum`);
  symlinkSync(installed("vue"), `${home}/vue`);
  if (hoists) link(store, ["@vue/reactivity"]);
  expect(emittedLengths("7", folder)[0] < 120).toBe(isShort);
});

test.each(Object.keys(compilers))("TypeScript %s needs no Vue, and loads none", (version) => {
  const source = 'import { Ok } from "iron-enum"; export const one = Ok(1);';
  const files = { "a.ts": source, "b.cts": source };
  for (const packages of [[], vue]) {
    const folder = project(files, { skipLibCheck: false }, packages);
    expect(mustRun([...compilers[version], "--listFiles"], folder)).not.toMatch(/\/@?vue\//);
  }
});
