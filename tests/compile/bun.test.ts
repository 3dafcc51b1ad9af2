import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { compile } from "iron-enum/compile";
import { folderWith } from "../support/sandbox.js";

const lookalike = "\n//# sourceMappingURL=data:application/json;base64,e30=";
const files = {
  "src/a.js": `import "./b.js";\nuse(x.match({ // é\n  A: () => first(),\n  B: () => 2,\n}));\nlast();`,
  "src/b.js": `import path from "./c.bin";\nother(path);`,
  "src/c.bin": lookalike,
};

async function build(options) {
  const folder = folderWith(files);
  const { outputs } = await Bun.build({
    entrypoints: [`${folder}/src/a.js`],
    outdir: `${folder}/out`,
    plugins: [compile.bun()],
    naming: { asset: "[name].js" },
    ...options,
  });
  return outputs;
}

const read = ({ path }) => readFileSync(path, "utf8");

test.each(["linked", "external", "inline"])(
  "Bun's %s map leads to the source",
  async (sourcemap) => {
    const outputs = await build({ sourcemap });
    const [code, asset, file] = ["entry-point", "asset", "sourcemap"].map(
      (wanted) => outputs.filter(({ kind }) => kind === wanted).map(read)[0],
    );
    const map = JSON.parse(file ?? Buffer.from(code.split("base64,")[1], "base64").toString());
    const reader = new SourceMap(map);
    const origins = code.split("\n").flatMap((line, row) =>
      [...line.matchAll(/(first|last|other)\(/g)].map(({ index }) => {
        const { originalSource, originalLine } = reader.findEntry(row, index);
        return `${originalSource}:${originalLine + 1}`;
      }),
    );

    expect(origins).toEqual(["../src/b.js:2", "../src/a.js:3", "../src/a.js:3", "../src/a.js:6"]);
    expect(map.sourcesContent).toEqual([files["src/b.js"], files["src/a.js"]]);
    expect(map.debugId).toBeString();
    expect(asset).toBe(lookalike);
  },
);

test.each([{}, { outdir: undefined, sourcemap: "inline" }])(
  "Bun builds with %j",
  async (options) => {
    const [entry] = await build(options);
    expect(await entry.text()).toContain("$$match");
  },
);

test("Bun's inline map is mended in a .mjs file", async () => {
  const [entry] = await build({ sourcemap: "inline", naming: { entry: "[name].mjs" } });
  const map = JSON.parse(Buffer.from(read(entry).split("base64,")[1], "base64").toString());
  expect(map.sourcesContent).toContain(files["src/a.js"]);
});

test("one plugin serves two builds at once", async () => {
  const options = { plugins: [compile.bun()], sourcemap: "linked" };
  for (const outputs of await Promise.all([build(options), build(options)])) {
    const map = JSON.parse(read(outputs.find(({ kind }) => kind === "sourcemap")));
    expect(map.sourcesContent).toContain(files["src/a.js"]);
  }
});

test("Bun's run time is refused by name", async () => {
  await expect((async () => Bun.plugin(compile.bun()))()).rejects.toThrow(
    "compile.bun() works in Bun.build, not in Bun.plugin",
  );
});

const script = "export default (x) => x.match({ A: () => 1 });";

test.each([
  ['import a from "./a.js" with { type: "text" }; use(a)', {}],
  ['import a from "./a" with { type: "file" }; use(a)', {}],
  ['use(await import("./a.js", { with: { type: "text" } }))', {}],
  ['import a from "./a.js"; use(a)', { loader: { ".js": "text" } }],
  ['import a from "./a.js"; use(a)', { loader: { ".js": "file" } }],
  ['import a from "absent" with { type: "text" }; use(a)', { external: ["absent"] }],
])("Bun builds %j with %j as it does without the plugin", async (main, options) => {
  const folder = folderWith({ "main.ts": main, "a.js": script });
  const textsWith = async (plugins) => {
    const { outputs } = await Bun.build({
      entrypoints: [`${folder}/main.ts`],
      plugins,
      ...options,
    });
    return Promise.all(outputs.map((output) => output.text()));
  };
  expect(await textsWith([compile.bun()])).toEqual(await textsWith([]));
});
