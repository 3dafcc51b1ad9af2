// What a library or a store emits when it exports Vue state that holds values.
import { beforeAll, describe, expect, test } from "bun:test";
import { mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import {
  compilers,
  installed,
  link,
  mustRun,
  projectWith,
  strictOptions,
} from "../support/sandbox.js";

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

/** Compiles a project, and returns its folder. */
function compiled(version, folder) {
  expect(mustRun(compilers[version], folder)).toBe("");
  return folder;
}

/** The length of each exported constant's declaration. */
const lengthsIn = (folder, file = "a.d.ts") =>
  readFileSync(`${folder}/${file}`, "utf8")
    .split("export declare const ")
    .slice(1)
    .map(({ length }) => length);

const exporting = (expressions) =>
  header + expressions.map((code, i) => `export const state${i} = ${code};`).join("\n");

const states = [
  ...subjects.flatMap((type) => holders.map((hold) => hold(type))),
  "ref(Ok(1))",
  "ref(None())",
  "ref(Job.Queued())",
];
const fields = Array.from(
  { length: 64 },
  (_, i) => `field${i}: ref<Result<{ id${i}: number }, string>>(some())`,
);
const modules = {
  "states.ts": exporting(states),
  "store.ts": exporting([`() => ({ ${fields.join(", ")} })`]),
  "limit.ts": exporting([
    "readonly(ref<Option<number>>(some()))",
    "<T>(start: Option<T>) => ref(start)",
    "computed(() => ref<Option<number>>(some()).value)",
    "<T>(start: Option<T>) => shallowRef(start)",
  ]),
};

// Today's Vue needs more than TypeScript 5.0.
describe.each(["5.9", "6", "7"])("TypeScript %s", (version) => {
  let folder = "";
  beforeAll(() => {
    folder = compiled(version, project(modules));
  });

  test("each kind of state is declared in a few lines", () => {
    const lengths = lengthsIn(folder, "states.d.ts");
    expect(lengths).toHaveLength(states.length);
    expect(states.filter((_, i) => lengths[i] > 600)).toEqual([]);
  });

  test("a store of 64 refs can be declared", () => {
    expect(lengthsIn(folder, "store.d.ts")[0]).toBeLessThan(64 * 250);
  });

  test("the limit: Vue spells out what is read-only or generic, and there are ways round", () => {
    const areShort = lengthsIn(folder, "limit.d.ts").map((length) => length < 300);
    expect(areShort).toEqual([false, false, true, true]);
  });
});

const small = exporting(["ref<Result<number, string>>(some())"]);

test.each([
  ["require", { "a.cts": small }, {}, "a.d.cts"],
  ["a bundler", { "a.ts": small }, { module: "preserve" }, "a.d.ts"],
  ["skipLibCheck off", { "a.ts": small }, { skipLibCheck: false }, "a.d.ts"],
])("the declaration is one line with %s", (_, files, options, file) => {
  expect(lengthsIn(compiled("6", project(files, options)), file)[0]).toBeLessThan(120);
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
  expect(lengthsIn(compiled("7", folder))[0] < 120).toBe(isShort);
});

test.each(Object.keys(compilers))("TypeScript %s needs no Vue, and loads none", (version) => {
  const source = 'import { Ok } from "iron-enum"; export const one = Ok(1);';
  const files = { "a.ts": source, "b.cts": source };
  for (const packages of [[], vue]) {
    const folder = project(files, { skipLibCheck: false, lib: ["es2022"] }, packages);
    expect(mustRun([...compilers[version], "--listFiles"], folder)).not.toMatch(/\/@?vue\//);
  }
});
