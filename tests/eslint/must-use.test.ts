import { expect, test } from "bun:test";
import { ESLint } from "eslint";
import plugin, { configs } from "iron-enum/eslint";
import { parser } from "typescript-eslint";
import { allowSlowTests } from "../support/sandbox.js";
import { expected, projectToLint, reported } from "./project.js";

allowSlowTests();

const cwd = projectToLint({ "script.js": "1;" });

const lint = (parserOptions, file) =>
  new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [
      { plugins: { "iron-enum": plugin }, languageOptions: { parser, parserOptions } },
      configs.recommended,
    ],
  }).lintFiles(file);

test("reports what is dropped, and nothing else", async () => {
  const [result] = await lint({ project: true, tsconfigRootDir: cwd }, "service.ts");
  expect(reported(result)).toEqual(expected);
  expect([
    ...new Set(result.messages.map(({ severity, message }) => `${severity} ${message}`)),
  ]).toEqual([
    "2 This Result may be an Err. Handle it, or drop it on purpose with `void`.",
    "2 `.try()` does nothing without `yield*` before it.",
    "2 A `sync` wrapper misses this function's rejections. Use the `async` one.",
  ]);
});

test("without type information it says what to do, and leaves JavaScript alone", async () => {
  await expect(lint({}, "service.ts")).rejects.toThrow("needs type information");
  expect((await lint({}, "script.js")).map(reported)).toEqual([[]]);
});

test("the plugin, its config and its rule say what they are", () => {
  expect([plugin.meta.name, configs.recommended.name]).toEqual([
    "iron-enum",
    "iron-enum/recommended",
  ]);
  expect(plugin.rules["must-use"].meta).toMatchObject({
    type: "problem",
    schema: [],
    docs: { description: expect.stringContaining("Result") },
  });
  expect(configs.recommended.plugins).toEqual({ "iron-enum": plugin });
});
