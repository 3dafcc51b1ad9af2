// The built command, and what compilers and bundlers make of its output.
import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import {
  compilers,
  mustRun,
  projectWith,
  run,
  strictOptions,
  writeFiles,
} from "../../support/sandbox.js";
import { hostile } from "../hostile.js";
import { joinedDocuments } from "../oracle/documents.js";
import { int, object, ref, shapes, shared, string } from "../shapes.js";
import { documents } from "./documents.js";

const shapeEntries = Object.values(shapes).map(({ schema }, index) => [`Shape${index}`, schema]);
const inputs = {
  ...documents,
  hostile,
  // Each helper, beside definitions that have the names of helpers and globals.
  helpers: {
    $defs: {
      ...Object.fromEntries(
        "routed reading map MapKey Map Date Pick Array Record"
          .split(" ")
          .map((name) => [name, int]),
      ),
      A: object({ at: { ...string, format: "date-time" } }),
      B: object({ at: { ...string, format: "date-time" } }),
      Told: object({ kind: string }, { oneOf: [ref("A"), ref("B")], discriminator: "kind" }),
      Keys: {
        propertyNames: { enum: ["a", "b"] },
        additionalProperties: { oneOf: [object({ a: int })] },
      },
      Pet: object({ kind: string }, { discriminator: "kind" }),
      Dog: object({ "bark?": string }, ref("Pet")),
      Login: object({ password: { ...string, writeOnly: true } }),
      Secret: { oneOf: [ref("Login"), ref("A")] },
    },
  },
  random: await joinedDocuments(150),
  shapes: { $defs: { ...shared, ...Object.fromEntries(shapeEntries), Subject: int } },
};

const files = Object.fromEntries(
  Object.entries(inputs).map(([name, json]) => [`${name}.json`, json]),
);
const folder = projectWith(files, ["zod"]);
const command = ["node", "node_modules/iron-enum/dist/generate/cli.js", "generate"];

const FLAGS = ["--open", "--option", "--bigint", "--dates"];

for (const name of Object.keys(inputs)) {
  mustRun([...command, `${name}.json`, "--out", `src/${name}.ts`], folder);
  mustRun([...command, `${name}.json`, "--out", `src/${name}-flags.ts`, ...FLAGS], folder);
  mustRun(
    [...command, `${name}.json`, "--out", `src/${name}-2.ts`, "--edition=2", ...FLAGS],
    folder,
  );
}

test.each(["5.9", "7"])("the output and its declarations compile on TypeScript %s", (version) => {
  const picky = version === "7";
  const compilerOptions = {
    ...strictOptions,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    isolatedDeclarations: true,
    exactOptionalPropertyTypes: picky,
    noUncheckedIndexedAccess: picky,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir: `types-${version}`,
  };
  const declarations = {
    compilerOptions: { ...strictOptions, skipLibCheck: false, lib: ["esnext", "dom"] },
    include: [`types-${version}/*`],
  };
  writeFiles(folder, {
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "declarations.json": declarations,
  });
  for (const project of ["tsconfig.json", "declarations.json"]) {
    expect(run([...compilers[version], "-p", project], folder)).toMatchObject({
      status: 0,
      output: "",
    });
  }
});

test("a second run gives the same bytes, from standard input too", () => {
  const input = JSON.stringify(documents.acp);
  expect(mustRun([...command, "-"], folder, { input })).toBe(
    readFileSync(`${folder}/src/acp.ts`, "utf8"),
  );
  expect(run([...command, "acp.json", "--out", "src/acp.ts", "--check"], folder).status).toBe(0);
  expect(run([...command, "acp.json", "--out", "src/tauri.ts", "--check"], folder).status).toBe(1);
});

test("a reader that closes the pipe early causes no error", () => {
  const { stderr } = spawnSync("sh", ["-c", `${command.join(" ")} oxide.json | head -1`], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(stderr.split("\n").filter((line) => line && !line.includes("warning"))).toEqual([]);
});

test("importing one type bundles no more than --only would generate", () => {
  mustRun([...command, "acp.json", "--only", "ContentBlock", "--out", "only.ts"], folder);
  const sizeFrom = (path) => {
    const stdin = { contents: `export { ContentBlock } from "${path}";`, resolveDir: folder };
    const options = {
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      external: ["zod"],
      write: false,
    };
    return buildSync(options).outputFiles[0].contents.length;
  };
  // The minifier may choose other names.
  expect(sizeFrom("./src/acp.ts")).toBeLessThan(sizeFrom("./only.ts") * 1.01);
});

test("a chain of references of any length is written in order", () => {
  const links = Array.from({ length: 20_000 }, (_, at) => [`T${at}`, { items: ref(`T${at + 1}`) }]);
  const input = JSON.stringify({ $defs: { ...Object.fromEntries(links), T20000: int } });
  expect(mustRun([...command, "-"], folder, { input, maxBuffer: 2 ** 26 })).not.toContain("lazy");
});
