import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { allowSlowTests, mustRun, root } from "../../support/sandbox.js";
import { transform } from "../harness.js";

allowSlowTests();

test("the library's own tests of match pass through the plugin", () => {
  const files = [...new Bun.Glob("tests/*/*.test.ts").scanSync({ cwd: root, absolute: true })]
    .filter((file) => !/tests\/(compile|toolchain)\//.test(file))
    .filter((file) => transform(readFileSync(file, "utf8"), file));
  expect(files).toContain(`${root}/tests/enum/match.test.ts`);

  const output = mustRun([
    process.execPath,
    "test",
    "--preload",
    `${import.meta.dir}/preload.ts`,
    ...files,
  ]);
  for (const file of files) expect(output).toContain(`rewrote ${file}`);
});
