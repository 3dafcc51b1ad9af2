// Compiles the recipes against the built declarations. angular.check.ts compiles Angular's.
import { expect, test } from "bun:test";
import {
  builtPaths,
  compilers,
  folderWith,
  installed,
  mustRun,
  strictOptions,
} from "../support/sandbox.js";

const here = import.meta.dir;

function faultsOf(project, options) {
  const compilerOptions = { ...strictOptions, paths: builtPaths, ...options };
  const folder = folderWith({ "tsconfig.json": { compilerOptions, ...project } });
  return mustRun([...compilers["7"], "-p", folder]);
}

test("the recipes compile, and keep their types", () => {
  const project = {
    files: [`${here}/node_modules/svelte/types/index.d.ts`, installed("@types/node/index.d.ts")],
    include: [`${here}/recipes`, `${here}/types`],
    exclude: [`${here}/*/workers-rpc.ts`, `${here}/recipes/angular-*`],
  };
  expect(faultsOf(project, { jsx: "react-jsx" })).toBe("");
});

// A worker's globals clash with the DOM's.
test("so does the recipe for Workers RPC", () => {
  const files = [
    `${here}/node_modules/@cloudflare/workers-types/index.d.ts`,
    `${here}/types/workers-rpc.ts`,
  ];
  expect(faultsOf({ files }, { lib: ["es2022"] })).toBe("");
});
