import { cpSync } from "node:fs";
import { basename } from "node:path";
import { linkTools } from "../support/modules.js";
import { folderWith, root } from "../support/sandbox.js";

/** Makes a copy of the checkout in which some packages are replaced by the folders in `packages`. */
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

  linkTools(folder, packages);
  return folder;
}
