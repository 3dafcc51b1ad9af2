// Builds a project with the packed package and each bundler, and runs what comes out on Node.
import { describe, expect, test } from "bun:test";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { compilers, mustRun, projectWith, run, strictOptions } from "../support/sandbox.js";
import tools from "./package.json";

const peers = ["unplugin", "oxc-parser", "magic-string"];
const fixture = (name) => readFileSync(`${import.meta.dir}/project/${name}`, "utf8");

function project(files = {}) {
  const folder = projectWith(files, [...peers, "vue", "bun-types"]);
  cpSync(`${import.meta.dir}/project`, folder, { recursive: true });
  for (const name of Object.keys(tools.devDependencies)) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(`${import.meta.dir}/node_modules/${name}`, `${folder}/node_modules/${name}`);
  }
  return folder;
}

const rewrittenIn = (folder) =>
  readFileSync(`${folder}/out/main.cjs`, "utf8").split("$$match").length - 1;

function build(bundler, args, files) {
  const folder = project(files);
  mustRun([bundler === "bun" ? process.execPath : "node", "build.js", bundler, ...args], folder);
  return folder;
}

/** Returns how many matches on a method were rewritten, and what the bundle prints. */
function built(bundler, ...args) {
  const folder = build(bundler, args);
  return {
    rewritten: rewrittenIn(folder),
    printed: mustRun(["node", "--enable-source-maps", "out/main.cjs"], folder).trim(),
  };
}

/** Builds `entry.js` among these files, and returns the folder and what the bundle prints. */
function builtFrom(bundler, files) {
  const folder = build(bundler, ["entry.js"], files);
  return { folder, printed: mustRun(["node", "out/main.cjs"], folder).trim() };
}

const script = "export default (x) => x.match({ A: () => 1 });";

const placeOf = (file, text) =>
  `${file}:${
    fixture(file)
      .split("\n")
      .findIndex((line) => line.includes(text)) + 1
  }`;

describe.each(["vite", "rollup", "rolldown", "esbuild", "webpack", "bun"])("%s", (bundler) => {
  test("builds TypeScript and JSX, and a stack trace leads to the arm's own line", () => {
    const { rewritten, printed } = built(bundler, "main.ts");
    expect(rewritten).toBe(3);
    expect(JSON.parse(printed)).toEqual({
      results: [18, 2, "<p><b>fine</b></p>"],
      places: [placeOf("main.ts", '"ours"'), placeOf("main.ts", "a stranger's")],
    });
  });

  test("rewrites only what is included", () => {
    expect(built(bundler, "main.ts", "**/*.jsx").rewritten).toBe(1);
  });

  test("leaves a script that it is told to load as text", () => {
    const files = { "a.cjs": script, "entry.js": 'import a from "./a.cjs"; console.log(a);' };
    expect(builtFrom(bundler, files).printed).toBe(script);
  });

  test("builds matches of very many arms", () => {
    const call = (count, arm) =>
      `E.Last(1).match({ ${Array.from({ length: count - 1 }, (_, i) => `V${i}: ${arm}`)}, Last: (n) => n })`;
    const entry = `import { IronEnum } from "iron-enum";
      const E = IronEnum();
      const flat = () => ${call(3000, "(n) => -n")};
      const named = () => ${call(10_000, "String")};
      console.log(flat() + named() + ${call(3000, "(n) => -n")} + ${call(200, "(n) => -n")});`;
    const { folder, printed } = builtFrom(bundler, { "entry.js": entry });
    expect(printed).toBe("4");
    expect(rewrittenIn(folder)).toBe(2);
  });

  test("skips a negated folder whose name looks like a glob", () => {
    expect(built(bundler, "main.ts", "!./(shop)/[...slug]").rewritten).toBe(2);
  });
});

// The others have no such import.
test.each(["esbuild", "webpack", "bun"])("%s imports one script as text and as code", (bundler) => {
  const entry = `import { IronEnum } from "iron-enum";
    import code from "./a.js";
    import text from "./a.js" with { type: "text" };
    console.log(code(IronEnum().A()), text);`;
  expect(builtFrom(bundler, { "a.js": script, "entry.js": entry }).printed).toBe(`1 ${script}`);
});

test("vite leaves a script that is imported with ?raw", () => {
  const files = { "a.js": script, "entry.js": 'import a from "./a.js?raw"; console.log(a);' };
  expect(builtFrom("vite", files).printed).toBe(script);
});

test("webpack leaves a script that it reads as bytes, or emits as an asset", () => {
  const entry = `import bytes from "./a.js" with { type: "bytes" };
    const file = process.getBuiltinModule("fs").readFileSync(new URL("./a.js", import.meta.url));
    console.log(\`\${Buffer.from(bytes)} \${file}\`);`;
  const { printed } = builtFrom("webpack", { "a.js": script, "entry.js": entry });
  expect(printed).toBe(`${script} ${script}`);
});

test("vite builds the script and the template of a .vue file", () => {
  expect(built("vite", "render.js", "*.vue")).toEqual({
    rewritten: 3,
    printed: `<b>6 ${placeOf("Badge.vue", "in a component")}</b>`,
  });
});

// These loaders give the wrong line of a .vue file with or without the plugin.
test("webpack builds a .vue file, and its stack trace stays as it was", () => {
  const { rewritten, printed } = built("webpack", "render.js", "nothing");
  expect([rewritten, printed]).toEqual([0, expect.stringContaining("<b>6 Badge.vue:")]);
  expect(built("webpack", "render.js", "*.vue")).toEqual({ rewritten: 3, printed });
});

test.each(["5.9", "7"])("each bundler's types take the plugin, on TypeScript %s", (version) => {
  const compilerOptions = { ...strictOptions, types: ["bun-types"] };
  const folder = project({
    "configs.ts": fixture("configs.txt"),
    "tsconfig.json": { compilerOptions, files: ["configs.ts"] },
  });
  expect(mustRun(compilers[version], folder)).toBe("");
});

describe.each([
  ["import", "a.mjs", 'import { compile } from "iron-enum/compile";'],
  ["require", "a.cjs", 'const { compile } = require("iron-enum/compile");'],
])("by %s", (_, file, load) => {
  const files = {
    [file]: `${load} console.log("loaded");
      console.log(compile.rollup().transform.handler("x.match({ A: () => 1 })", "a.js").code);`,
  };

  test("it works, and warns of nothing", () => {
    const { output, stdout } = run(["node", file], projectWith(files, peers));
    expect(stdout).toContain("$$match");
    expect(output).toBe(stdout);
  });

  test("it loads with no peer, and says what to install once it is used", () => {
    const { output } = run(["node", file], projectWith(files));
    expect(output).toStartWith("loaded");
    expect(output).toContain("Run: npm install --save-dev unplugin oxc-parser magic-string");
  });
});
