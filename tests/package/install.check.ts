// Installs the package as users do, outside the checkout. It needs the npm registry.
import { describe, expect, test } from "bun:test";
import { cpSync, existsSync, readFileSync } from "node:fs";
import {
  compilers,
  folderWith,
  installed,
  mustRun,
  pack,
  root,
  run,
  strictOptions,
} from "../support/sandbox.js";

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const toolsOf = (folder) => manifestOf(folder).devDependencies;
const devDependencies = { ...toolsOf(root), ...toolsOf(`${root}/tests`) };
const install = (folder, ...what) =>
  mustRun(["npm", "install", "--no-audit", "--no-fund", ...what], folder);

function consumerOf(name, options) {
  const source = readFileSync(`${import.meta.dir}/${name}.txt`, "utf8");
  return folderWith({
    "package.json": { private: true },
    "tsconfig.json": {
      compilerOptions: {
        ...strictOptions,
        noEmit: false,
        declaration: true,
        outDir: "out",
        ...options,
      },
    },
    "main.mts": source,
    "main.cts": source,
    "run.mjs": 'import { summary } from "./out/main.mjs"; console.log(summary);',
    "run.cjs": 'console.log(require("./out/main.cjs").summary);',
    "print.mjs": `import { IronEnum, None, Ok, Some } from "iron-enum";
      console.log(Ok(Some(IronEnum().Running(7))), None());
      console.log(Ok({ pid: 7, next: Some({ a: { b: { c: { d: { e: { f: 1 } } } } } }) }));`,
  });
}

const runtimes = {
  Node: ["node"],
  Bun: [process.execPath],
  Deno: ["npx", "-y", "deno@2", "run", "--allow-read"],
};

describe.each([
  ["a tarball", pack],
  // This installs the last commit, not the working tree.
  ["a git URL", () => `git+file://${root}`],
])("from %s, without peers", (_, source) => {
  const folder = consumerOf("consumer", { skipLibCheck: false });

  test("it installs, alone", () => {
    install(folder, source());
    expect(mustRun(["npm", "ls", "--all", "--parseable"], folder).trim().split("\n")).toHaveLength(
      2,
    );
  });

  test.each(Object.keys(compilers))("a consumer emits declarations on TypeScript %s", (version) => {
    expect(mustRun(compilers[version], folder)).toBe("");
    expect(readFileSync(`${folder}/out/main.d.mts`, "utf8")).not.toMatch(/node_modules|\bany\b/);
  });

  test.each(Object.keys(runtimes))("it works on %s, by import and by require", (runtime) => {
    for (const file of ["run.mjs", "run.cjs"]) {
      expect(mustRun([...runtimes[runtime], file], folder)).toBe(
        '7 true Ok(Off) Running({"pid":7}) log-only yes 8 {"Run":{"jobs":[{"t":"Running","pid":7}],"note":null}}\n',
      );
    }
  });

  test.each(Object.keys(runtimes))("%s prints a value as Rust does", (runtime) => {
    const print = (env) =>
      mustRun([...runtimes[runtime], "print.mjs"], folder, {
        env: { ...process.env, NO_COLOR: undefined, ...env },
      });
    // Each runtime breaks lines, and stops at a depth, in its own way.
    expect(print({ NO_COLOR: "1" })).toMatch(
      /^Ok\(Some\(Running\(7\)\)\) None\nOk\({\s+pid: 7,\s+next: Some\({\s+a: .*\[Object/s,
    );
    expect(print({ FORCE_COLOR: "1" })).toContain("Running(\x1b[33m7\x1b[39m)");
  });

  test("its command writes the example's module, with no peer installed", () => {
    const example = `${root}/examples/generate`;
    const command = ["npx", "--no", "--", "iron-enum"];
    const generate = [...command, "generate", `${example}/schema.json`, "--out", "api.txt"];
    mustRun(generate, folder);
    expect(readFileSync(`${folder}/api.txt`, "utf8")).toBe(
      readFileSync(`${example}/api.ts`, "utf8"),
    );
    expect(run([...generate, "--check"], folder).status).toBe(0);
    expect(mustRun([...command, "--version"], folder).trim()).toBe(manifestOf(root).version);
  });

  test("the plugin says which peers to install", () => {
    const program = 'require("iron-enum/compile").compile.vite()';
    expect(run(["node", "-e", program], folder).output).toMatch(/npm install .*unplugin/);
  });
});

test.each([devDependencies.zod, "3.25"])("it works beside its peers, with Zod %s", (zod) => {
  const folder = consumerOf("peers");
  install(
    folder,
    pack(),
    `zod@${zod}`,
    `vue@${devDependencies.vue}`,
    `eslint@${devDependencies.eslint}`,
  );
  for (const version of ["5.9", "6", "7"]) expect(mustRun(compilers[version], folder)).toBe("");
  for (const file of ["run.mjs", "run.cjs"])
    expect(mustRun(["node", file], folder)).toBe(
      "Queued must-use,no-identity-comparison,no-unchecked-data,no-unreachable-arm\n",
    );
});

test("it installs beside the Vue that the docs name for Vapor, and that is the tested one", () => {
  const [, version] = readFileSync(`${root}/docs/ui.md`, "utf8").match(/tested on (\S+)\. /);
  expect(toolsOf(`${root}/tests/borders`).vue).toBe(version);
  const folder = folderWith({ "package.json": { private: true } });
  install(folder, "--save-exact", `vue@${version}`);
  install(folder, pack());
  const program = 'require("iron-enum/vue"); require("vue").version';
  expect(mustRun(["node", "-p", program], folder).trim()).toBe(version);
});

test("the generated example runs on the installed package", () => {
  const folder = folderWith({ "package.json": { type: "module" } });
  cpSync(`${root}/examples/generate`, folder, { recursive: true });
  install(folder, pack(), `zod@${devDependencies.zod}`);
  expect(mustRun([process.execPath, "main.ts"], folder)).toStartWith("waiting\nTest: 40%\n");
});

test.each([["publint", "--strict"], ["attw"]])("%s is clean", (tool, ...flags) => {
  expect(run([installed(`.bin/${tool}`), ...flags, pack()])).toMatchObject({ status: 0 });
});

test("npm start works as the first command in a fresh clone", () => {
  const folder = folderWith({});
  mustRun(["git", "clone", "--quiet", root, folder]);
  expect(mustRun(["npm", "start"], folder)).toContain("A-100  shipped as ZX-42");
  expect(existsSync(`${folder}/dist/index.js`)).toBe(true);
  expect(existsSync(`${folder}/tests/node_modules`)).toBe(false);
});
