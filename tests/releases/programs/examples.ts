// The programs in a release's folder `examples`, on today's package.
import { linkPackages, packagesIn } from "../../support/modules.js";
import { builtPathsIn, compilers, root, strictOptions, writeFiles } from "../../support/sandbox.js";
import { olderTools } from "../older-tools.js";
import { compileErrors, runAsync } from "../processes.js";
import { failuresOf } from "./unit-tests.js";

async function compile(files, now) {
  const compilerOptions = { ...strictOptions, types: ["node"], paths: builtPathsIn(now) };
  writeFiles(now, { "examples.json": { compilerOptions, files } });
  const errors = await compileErrors([...compilers["7"], "-p", "examples.json"], now);
  return errors.map(({ file, line, message }) => [`${file}:${line} does not compile`, message]);
}

async function compareOutput(main, { was, now }) {
  const [before, after] = await Promise.all(
    [was, now].map((folder) => runAsync([process.execPath, main], folder)),
  );
  if (before.status !== 0) throw new Error(`${main} fails on its own release:\n${before.output}`);
  if (after.status === 0 && after.output === before.output) return [];
  return [[`${main} prints something else`, `${before.output}\nand now:\n${after.output}`]];
}

/** The release's own check drives its app in Chromium, as it is built for production. */
function driveApp(now) {
  const packages = packagesIn(`${root}/examples/app/node_modules`);
  linkPackages(`${now}/examples/app`, { ...packages, ...olderTools, "iron-enum": now });
  const pattern = "preview server(, plain)? \\w+ shows every state";
  return failuresOf(["./tests/browser/app.check.ts", "--test-name-pattern", pattern], now);
}

export async function examples(release) {
  const mains = [...new Bun.Glob("examples/*/main.ts").scanSync(release.was)];
  const differences = await Promise.all([
    compile(mains, release.now),
    ...mains.map((main) => compareOutput(main, release)),
    driveApp(release.now),
  ]);
  return differences.flat();
}
