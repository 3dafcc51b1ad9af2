import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import { folderWith, root } from "../support/sandbox.js";

/** The folder of each package in a `node_modules`, by its name. */
const packagesIn = (modules) =>
  Object.fromEntries(
    readdirSync(modules)
      .flatMap((name) =>
        name.startsWith("@")
          ? readdirSync(`${modules}/${name}`).map((own) => `${name}/${own}`)
          : name,
      )
      .map((name) => [name, `${modules}/${name}`]),
  );

/**
 * Makes a copy of the checkout in which some packages are replaced by the folders in `packages`.
 * Each is a link, so it finds its own dependencies where it was installed.
 */
export function checkoutWith(packages) {
  const folder = folderWith({});
  const parts = [
    "src",
    "dist",
    "docs",
    "examples",
    "tests",
    "README.md",
    "bunfig.toml",
    "package.json",
    "tsconfig.json",
  ];
  for (const part of parts) {
    cpSync(`${root}/${part}`, `${folder}/${part}`, {
      recursive: true,
      filter: (path) => !["node_modules", "target", ".next"].includes(basename(path)),
    });
  }

  const all = {
    ...packagesIn(`${root}/node_modules`),
    ...packagesIn(`${root}/tests/node_modules`),
    ...packages,
  };
  for (const [name, home] of Object.entries(all)) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(home, `${folder}/node_modules/${name}`);
  }
  symlinkSync(`${folder}/node_modules`, `${folder}/tests/node_modules`);
  return folder;
}
