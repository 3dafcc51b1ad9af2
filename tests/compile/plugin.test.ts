import { expect, test } from "bun:test";
import { relative } from "node:path";
import { build } from "esbuild";
import { compile } from "iron-enum/compile";
import { loadPeers } from "../../src/compile/peers.js";
import { transform } from "../../src/compile/transform.js";
import { folderWith, link } from "../support/sandbox.js";
import { messageOf, never } from "../support/thrown.js";

const source = "x.match({ A: () => 1 });";
const names = [
  "src/a.js",
  "src/b.mts",
  "src/c.tsx",
  "lib/d.cjs",
  "node_modules/e/e.js",
  "src/f.txt",
];
const folder = folderWith({
  ...Object.fromEntries(names.map((name) => [name, source])),
  "a.worker.js": source,
  "query.js": 'import "./src/a.js?part=1"',
  "text.js": 'import text from "./src/a.js" with { type: "text" }; use(text)',
  "jsx.js": `use(<a>{${source.slice(0, -1)}}</a>)`,
});

async function bundled(files, options, settings) {
  const { outputFiles } = await build({
    entryPoints: files.map((name) => `${folder}/${name}`),
    outdir: folder,
    write: false,
    plugins: [compile.esbuild(options)],
    ...settings,
  });
  return outputFiles.filter(({ text }) => text.includes("$$match")).map(({ path }) => path.at(-4));
}

test.each([
  [undefined, "abcd"],
  [{ include: `${folder}/src/**` }, "abc"],
  [{ include: [`${relative(".", folder)}/lib/*`, /a\.js$/] }, "ad"],
  [{ include: "**/*.js" }, "a"],
  [{ include: `${folder}/src` }, "abc"],
  [{ exclude: `${folder}/src/` }, "d"],
  [{ exclude: /\.tsx$/ }, "abd"],
  [{ include: ["**/lib/**", "**/node_modules/e/**"] }, "de"],
])("the options %p choose the files %s", async (options, expected) => {
  expect((await bundled(names, options)).sort().join("")).toBe(expected);
});

test("a glob takes a file with a query after its name", async () => {
  expect(await bundled(["query.js"], { include: "**/a.js" }, { bundle: true })).toHaveLength(1);
});

test("esbuild's own choice of a loader stands", async () => {
  expect(await bundled(["jsx.js"], {}, { loader: { ".js": "jsx", ".html": "text" } })).toHaveLength(
    1,
  );
});

test.each([
  ["text.js", {}],
  ["a.worker.js", { ".js": "js", ".worker.js": "text", ".css": "js" }],
  ["a.worker.js", { ".worker.js": "copy", ".js": "js" }],
])("what esbuild does not load as a script stays as it is: %s with %j", async (file, loader) => {
  expect(await bundled([file], {}, { loader, bundle: true })).toEqual([]);
});

test("a file in the namespace of a later esbuild plugin is left to that plugin", async () => {
  const other = {
    name: "other",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) => ({ path, namespace: "other" }));
      build.onLoad({ filter: /./, namespace: "other" }, () => ({ contents: "" }));
    },
  };
  expect(await bundled(["src/a.js"], {}, { plugins: [compile.esbuild(), other] })).toEqual([]);
});

test.each([
  ["/a.vue", true],
  ["/a.svelte", true],
  ["/a.vue?vue&type=script&lang.ts", true],
  ["/a.js?rawer", true],
  ["/a.js?raw", false],
  ["/a.js?a&url&b", false],
  ["/a.json", false],
  ["/a.css?from=a.js", false],
  ["C:\\node_modules\\a.js", false],
])("the module %s is taken: %p", (id, taken) => {
  const { exclude } = compile.rolldown().transform.filter.id;
  expect(exclude.some((pattern) => pattern.test(id))).toBe(!taken);
});

test.each([
  [{ moduleType: "tsx", attributes: {} }, true],
  [{ ssr: true }, true],
  [{ moduleType: "text" }, false],
  [{ attributes: { type: "text" } }, false],
])("a module that is described as %j is rewritten: %p", (info, rewritten) => {
  expect(compile.rollup().transform.handler(source, "a.js", info) !== undefined).toBe(rewritten);
});

test.each(["vite", "rollup", "rolldown"])("it runs last in %s", (bundler) => {
  const expected = { name: "iron-enum", enforce: "post", transform: { order: "post" } };
  expect(compile[bundler]()).toMatchObject(expected);
});

test("webpack gets a plugin of its own shape", () => {
  expect(compile.webpack().apply).toBeFunction();
});

test.each([
  ["src/**", 'compile expected { include, exclude }, got "src/**"'],
  [null, "compile expected { include, exclude }, got null"],
  [{ includes: [] }, "compile has no option 'includes'. It takes 'include' and 'exclude'"],
  [{ exclude: ["a", 1] }, "compile expected globs or RegExps in 'exclude', got 1"],
])("the options %p are refused", (options, message) => {
  expect(messageOf(() => compile.vite(options))).toBe(message);
});

test("missing peers are named", () => {
  const project = folderWith({});
  link(project, ["oxc-parser"]);
  expect(messageOf(() => loadPeers(`${project}/a.js`))).toBe(
    "iron-enum/compile needs unplugin, magic-string. Run: npm install --save-dev unplugin magic-string",
  );
});

test.each([
  [
    "0.99.0",
    "oxc-parser 0.163.0 or later, not 0.99.0. Run: npm install --save-dev oxc-parser@latest",
  ],
  ["0.1000.0", "loaded"],
])("the version of a peer is checked: %s", (version, message) => {
  const project = folderWith({
    "node_modules/oxc-parser/package.json": { version },
    "node_modules/oxc-parser/index.js": 'throw new Error("loaded")',
  });
  link(project, ["unplugin", "magic-string"]);
  expect(messageOf(() => loadPeers(`${project}/a.js`))).toEndWith(message);
});

test.each([
  ["unplugin", "2.3.0"],
  ["magic-string", "0.25.9"],
])("%s %s is too old", (name, version) => {
  const project = folderWith({ [`node_modules/${name}/package.json`]: { version } });
  link(
    project,
    ["unplugin", "oxc-parser", "magic-string"].filter((other) => other !== name),
  );
  expect(messageOf(() => loadPeers(`${project}/a.js`))).toEndWith(`${name}@latest`);
});

const peers = { "oxc-parser": { parseSync: never } };

test.each([
  "rematch(matches, { A: () => 1 })",
  '"a".match(/a/); text.match(pattern); text.match("{")',
  "// a match < 1\n// in prose\nfunction match({ a }) {}",
  'import { match } from "ts-pattern"; import { Ok } from "iron-enum"; match(x, {})',
  'import * as all from "iron-enum"; all.Ok("a".match(/a/))',
])("%j is not parsed", (text) => {
  expect(transform(peers, text, "a.js")).toBeUndefined();
});
