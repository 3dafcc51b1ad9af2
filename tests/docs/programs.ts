// The examples of the docs and the doc comments, as programs in a user's project.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checksModule, excerptsOf, withChecks } from "../support/examples.js";
import { projectWith, root, strictOptions } from "../support/sandbox.js";

// `ONLY=docs/rust.md,src/serde` checks just the files whose paths begin so.
const isChosen = (file) =>
  (process.env.ONLY ?? "").split(",").some((path) => file.startsWith(path));
const filesLike = (checkout, ...patterns) =>
  patterns.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(checkout)]).filter(isChosen);
const pagesIn = (checkout) => filesLike(checkout, "*.md", "docs/**/*.md");
const sourcesIn = (checkout) => filesLike(checkout, "src/**/*.ts");

export const pages = pagesIn(root);
export const sources = sourcesIn(root);
export const read = (file) => readFileSync(join(root, file), "utf8");
const isRunnable = ({ language, source }) => language === "ts" && !source;

/** Like a Rust doc test, an example in a doc comment sees its entry without importing it. */
async function importsFor(file, checkout) {
  // Two entries may export one name.
  const homes = {};
  for (const folder of ["", `/${file.split("/")[1]}`]) {
    const entry = `${checkout}/src${folder}/index.ts`;
    if (!existsSync(entry)) continue;
    for (const name in await import(entry)) homes[name] = `iron-enum${folder}`;
  }
  const lines = Object.entries(homes).map(
    ([name, entry]) => `import { ${name} } from "${entry}";\n`,
  );
  return `import type { Arms } from "iron-enum";\n${lines.join("")}`;
}

/** The blocks of a page make one program. Each example in a doc comment is a program of its own. */
export async function programsIn(checkout) {
  const programs = {};
  for (const page of pagesIn(checkout)) {
    const blocks = excerptsOf(page, checkout).filter(isRunnable);
    if (blocks.length > 0) programs[page] = blocks.map(({ code }) => code).join("\n");
  }
  for (const file of sourcesIn(checkout)) {
    for (const [index, { code }] of excerptsOf(file, checkout).entries()) {
      programs[`${file} ${index + 1}`] = (await importsFor(file, checkout)) + code;
    }
  }
  return programs;
}

export const programs = await programsIn(root);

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
