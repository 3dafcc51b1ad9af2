import { expect, test } from "bun:test";
import { expected, projectToLint, reported } from "../eslint/project.js";
import { excerptsOf } from "../support/examples.js";
import { allowSlowTests, run } from "../support/sandbox.js";

allowSlowTests();

test("ESLint's command runs the packed rule, with the config that the docs give", () => {
  const config = excerptsOf("docs/errors.md").find(({ code }) => code.includes("iron-enum/eslint"));
  const folder = projectToLint({ "eslint.config.js": config.code });
  const { stdout } = run(
    ["node", "node_modules/eslint/bin/eslint.js", "-f", "json", "service.ts"],
    folder,
  );
  expect(reported(JSON.parse(stdout)[0])).toEqual(expected);
});
