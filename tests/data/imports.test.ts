// The layers of `src`, as its imports show them. Imports of types count too.
import { expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { root } from "../support/sandbox.js";

const files = readdirSync(`${root}/src`, { recursive: true }).filter((file) =>
  file.endsWith(".ts"),
);
const textOf = (file) => readFileSync(`${root}/src/${file}`, "utf8");

const importsOf = (file) =>
  Array.from(textOf(file).matchAll(/^(?:import|export) [^;]*?"(\.[^"]*)";$/gm), ([, path]) =>
    posix.join(file, "..", path),
  );

/** The files that lie in `src` itself, which make the root entry, count as one folder. */
const folderOf = (file) => (file.includes("/") ? file.split("/")[0] : "the root");

/** The first cycle that can be reached from the last folder of `path`. */
function cycleFrom(path, uses) {
  for (const next of uses.get(path.at(-1)) ?? []) {
    const cycle = path.includes(next) ? [...path, next] : cycleFrom([...path, next], uses);
    if (cycle) return cycle;
  }
  return undefined;
}

test("the folders of src import one another without a cycle", () => {
  const uses = new Map(files.map((file) => [folderOf(file), new Set()]));
  for (const file of files) {
    const from = folderOf(file);
    for (const to of importsOf(file).map(folderOf)) {
      if (to !== from) uses.get(from).add(to);
    }
  }
  expect(uses.get("plain")).toContain("the root");
  expect([...uses.keys()].map((folder) => cycleFrom([folder], uses)).find(Boolean)).toBeUndefined();
});

test("data is no entry", () => {
  expect(existsSync(`${root}/src/data/index.ts`)).toBe(false);
});

test("in serde, only validators/ knows the private fields of Zod and Valibot", () => {
  const knowing = files.filter(
    (file) => folderOf(file) === "serde" && /_zod|_def\b|~run/.test(textOf(file)),
  );
  expect(new Set(knowing.map(posix.dirname))).toEqual(new Set(["serde/validators"]));
});
