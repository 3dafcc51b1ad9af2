// Compiles and runs every example, against the packed package, and checks what it shows.
import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { $ } from "bun";
import pLimit from "p-limit";
import { excerptsOf, withChecks } from "../support/examples.js";
import { compilers, mustRun, root, run } from "../support/sandbox.js";
import { moduleOf, pages, programs, projectOf, read, sources } from "./programs.js";

const folder = projectOf(programs);

test("the examples compile", () => {
  expect(mustRun(compilers["7"], folder)).toBe("");
});

const limit = pLimit(availableParallelism());

test.concurrent.each(Object.keys(programs))("%s gives the results that it shows", async (name) => {
  const { exitCode, stderr } = await limit(() =>
    $`node ${moduleOf(name)}.js`.cwd(folder).quiet().nothrow(),
  );
  expect({ exitCode, stderr: String(stderr) }).toMatchObject({ exitCode: 0 });
});

test("every @example is found", () => {
  const tags = sources.flatMap((file) => read(file).match(/@example/g) ?? []);
  expect(Object.keys(programs).filter((name) => name.startsWith("src"))).toHaveLength(tags.length);
});

test("a false claim fails", () => {
  const lies = {
    value: "1 + 1; // => 3",
    error: 'JSON.parse("{"); // throws a tantrum',
    type: "[1]; // type: string[]",
  };
  const project = projectOf(lies);
  expect(run(compilers["7"], project).output).toStartWith("type.ts(");
  expect(["value.js", "error.js"].map((file) => run(["node", file], project).output)).toEqual([
    expect.stringContaining("AssertionError"),
    expect.stringContaining("AssertionError"),
  ]);
  expect(() => withChecks("if (0) { 1; // => 2\n}")).toThrow("no top-level statement");
});

test.each(pages)(
  "in %s, other code is quoted from tested files, and links lead somewhere",
  (page) => {
    const unindented = (text) => text.replace(/^ +/gm, "");
    const faults = excerptsOf(page)
      .filter(
        ({ source, language }) =>
          source || ["tsx", "vue", "svelte", "rust", "typescript"].includes(language),
      )
      .filter(
        ({ source, code }) => !source || !unindented(read(source)).includes(unindented(code)),
      );
    const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
    const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect([
      ...faults,
      ...links.filter((target) => !existsSync(join(root, dirname(page), target))),
    ]).toEqual([]);
  },
);
