// Compiles and runs every example, against the packed package, and checks what it shows.
import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { checksModule, excerptsOf, withChecks } from "../support/examples.js";
import {
  allowSlowTests,
  compilers,
  mustRun,
  projectWith,
  root,
  run,
  strictOptions,
} from "../support/sandbox.js";

allowSlowTests();

const filesLike = (...patterns) =>
  patterns.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(root)]);
// `ONLY=docs/rust.md,src/serde` checks just the files whose paths begin so.
const isChosen = (file) =>
  (process.env.ONLY ?? "").split(",").some((path) => file.startsWith(path));
const pages = filesLike("*.md", "docs/**/*.md").filter(isChosen);
const sources = filesLike("src/**/*.ts").filter(isChosen);
const read = (file) => readFileSync(join(root, file), "utf8");
const isRunnable = ({ language, source }) => language === "ts" && !source;

/** Like a Rust doc test, an example in a doc comment sees its entry without importing it. */
async function importsFor(file) {
  const folder = file.split("/")[1];
  const entries = [
    "iron-enum",
    ...(existsSync(`${root}/src/${folder}/index.ts`) ? [`iron-enum/${folder}`] : []),
  ];
  // Two entries may export one name.
  const homes = {};
  for (const entry of entries) for (const name in await import(entry)) homes[name] = entry;
  const lines = Object.entries(homes).map(
    ([name, entry]) => `import { ${name} } from "${entry}";\n`,
  );
  return `import type { Arms } from "iron-enum";\n${lines.join("")}`;
}

// The blocks of a page make one program. Each example in a doc comment is a program of its own.
const programs = Object.fromEntries(
  pages
    .map((page) => [
      page,
      excerptsOf(page)
        .filter(isRunnable)
        .map(({ code }) => code)
        .join("\n"),
    ])
    .filter(([, code]) => code),
);
for (const file of sources) {
  for (const [index, { code }] of excerptsOf(file).entries()) {
    programs[`${file} ${index + 1}`] = (await importsFor(file)) + code;
  }
}

const moduleOf = (name) => name.replace(/\W/g, "_");

const tools = [".", "tests"].flatMap((folder) =>
  Object.keys(JSON.parse(read(`${folder}/package.json`)).devDependencies),
);

const projectOf = (examples) =>
  projectWith(
    {
      "tsconfig.json": {
        compilerOptions: { ...strictOptions, noEmit: false, types: ["node"], lib: ["esnext"] },
      },
      "checks.ts": checksModule,
      ...Object.fromEntries(
        Object.entries(examples).map(([name, code]) => [`${moduleOf(name)}.ts`, withChecks(code)]),
      ),
    },
    tools,
  );

const folder = projectOf(programs);

test("the examples compile", () => {
  expect(mustRun(compilers["6"], folder)).toBe("");
});

test.each(Object.keys(programs))("%s gives the results that it shows", (name) => {
  expect(run(["node", `${moduleOf(name)}.js`], folder)).toMatchObject({ status: 0 });
});

test("every @example is found", () => {
  const tags = sources.flatMap((file) => read(file).match(/@example/g) ?? []);
  expect(Object.keys(programs).filter((name) => name.startsWith("src"))).toHaveLength(tags.length);
});

test("a false claim fails", () => {
  const lies = {
    value: "1 + 1; // => 3",
    error: 'JSON.parse("{"); // throws a tantrum',
    type: "[1]; // type: string[]",
  };
  const project = projectOf(lies);
  expect(run(compilers["7"], project).output).toStartWith("type.ts(");
  expect(["value.js", "error.js"].map((file) => run(["node", file], project).output)).toEqual([
    expect.stringContaining("AssertionError"),
    expect.stringContaining("AssertionError"),
  ]);
  expect(() => withChecks("if (0) { 1; // => 2\n}")).toThrow("no top-level statement");
});

test.each(pages)(
  "in %s, other code is quoted from tested files, and links lead somewhere",
  (page) => {
    const unindented = (text) => text.replace(/^ +/gm, "");
    const faults = excerptsOf(page)
      .filter(
        ({ source, language }) =>
          source || ["tsx", "vue", "svelte", "rust", "typescript"].includes(language),
      )
      .filter(
        ({ source, code }) => !source || !unindented(read(source)).includes(unindented(code)),
      );
    const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
    const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect([
      ...faults,
      ...links.filter((target) => !existsSync(join(root, dirname(page), target))),
    ]).toEqual([]);
  },
);
