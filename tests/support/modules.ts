import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { root } from "./sandbox.js";

/** The folder of each package in a `node_modules`, by its name. */
export const packagesIn = (modules) =>
  Object.fromEntries(
    readdirSync(modules)
      .flatMap((name) =>
        name.startsWith("@")
          ? readdirSync(`${modules}/${name}`).map((own) => `${name}/${own}`)
          : name,
      )
      .map((name) => [name, `${modules}/${name}`]),
  );

/** Each package is a link, so it finds its own dependencies where it was installed. */
export function linkPackages(folder, packages) {
  for (const [name, home] of Object.entries(packages)) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(home, `${folder}/node_modules/${name}`);
  }
}

/** Gives another checkout all the tools of this one, with `packages` in place of some. */
export function linkTools(folder, packages = {}) {
  linkPackages(folder, {
    ...packagesIn(`${root}/node_modules`),
    ...packagesIn(`${root}/tests/node_modules`),
    ...packages,
  });
  symlinkSync(`${folder}/node_modules`, `${folder}/tests/node_modules`);
}
