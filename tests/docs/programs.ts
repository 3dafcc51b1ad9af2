// The examples of the docs and the doc comments, as programs in a user's project.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checksModule, excerptsOf, withChecks } from "../support/examples.js";
import { projectWith, root, strictOptions } from "../support/sandbox.js";

const filesLike = (...patterns) =>
  patterns.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(root)]);
// `ONLY=docs/rust.md,src/serde` checks just the files whose paths begin so.
const isChosen = (file) =>
  (process.env.ONLY ?? "").split(",").some((path) => file.startsWith(path));
export const pages = filesLike("*.md", "docs/**/*.md").filter(isChosen);
export const sources = filesLike("src/**/*.ts").filter(isChosen);
export const read = (file) => readFileSync(join(root, file), "utf8");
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
export const programs = Object.fromEntries(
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

export const moduleOf = (name) => name.replace(/\W/g, "_");

const tools = [".", "tests"].flatMap((folder) =>
  Object.keys(JSON.parse(read(`${folder}/package.json`)).devDependencies),
);

export const projectOf = (examples) =>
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
