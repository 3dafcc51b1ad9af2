// Runs `eslint .` with the packed plugin and the configs that the docs give, in projects that are
// laid out as Vite's TypeScript templates are.
import { expect, test } from "bun:test";
import { readFileSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { version } from "../../package.json";
import { cases, expectedIn, reported } from "../eslint/project.js";
import { excerptsOf } from "../support/examples.js";
import { projectWith, run, writeFiles } from "../support/sandbox.js";

const blocks = (language) =>
  excerptsOf("docs/lint.md")
    .filter((block) => block.language === language)
    .map(({ code }) => code);
const [plainConfig, vueConfig, svelteConfig] = blocks("js");

const tsconfigOf = (include, options = {}) => ({
  include,
  compilerOptions: {
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    lib: ["es2023", "dom"],
    types: ["vite/client"],
    skipLibCheck: true,
    noEmit: true,
    ...options,
  },
});

const solutionOf = (include, options) => ({
  "tsconfig.json": {
    files: [],
    references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
  },
  "tsconfig.app.json": tsconfigOf(include, options),
  "tsconfig.node.json": tsconfigOf(["vite.config.ts"], { lib: ["es2023"], types: [] }),
});

const projectOf = (sources, others, packages = []) =>
  projectWith(
    {
      "vite.config.ts": 'import { defineConfig } from "vite";\nexport default defineConfig({});',
      "dist/assets/index.js": "not for ESLint to read",
      "src/shared.ts": cases["shared.ts"],
      ...sources,
      ...others,
    },
    ["eslint", "typescript", "typescript-eslint", "vite", ...packages],
  );

const eslint = ["node", "node_modules/eslint/bin/eslint.js"];

/** Lints a project, and checks that it reports the lines that `sources` mark, and no others. */
function expectMarkedIn(folder, sources, flags = []) {
  const { status, stdout, output } = run([...eslint, ...flags, "--format", "json", "."], folder);
  expect(status, output).toBe(1);
  const found = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    reported(messages).map((line) => `${relative(realpathSync(folder), filePath)} ${line}`),
  );
  const marked = Object.entries(sources).flatMap(([name, source]) =>
    expectedIn(source).map((line) => `${name} ${line}`),
  );
  expect(found.sort()).toEqual(marked.sort());
}

const expectMarked = (sources, others, packages) =>
  expectMarkedIn(projectOf(sources, others, packages), sources);

const script = `
  import { IronEnum, None, Ok } from "iron-enum";
  import { matchPattern } from "iron-enum/patterns";
  import { find, items, type Saved, save, use } from "./shared.js";
  save(); // result
  items.forEach(save); // callback
  if (save()) use(); // condition
  use(save().data); // result
  matchPattern(save(), { Ok: use, "Ok.1": use, Err: use }); // shadowed "Ok"
  use(find() === None()); // compared
  use({ ...IronEnum<{ A: 1 }>() }); // copied
  const kept: Saved = save();
  if (kept.isOk()) use(kept.data);
`;

test("vanilla, whose tsconfig leaves out vite.config.ts", () => {
  const example = blocks("ts")[0]
    .replace(/\/\/ (must-use|no-unchecked-data)/g, "// result")
    .replace("// no-identity-comparison", "// compared")
    .replace("// no-unreachable-arm", '// shadowed "Err"');
  expectMarked(
    {
      "src/example.ts": example,
      "src/dropped.ts": cases["dropped.ts"],
      "src/main.ts": `${script}
        document.body.addEventListener("click", save); // callback
        document.body.onclick = () => save(); // result
        setTimeout(save, 1); // callback
        requestAnimationFrame(save); // callback
        use(JSON.parse("1", save));`,
    },
    { "tsconfig.json": tsconfigOf(["src"]), "eslint.config.js": plainConfig },
  );
});

const react = {
  "src/App.tsx": `${script}
    import { useCallback, useMemo, useState } from "react";
    const Rows = (_: object) => null;
    export function App() {
      const [last, setLast] = useState(save);
      use(useMemo(() => save(), []), useCallback(save, []), () => setLast(() => save()));
      use(<button onClick={save} />); // callback
      use(<Rows {...IronEnum<{ A: 1 }>()} />); // copied
      use(<p>{last.data}</p>); // result
      use(<p>{last && "saved"}</p>); // condition
      return <p>{last.isOk() && last.data}</p>;
    }`,
};
const reactLayout = solutionOf(["src"], { jsx: "react-jsx" });

test("React", () => {
  expectMarked(react, { ...reactLayout, "eslint.config.js": plainConfig }, ["@types/react"]);
});

test("React, with types for every file but those under `disableTypeChecked`", () => {
  const config = `
    import js from "@eslint/js";
    import ironEnum from "iron-enum/eslint";
    import tseslint from "typescript-eslint";
    export default [
      { ignores: ["dist"] },
      { ...js.configs.recommended, files: ["*.js"] },
      tseslint.configs.base,
      { languageOptions: { parserOptions: { projectService: true } } },
      ironEnum.configs.recommended,
      ironEnum.configs.strict,
      { ...tseslint.configs.disableTypeChecked, files: ["*.config.*", "scripts/*"] },
    ];`;
  const others = {
    ...reactLayout,
    "eslint.config.js": config,
    "scripts/seed.ts": 'import { Ok } from "iron-enum";\nOk(1);',
    "src/Unparsed.vue": "<template><p v-if>{{ a: b }}</template>",
  };
  expectMarked(react, others, ["@types/react", "@eslint/js"]);
});

test("Vue", () => {
  expectMarked(
    {
      "src/main.ts": script,
      "src/App.vue": `<script setup lang="ts">${script}
        import { computed, onMounted, reactive, ref, watch, watchEffect } from "vue";
        const last = ref(save());
        const state = reactive({ saved: [save()] });
        use(last.value.data); // result
        use(state.saved.map(({ data }) => data)); // result
        if (last.value) use(); // condition
        use(last.value.isOk() && last.value.data, computed(save));
        onMounted(save); // callback
        watch(() => save(), use);
        watch(last, () => save()); // result
        use(state.saved.includes(Ok(1))); // searched
        use(last.value < last.value); // ordered
        state.saved.pop();
        watchEffect(() => { last.value; });
        </script>
        <template><p v-if="last.isOk()">{{ last.data }}</p></template>`,
      "src/components/Options.vue": `<script lang="ts">
        import { save } from "../shared.js";
        save(); // result
        export default {};
        </script>`,
      "src/components/Untyped.vue": '<script setup>\nimport "iron-enum";\n</script>',
      "src/components/Bare.vue": "<template><p /></template>",
    },
    {
      ...solutionOf(["src/**/*.ts", "src/**/*.tsx", "src/**/*.vue"]),
      "eslint.config.js": vueConfig,
    },
    ["vue", "eslint-plugin-vue", "vue-eslint-parser"],
  );
});

test("Svelte", () => {
  expectMarked(
    {
      "src/main.ts": script,
      "src/store.svelte.ts": `${script}\nexport const store = $state({ last: save() });`,
      "src/App.svelte": `<script lang="ts">${script}
        let { given }: { given: Saved } = $props();
        let last = $state(save());
        const next = $derived(last.map(String));
        const later = $derived.by(() => save());
        use(next.data); // result
        $effect(() => { last; save(); }); // result
        </script>
        {#if last.isOk()}{last.data}{:else}{last.data}{/if}
        {#if given.isErr()}{given.data}{:else if later.isOk()}{given.data}{later.data}{/if}
        {#each items.map(save) as each}{#if each.tag === "Ok"}{@const { data } = each}{data}{/if}{/each}
        {#await Promise.resolve(save()) then done}{done.isOk() ? done.data : ""}{/await}
        {#snippet row(saved: Saved)}{#if saved.isOk()}{saved.data}{/if}{/snippet}
        {@render row(last)}
        <button onclick={() => (last = save())}>{items.length}</button>`,
      "src/lib/Legacy.svelte": `<script lang="ts">
        import { type Saved, save, use } from "../shared.js";
        export let given: Saved;
        $: last = save(given);
        $: given, use(last);
        $: save(); // result
        </script>`,
      "src/lib/Markup.svelte": `<script lang="ts">import { results, save } from "../shared.js";</script>
        {#if save()}saved{/if} // condition
        {#each results as { data }}{data}{/each} // result`,
      "src/lib/Bare.svelte": "<p>hello</p>",
    },
    {
      ...solutionOf(["src/**/*.ts", "src/**/*.js", "src/**/*.svelte"], {
        types: ["svelte", "vite/client"],
        allowJs: true,
        checkJs: true,
      }),
      "svelte.config.js": "export default {};",
      "eslint.config.js": svelteConfig,
    },
    ["svelte", "eslint-plugin-svelte"],
  );
});

const plain = { "tsconfig.json": tsconfigOf(["src"]), "eslint.config.js": plainConfig };

/** Changes the text of a file of the installed package. */
function edit(folder, name, change) {
  const path = `node_modules/iron-enum/dist/${name}`;
  const text = readFileSync(`${folder}/${path}`, "utf8");
  expect(change(text)).not.toBe(text);
  writeFiles(folder, { [path]: change(text) });
}

test.each([
  ["cjs", 'const plugin = require("iron-enum/eslint"), { configs } = plugin'],
  ["cjs", 'const { default: plugin, configs } = require("iron-enum/eslint")'],
  ["mjs", 'import plugin, { configs } from "iron-enum/eslint"'],
  ["mjs", 'import plugin from "iron-enum/eslint"; import configs from "./shared.cjs"'],
  ["mjs", 'import * as all from "iron-enum/eslint"; const { default: plugin, configs } = all'],
])("a .%s config names the plugin and extends its configs, after %s", (extension, load) => {
  const start =
    extension === "cjs"
      ? `const { defineConfig } = require("eslint/config"), tseslint = require("typescript-eslint");
        module.exports =`
      : `import { defineConfig } from "eslint/config"; import tseslint from "typescript-eslint";
        export default`;
  const config = `${load}; ${start} defineConfig({ ignores: ["dist"] }, {
    files: ["src/**/*.ts"],
    plugins: { "iron-enum": plugin },
    extends: [tseslint.configs.base, "iron-enum/recommended", configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
  });`;
  expectMarked(
    { "src/main.ts": script },
    {
      "tsconfig.json": plain["tsconfig.json"],
      "shared.cjs": 'module.exports = require("iron-enum/eslint").configs;',
      [`eslint.config.${extension}`]: config,
    },
  );
});

test("ESLint's cache lasts until the package's version changes", () => {
  const sources = { "src/main.ts": script };
  const folder = projectOf(sources, plain);
  expectMarkedIn(folder, sources, ["--cache"]);
  edit(folder, "eslint/index.cjs", (text) =>
    text.replace("if (services.program)", "if (true) return {}; $&"),
  );
  expectMarkedIn(folder, sources, ["--cache"]);
  edit(folder, "eslint/index.cjs", (text) => text.replace(`"${version}"`, '"1000.0.0"'));
  expect(run([...eslint, "--cache", "."], folder)).toMatchObject({ status: 0 });
});

test.each([
  ["whose type parameters are renamed", (text) => text.replaceAll("Given", "Keys")],
  [
    "that are declared under other names",
    (text) => text.replace(/export (declare function (\w+))(.*)/, "$1_1$3\nexport { $2_1 as $2 };"),
  ],
  ["of a release from before their tag", (text) => text.replace(/.*@ironEnumMatcher.*\n/, "")],
])("the lint knows matchers %s", (_, change) => {
  const sources = { "src/arms.ts": cases["arms.ts"], "src/required.cts": cases["arms.ts"] };
  // The parser is told to skip doc comments, as some projects do for speed.
  const config = plainConfig
    .replace("{ts,tsx}", "{ts,cts}")
    .replace("projectService: true", '$&, jsDocParsingMode: "none"')
    .replace("ironEnum.configs.strict", '{ ...$&, rules: { "iron-enum/no-unreachable-arm": 2 } }');
  const tsconfig = tsconfigOf(["src"], { module: "nodenext", moduleResolution: "nodenext" });
  const folder = projectOf(sources, { "tsconfig.json": tsconfig, "eslint.config.js": config });
  for (const name of ["match-by", "match-pattern"]) {
    for (const extension of ["ts", "cts"]) edit(folder, `patterns/${name}.d.${extension}`, change);
  }
  expectMarkedIn(folder, sources);
});
