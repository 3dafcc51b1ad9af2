// The built package, as Node and a bundler see it.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { compilers, mustRun, projectWith, root, strictOptions } from "../support/sandbox.js";

const onNode = (source, packages, ...flags) =>
  mustRun(["node", ...flags, "a.mjs"], projectWith({ "a.mjs": source }, packages)).trim();

test("with no peer installed, the other entries load, and class names survive", () => {
  const source = `import { createRequire } from "node:module";
    for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
      for (const entry of ["schema", "serde", "strings", "algebraic", "eslint", "plain", "patterns", "compile"]) await load("iron-enum/" + entry);
      const { IronEnum, Ok, Err, None } = await load("iron-enum");
      console.log(...[IronEnum().A(1), Ok(1), Err(1), None()].map((value) => value.constructor.name));
    }`;
  const line = "EnumValue OkValue ErrValue OptionValue";
  expect(onNode(source, [], "--disallow-code-generation-from-strings")).toBe(`${line}\n${line}`);
});

test("no class of the build has been renamed, and no entry loads the command", () => {
  for (const file of new Bun.Glob("dist/**/*.{js,cjs}").scanSync(root)) {
    const code = readFileSync(`${root}/${file}`, "utf8");
    // esbuild calls a class `_Name` if it refers to itself.
    expect([file, code.match(/\bclass _\w+/)]).toEqual([file, null]);
    expect([file, code.includes("parseArgs")]).toEqual([file, file === "dist/generate/cli.js"]);
  }
});

test("a factory of 40 variants stays a fast object in V8", () => {
  const source = `import { IronEnum } from "iron-enum";
    const keys = Array.from({ length: 40 }, (_, i) => "V" + i);
    for (const factory of [IronEnum(), IronEnum({ keys })]) {
      for (const key of keys) factory[key]();
      console.log(%HasFastProperties(factory));
    }`;
  expect(onNode(source, [], "--allow-natives-syntax")).toBe("true\ntrue");
});

test("all entries of one format share their classes", () => {
  const source = `import assert from "node:assert";
    import { createRequire } from "node:module";
    for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
      const { IronEnum, Ok } = await load("iron-enum");
      const { createSchemaEnum } = await load("iron-enum/schema");
      assert.deepStrictEqual(createSchemaEnum({ A: null }).safeParse({ tag: "A" }), Ok(IronEnum().A()));
      console.log("same");
    }`;
  expect(onNode(source)).toBe("same\nsame");
});

test("values and types of the CommonJS copy work in the ES module", () => {
  const folder = projectWith({
    "tsconfig.json": { compilerOptions: { ...strictOptions, noEmit: false } },
    "old.cts": `import { AsyncResult, IronEnum, Ok, Some } from "iron-enum";
      export const values = { ok: Ok(1), some: Some(2), later: AsyncResult.from(Ok(3)), job: IronEnum<{ A: number }>().A(4) };`,
    "new.mts": `import { AsyncResult, type EnumOf, match, Ok, type Option, Result, Some } from "iron-enum";
      import { values } from "./old.cjs";
      const typed: { ok: Result<number, never>; some: Option<number>; later: AsyncResult<number, never>; job: EnumOf<{ A: number }> } = values;
      console.log(String(await AsyncResult.gen(async function* () {
        const zipped = Some(0).zip(typed.some).unwrap();
        return Result.all([values.ok, Ok(zipped), Ok(yield* values.later.try()), Ok(match(values.job, { A: (n) => n }))]);
      })));`,
  });
  mustRun(compilers["5.0"], folder);
  expect(mustRun(["node", "new.mjs"], folder).trim()).toBe("Ok([1,[0,2],3,4])");
});

test.each([
  ["IronEnum", "No handler", ["unwrap", "function*", "Promise", "cause"]],
  ["Ok, Err", "unwrap", ["function*", "async*", "Promise", "gen block", "Proxy"]],
])("a bundle of { %s } holds nothing else", (names, needed, needless) => {
  const folder = projectWith({ "a.js": `export { ${names} } from "iron-enum";` });
  const bundle = mustRun(
    [`${root}/node_modules/.bin/esbuild`, "--bundle", "--minify", "--format=esm", "a.js"],
    folder,
  );
  expect(bundle).toContain(needed);
  expect(needless.filter((text) => bundle.includes(text))).toEqual([]);
});

test("in a Solid store, a value is replaced whole and tracked", () => {
  const source = `import { createEffect, createRoot, createStore, flush } from "solid-js";
    import { IronEnum } from "iron-enum";
    const Job = IronEnum();
    const [state, setState] = createStore({ job: Job.Running({ pid: 1, host: "a" }) });
    createRoot(() => createEffect(() => String(state.job), (text) => console.log(text)));
    flush();
    setState((draft) => { draft.job = Job.Running({ pid: 2 }); });
    flush();
    setState(() => ({ job: Job.Queued() }));
    flush();`;
  expect(onNode(source, ["solid-js"], "--conditions=browser").split("\n")).toEqual([
    'Running({"pid":1,"host":"a"})',
    'Running({"pid":2})',
    "Queued",
  ]);
});

test("a Solid store tracks a payload's fields, and reconcile may change the variant", () => {
  const source = `import { createEffect, createRoot, createStore, flush, reconcile, snapshot } from "solid-js";
    import { Err, Ok } from "iron-enum";
    import { toPlain } from "iron-enum/plain";
    const [state, setState] = createStore({ job: Ok({ pid: 1 }) });
    const pid = () => state.job.map(({ pid }) => pid).unwrapOr("none");
    createRoot(() => createEffect(pid, (pid) => console.log(String(pid))));
    flush();
    setState((draft) => { draft.job.data.pid = 2; });
    flush();
    setState(reconcile({ job: Err({ code: 3 }) }, "id"));
    flush();
    console.log(JSON.stringify(structuredClone(toPlain(snapshot(state)))));`;
  expect(onNode(source, ["solid-js"], "--conditions=browser").split("\n")).toEqual([
    "1",
    "2",
    "none",
    '{"job":{"tag":"Err","data":{"code":3}}}',
  ]);
});

test("in a store of Solid 1, a value is replaced whole and tracked", () => {
  const source = `import { createComputed, createRoot } from "solid-js";
    import { createStore } from "solid-js/store";
    import { IronEnum } from "iron-enum";
    const Job = IronEnum();
    const [state, setState] = createStore({ job: Job.Running({ pid: 1, host: "a" }) });
    createRoot(() => createComputed(() => console.log(String(state.job))));
    setState("job", Job.Running({ pid: 2 }));
    setState({ job: Job.Queued() });`;
  // From where it is really installed, the store would import Solid 2.
  const flags = ["--conditions=browser", "--preserve-symlinks"];
  expect(onNode(source, ["solid-1 as solid-js"], ...flags).split("\n")).toEqual([
    'Running({"pid":1,"host":"a"})',
    'Running({"pid":2})',
    "Queued",
  ]);
});

test("the plain form crosses React's server boundary, where a live value gets a warning", () => {
  const source = `import { renderToReadableStream } from "react-server-dom-parcel/server";
    import { IronEnum } from "iron-enum";
    console.error = (text) => console.log("warning:", text);
    const job = IronEnum().Running({ since: new Date(0) });
    for (const props of [{ job: job.toJSON() }, { job }]) {
      const wire = await new Response(renderToReadableStream(props)).text();
      console.log(wire.split("\\n").find((row) => row.startsWith("0:")));
    }`;
  const [plain, warning] = onNode(
    source,
    ["react-server-dom-parcel"],
    "--conditions=react-server",
  ).split("\n");
  expect(plain).toBe('0:{"job":{"tag":"Running","data":{"since":"$D1970-01-01T00:00:00.000Z"}}}');
  expect(warning).toStartWith("warning: Only plain objects");
});

test.each(["5.0", "7"])(
  "on TypeScript %s, a consumer of one entry alone can emit declarations",
  (version) => {
    const consumers = [
      `import { createSchemaEnum } from "iron-enum/schema";
      export const { self, safeParse } = createSchemaEnum({ A: null });`,
      `import { serde } from "iron-enum/serde";
      export const { decode } = serde({ _: { typeOf: { tag: "A" as const } } }, { A: "value" });`,
      `import { Enum, Variant } from "iron-enum/algebraic";
      export class Variants { A = Variant<1>(); }
      export const { A } = Enum.factory(Variants);
      export const { match } = Enum;`,
    ];
    const compilerOptions = { ...strictOptions, noEmit: false, declaration: true };
    for (const source of consumers) {
      expect(
        mustRun(
          compilers[version],
          projectWith({ "tsconfig.json": { compilerOptions }, "a.ts": source }),
        ),
      ).toBe("");
    }
  },
);
