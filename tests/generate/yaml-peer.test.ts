// The built command, in a user's project.
import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync } from "node:fs";
import { folderWith, projectWith, root, run } from "../support/sandbox.js";
import { outcomeOf } from "./run.js";
import { int } from "./shapes.js";

const files = { "a.yaml": "type: integer", "a.json": int };
const { stdout } = outcomeOf(int);

const generateIn = (folder, name, home = folder) =>
  run(["node", `${home}/node_modules/iron-enum/dist/generate/cli.js`, "generate", name], folder);

const withYaml = (folder) => {
  mkdirSync(`${folder}/node_modules`, { recursive: true });
  symlinkSync(`${root}/node_modules/yaml`, `${folder}/node_modules/yaml`);
  return folder;
};

test("only YAML needs the package, which may lie beside the command or in the project", () => {
  const home = projectWith(files);
  expect(generateIn(home, "a.json").output).toBe(stdout);
  expect(generateIn(home, "a.yaml").output).toEndWith("Run: npm install --save-dev yaml@2\n");
  expect(generateIn(withYaml(folderWith(files)), "a.yaml", home).output).toBe(stdout);
  expect(generateIn(folderWith(files), "a.yaml", withYaml(home)).output).toBe(stdout);
});
