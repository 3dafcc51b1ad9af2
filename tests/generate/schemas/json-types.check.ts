// Edition 2's types of the JSON, against real messages and in real clients.
import { expect, test } from "bun:test";
import { cpSync, symlinkSync } from "node:fs";
import { generate } from "../../../src/generate/generate.js";
import {
  compilers,
  mustRun,
  projectWith,
  run,
  strictOptions,
  writeFiles,
} from "../../support/sandbox.js";
import { importModule } from "../load.js";
import { joinedDocuments } from "../oracle/documents.js";
import { messageMaker } from "../oracle/messages.js";

const compilerOptions = {
  ...strictOptions,
  exactOptionalPropertyTypes: true,
  lib: ["es2022", "dom"],
};
const errorsIn = (folder, version) => run([...compilers[version], "-p", "."], folder).output;

test.each([{}, { open: true, option: true }])(
  "all that encode writes has the type of the JSON, with %j",
  async (flags) => {
    // JSON that is kept whole may have unknown keys alone, which TypeScript takes for a mistake.
    const document = await joinedDocuments(
      200,
      (each) => !generate(each, { edition: 2 }).text.includes("whole("),
    );
    const { text } = generate(document, { edition: 2, ...flags });
    const api = importModule(text);
    const messageFor = messageMaker(document, 1);
    // JSON text is a type too: that of just this message.
    const checks = Object.entries(document.$defs).flatMap(([name, schema]) => {
      const results = Array.from({ length: 20 }, () => api[name].decode(messageFor(schema)));
      const written = results
        .filter((result) => result.isOk())
        .map(({ data }) => JSON.stringify(api[name].encode(data)));
      return [...new Set(written)].map((json) => `fits<api.${name}Json, ${json}>();`);
    });
    expect(checks.length).toBeGreaterThan(1000);

    const program = [
      'import type * as api from "./api.js";',
      "declare const fits: <Json, _Message extends Json>() => void;",
      ...checks,
    ];
    const files = {
      "tsconfig.json": { compilerOptions },
      "api.ts": text,
      "main.ts": program.join("\n"),
    };
    expect(errorsIn(projectWith(files, ["zod"]), "7")).toBe("");
  },
);

test("Hono's client and openapi-fetch check a body, and take what encode gives", () => {
  const folder = projectWith({ "tsconfig.json": { compilerOptions } }, [
    "zod",
    "hono",
    "@hono/standard-validator",
  ]);
  cpSync(`${import.meta.dir}/clients`, folder, { recursive: true });
  symlinkSync(
    `${import.meta.dir}/node_modules/openapi-fetch`,
    `${folder}/node_modules/openapi-fetch`,
  );
  const command = ["node", "node_modules/iron-enum/dist/generate/cli.js", "generate"];
  mustRun([...command, "openapi.json", "--edition=2", "--out=api.ts"], folder);
  const typescript = ["node", `${import.meta.dir}/node_modules/openapi-typescript/bin/cli.js`];
  writeFiles(folder, {
    "paths.ts": mustRun([...typescript, "openapi.json", "--default-non-nullable=false"], folder),
  });

  for (const version of ["5.9", "7"]) expect(errorsIn(folder, version)).toBe("");
  expect(mustRun([process.execPath, "main.ts"], folder).trimEnd().split("\n")).toEqual([
    "Running",
    "Queued",
    "Running",
    "Queued",
  ]);
});
