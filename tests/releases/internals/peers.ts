import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";

/** Installs today's package beside the file `from`, and makes a plugin there. */
export function loadPeers(from) {
  const home = `${dirname(from)}/node_modules/iron-enum`;
  cpSync(`${import.meta.dir}/../../package.json`, `${home}/package.json`);
  cpSync(`${import.meta.dir}/../../dist`, `${home}/dist`, {
    recursive: true,
    filter: (path) => !/\.d\.c?ts$/.test(path),
  });
  createRequire(from)("iron-enum/compile").compile.rollup();
}
