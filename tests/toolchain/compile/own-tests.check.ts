import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { transform } from "../../compile/harness.js";
import { checksModule, excerptsOf, withChecks } from "../../support/examples.js";
import { bunTest, mustRun, projectWith, root, run } from "../../support/sandbox.js";

test("the library's own tests of match pass through the plugin", () => {
  const files = [...new Bun.Glob("tests/*/*.test.ts").scanSync({ cwd: root, absolute: true })]
    .filter((file) => !file.includes("tests/compile/"))
    .filter((file) => transform(readFileSync(file, "utf8"), file));
  expect(files).toContain(`${root}/tests/enum/match.test.ts`);

  const output = mustRun([...bunTest, "--preload", `${import.meta.dir}/preload.ts`, ...files]);
  for (const file of files) expect(output).toContain(`rewrote ${file}`);
});

test("the examples in the docs give the results that they show through the plugin", () => {
  const programs = ["README.md", ...new Bun.Glob("docs/*.md").scanSync(root)].flatMap((page) => {
    const blocks = excerptsOf(page).filter(({ language, source }) => language === "ts" && !source);
    const output = transform(withChecks(blocks.map(({ code }) => code).join("\n")), "page.ts");
    return output ? [[`${page.replace(/\W/g, "_")}.ts`, output.code]] : [];
  });
  expect(programs.length).toBeGreaterThan(3);

  const tools = [".", "tests"].flatMap((folder) =>
    Object.keys(JSON.parse(readFileSync(`${root}/${folder}/package.json`, "utf8")).devDependencies),
  );
  const folder = projectWith({ "checks.ts": checksModule, ...Object.fromEntries(programs) }, tools);
  for (const [file] of programs) {
    expect(run([process.execPath, file], folder)).toMatchObject({ status: 0 });
  }
});
