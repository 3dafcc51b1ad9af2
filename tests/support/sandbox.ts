import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const root = resolve(import.meta.dir, "../..");

/** Where a path under `node_modules` is: among the test tools, or else the build's. */
export const installed = (path) =>
  [`${root}/tests/node_modules/${path}`].find(existsSync) ?? `${root}/node_modules/${path}`;

/** The compiler's `paths` that lead from a file in a checkout to its built declarations. */
export const builtPathsIn = (checkout) => ({
  eslint: [`${root}/tests/node_modules/eslint/lib/types/index.d.ts`],
  "iron-enum": [`${checkout}/dist/index.d.ts`],
  "iron-enum/*": [`${checkout}/dist/*/index.d.ts`],
});

export const builtPaths = builtPathsIn(root);

/** The compilers that the package supports. */
export const compilers = Object.fromEntries(
  Object.entries({
    "5.0": "typescript-5.0",
    "5.9": "typescript-5.9",
    "6": "typescript",
    "7": "typescript-7",
  }).map(([version, name]) => [version, ["node", installed(`${name}/bin/tsc`)]]),
);

/** Bun's test runner, without the timeout that would make a test depend on the machine's speed. */
export const bunTest = [process.execPath, "test", "--timeout=0"];

/** Runs a command to its end. */
export function run([command, ...args], cwd = root, options = {}) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1" },
    ...options,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** Runs a command that must succeed, and returns its standard output. */
export function mustRun(command, cwd, options) {
  const { status, stdout, output } = run(command, cwd, options);
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${output}`);
  return stdout;
}

const folders = [];

/** Called once, after all tests. */
export function removeFolders() {
  for (const folder of folders) rmSync(folder, { recursive: true });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isText ? content : JSON.stringify(content));
  }
}

/** Makes a temporary folder, outside the checkout, with these files. Objects become JSON. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "iron-enum-"));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Makes installed packages visible in a folder. `"zod3 as zod"` renames one. */
export function link(folder, packages) {
  for (const [source, name = source] of packages.map((entry) => entry.split(" as "))) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(installed(source), join(folder, "node_modules", name));
  }
}

let tarball = "";

/** Packs the built package, once. */
export function pack() {
  if (!tarball) {
    const folder = folderWith({});
    const name = mustRun([
      "npm",
      "pack",
      "--silent",
      "--ignore-scripts",
      "--pack-destination",
      folder,
    ]);
    tarball = join(folder, name.trim());
  }
  return tarball;
}

/** Makes a user's project that has the packed package and `packages`. It needs no network. */
export function projectWith(files, packages = []) {
  const folder = folderWith({ "package.json": { type: "module" }, ...files });
  const home = join(folder, "node_modules/iron-enum");
  mkdirSync(home, { recursive: true });
  mustRun(["tar", "-xzf", pack(), "--strip-components=1", "-C", home]);
  link(folder, packages);
  return folder;
}

export const strictOptions = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  skipLibCheck: true,
  noEmit: true,
  types: [],
};
