// One small program for all of these tests, since each takes seconds to start.
import { readdirSync, readFileSync } from "node:fs";
import { ESLint } from "eslint";
import plugin from "iron-enum/eslint";
import { parser } from "typescript-eslint";
import { builtPaths, folderWith, strictOptions } from "../support/sandbox.js";

/** The files in `cases`, by the names that they have in a project. */
export const cases = Object.fromEntries(
  readdirSync(`${import.meta.dir}/cases`).map((name) => [
    name.replace("txt", name === "callbacks.txt" ? "tsx" : "ts"),
    readFileSync(`${import.meta.dir}/cases/${name}`, "utf8"),
  ]),
);

/** Each line that must be reported ends in a comment: the id of the message, and any keys in it. */
export const expectedIn = (source) =>
  source.split("\n").flatMap((text, index) => {
    const [, note] = text.match(/[;,}] \/\/ (\w+(?: ".*")?)$/) ?? [];
    return note ? [`${index + 1} ${note}`] : [];
  });

export const reported = (messages) =>
  messages.map(({ line, messageId, message }) =>
    [line, messageId ?? message, ...(message.match(/".*"/) ?? [])].join(" "),
  );

export const textsOf = (messages) =>
  Object.fromEntries(messages.map(({ messageId, message }) => [messageId, message]));

export const projectOf = (files) =>
  folderWith({
    ...files,
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { ...strictOptions, lib: ["es2022"], jsx: "preserve", paths: builtPaths },
    },
  });

export const linterIn = (cwd, ...configs) =>
  new ESLint({ cwd, overrideConfigFile: true, overrideConfig: configs });

let shared = "";

/** The folder of the cases. */
export const casesFolder = () => {
  shared ||= projectOf(cases);
  return shared;
};

/** What one rule says about one file. */
export async function lint(rule, file, cwd = casesFolder()) {
  // Where `CI` is set, the parser would take a file's second lint for a pass of `--fix`,
  // and would give it a program without the project's types.
  const parserOptions = {
    project: true,
    tsconfigRootDir: cwd,
    disallowAutomaticSingleRunInference: true,
  };
  const [{ messages }] = await linterIn(cwd, {
    files: ["*.{ts,tsx}"],
    plugins: { "iron-enum": plugin },
    languageOptions: { parser, parserOptions },
    rules: { [`iron-enum/${rule}`]: "error" },
  }).lintFiles(file);
  return messages;
}
