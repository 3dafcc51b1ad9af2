// A release, checked out twice: as it `was`, and as it is `now` that today's package is under it.
import { cpSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { linkTools } from "../support/modules.js";
import { folderWith, mustRun, pack, root, run, writeFiles } from "../support/sandbox.js";
import { olderTools } from "./older-tools.js";

function checkOut(commit) {
  if (run(["git", "cat-file", "-e", commit]).status !== 0) {
    throw new Error(`The release ${commit} is not in this clone: run git fetch --unshallow`);
  }
  const archive = `${folderWith({})}/release.tar`;
  const folder = folderWith({});
  mustRun(["git", "archive", "--output", archive, commit], root);
  mustRun(["tar", "-xf", archive], folder);
  linkTools(folder, olderTools);
  return folder;
}

/** The entries of a checkout, such as `iron-enum/serde`, each with the folder of its `index`. */
function entriesOf(folder) {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .map((path) => ({ name: path.replace(".", "iron-enum"), path }));
}

/** The inner modules that a release's tests import, each with its stand-in from `internals`. */
const INTERNALS = {
  "compile/peers": "peers",
  "compile/transform": "left-out",
  "generate/cli/command": "command",
  "generate/command": "command",
  "generate/generate": "generate",
  "patterns/cached": "left-out",
  "patterns/parse": "left-out",
  "zod/errors": "left-out",
};

/** The file that takes the place of an entry in `src`, and its text. */
function forwarderOf({ path }, folder) {
  const file = `src/${path}/index.ts`;
  const target = `./${relative(path, `today/${path}/index.js`)}`;
  const hasDefault = /^export default|\bas default\b/m.test(
    readFileSync(`${folder}/${file}`, "utf8"),
  );
  const lines = [
    `export * from "${target}";`,
    hasDefault ? `export { default } from "${target}";` : "",
  ];
  return [file, lines.join("\n")];
}

/**
 * Puts today's `package.json` and `dist` in a checkout. Its tests reach the package through the
 * entries in `src`, and some copy that folder, so each entry forwards to a copy that lies inside it.
 * None of the release's own source stays, since a test of that could not fail.
 */
function upgrade(folder, entries) {
  const forwarders = entries.map((entry) => forwarderOf(entry, folder));
  rmSync(`${folder}/src`, { recursive: true });
  mustRun(
    ["tar", "-xzf", pack(), "--strip-components=1", "package/dist", "package/package.json"],
    folder,
  );
  cpSync(`${folder}/dist`, `${folder}/src/today`, {
    recursive: true,
    filter: (path) => /\.c?js$/.test(path) || statSync(path).isDirectory(),
  });
  cpSync(`${import.meta.dir}/internals`, `${folder}/src/internals`, { recursive: true });
  const standIns = Object.entries(INTERNALS).map(([path, name]) => [
    `src/${path}.ts`,
    `export * from "${relative(dirname(path), "internals")}/${name}.js";`,
  ]);
  writeFiles(folder, Object.fromEntries([...forwarders, ...standIns]));
}

export function releaseAt(commit) {
  const [was, now] = [checkOut(commit), checkOut(commit)];
  const entries = entriesOf(was);
  upgrade(now, entries);
  return { commit, entries, was, now };
}
