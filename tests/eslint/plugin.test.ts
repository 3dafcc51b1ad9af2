import { describe, expect, test } from "bun:test";
import plugin, { configs } from "iron-enum/eslint";
import tseslint from "typescript-eslint";
import { version } from "../../package.json";
import { folderWith } from "../support/sandbox.js";
import { linterIn } from "./project.js";

const source = 'import "other";\nimport { Ok } from "iron-enum";\nOk(1);';
const names = ["a.cts", "a.js", "a.mts", "a.svelte", "a.ts", "a.tsx", "a.vue"];
const cwd = folderWith(Object.fromEntries(names.map((name) => [name, source])));

/** Each file that `eslint .` reads, with the lines that are reported in it. */
const lintAll = async (...others) =>
  (await linterIn(cwd, ...others, configs.recommended).lintFiles("."))
    .map(({ filePath, messages }) => [
      filePath.split(".").at(-1),
      ...new Set(messages.map((m) => m.line)),
    ])
    .sort()
    .join(" ");

describe("without type information", () => {
  test("a file that imports the package is told what to set, and the run goes on", async () => {
    const linter = linterIn(cwd, tseslint.configs.base, configs.recommended);
    const message =
      "This rule needs type information. Set `parserOptions.projectService` to true for this file, or to false to skip it.";
    expect((await linter.lintFiles("a.ts"))[0].messages).toMatchObject(
      Object.keys(configs.recommended.rules).map((ruleId) => ({ ruleId, line: 2, message })),
    );
  });

  test("`disableTypeChecked` skips a file", async () => {
    const { base, disableTypeChecked } = tseslint.configs;
    expect(await lintAll(base, disableTypeChecked)).toBe("cts js mts ts tsx");
  });

  test("so does another parser", async () => {
    expect(await lintAll()).toBe("cts js mts ts tsx");
  });
});

test("a config covers TypeScript, and components only once another config brings them in", async () => {
  const { base } = tseslint.configs;
  expect(await lintAll(base)).toBe("cts,2 js mts,2 ts,2 tsx,2");
  expect(await lintAll(base, { files: ["**/*.{vue,svelte}"] })).toBe(
    "cts,2 js mts,2 svelte,2 ts,2 tsx,2 vue,2",
  );
});

test("a config covers JavaScript once it is given such `files`", async () => {
  const config = { ...configs.recommended, files: ["*.js"] };
  const [{ messages }] = await linterIn(cwd, tseslint.configs.base, config).lintFiles("a.js");
  expect(messages).toMatchObject([{ messageId: "untyped" }, { messageId: "untyped" }]);
});

test("the plugin has the package's version", () => {
  expect(plugin.meta.version).toBe(version);
});

test("`recommended` has two rules, and `strict` all four", () => {
  expect(plugin.meta.name).toBe("iron-enum");
  expect(configs.recommended.name).toBe("iron-enum/recommended");
  expect(configs.recommended.rules).toEqual({
    "iron-enum/must-use": "error",
    "iron-enum/no-identity-comparison": "error",
  });
  expect(configs.strict.name).toBe("iron-enum/strict");
  expect(configs.strict.rules).toEqual({
    "iron-enum/must-use": "error",
    "iron-enum/no-identity-comparison": "error",
    "iron-enum/no-unchecked-data": "error",
    "iron-enum/no-unreachable-arm": "error",
  });
  for (const config of Object.values(configs)) expect(config.plugins["iron-enum"]).toBe(plugin);
});

test.each([
  ["must-use", "Result"],
  ["no-identity-comparison", "identity"],
  ["no-unchecked-data", "`data`"],
  ["no-unreachable-arm", "arm"],
])("%s says what it is", (name, word) => {
  expect(plugin.rules[name].meta).toMatchObject({
    type: "problem",
    schema: [],
    docs: { description: expect.stringContaining(word) },
  });
});
