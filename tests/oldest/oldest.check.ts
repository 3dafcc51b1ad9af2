// Runs each integration's own tests on the oldest version of each peer, and on some that differ.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { oldest as oldestOfPlugin } from "../../src/compile/peers.js";
import { oldest as oldestOfCommand } from "../../src/generate/load/yaml/peer.js";
import {
  builtPaths,
  bunTest,
  compilers,
  mustRun,
  root,
  run,
  strictOptions,
  writeFiles,
} from "../support/sandbox.js";
import { checkoutWith } from "./checkout.js";

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const pinned = (name, workspace = ".") => `${import.meta.dir}/${workspace}/node_modules/${name}`;
const allPinned = (...names) => Object.fromEntries(names.map((name) => [name, pinned(name)]));
const slowTestsOf = (area) => new Bun.Glob(`tests/toolchain/${area}/*.check.ts`).scanSync(root);

const withVue = (workspace) => ({
  packages: { vue: pinned("vue", workspace), ...allPinned("vue-router") },
  tests: ["tests/vue/", "tests/browser/transition.check.ts", "tests/toolchain/vue-tsc.check.ts"],
});

/** The tests that run generated modules. */
const GENERATED = [
  "shapes",
  "flags",
  "keywords",
  "discriminators",
  "defaults",
  "edition",
  "oracle",
].map((name) => `tests/generate/${name}.test.ts`);

const withZod = (version) => ({
  packages: { zod: pinned(`zod-${version}`) },
  tests: ["tests/zod/", ...slowTestsOf("schema"), ...GENERATED],
  types: ["tests/zod/zod.peers.types.ts", "tests/zod/zod4.peers.types.ts"],
});

const withSuperjson = (version) => ({
  packages: { superjson: pinned(`superjson-${version}`) },
  tests: ["tests/plain/superjson.test.ts"],
});

const runs = [
  withVue("."),
  // On these two, a page that is rooted in a fragment never leaves an out-in transition.
  withVue("vue-3.4.38"),
  withVue("vue-3.5.22"),
  {
    // The tests know Zod 3 by this alias, and run on it beside Zod 4.
    packages: { zod3: pinned("zod-3.25.1") },
    tests: ["tests/zod/zod.test.ts", "tests/zod/scale.test.ts"],
  },
  {
    packages: { zod: pinned("zod-3.25.1") },
    tests: [...slowTestsOf("schema")],
    types: ["tests/zod/zod.peers.types.ts"],
  },
  withZod("4.0.0"),
  withZod("4.0.5"), // the last whose errors have a fixed message
  withZod("4.1.0"), // the first with z.encode
  withZod("4.2.0"), // the first with ~standard.jsonSchema
  withZod("4.4.0"), // the first whose transforms accept a missing key
  withZod("4.5.0"), // the first whose errors have no stack
  withSuperjson("1.9.1"),
  withSuperjson("2.2.2"), // the last without inPlace
  withSuperjson("2.2.3"),
  {
    packages: allPinned("typescript-eslint", "eslint", "typescript"),
    tests: ["tests/eslint/", ...slowTestsOf("eslint")],
  },
  {
    packages: allPinned("unplugin", "oxc-parser", "magic-string"),
    tests: ["tests/compile/", ...slowTestsOf("compile")],
  },
  { packages: allPinned("yaml"), tests: ["tests/generate/yaml.test.ts"] },
].map((given) => ({ ...given, versions: Object.values(given.packages).map(manifestOf) }));

/** Releases that cannot be imported, and the next that can. Zod 3.25.0 was published unbuilt. */
const successors = { "zod 3.25.0": "3.25.1" };

/** These peers are checked when they are loaded, and not by their ranges. */
const oldest = { ...oldestOfPlugin, ...oldestOfCommand };
const { peerDependencies, peerDependenciesMeta } = manifestOf(root);
const ranges = Object.keys(peerDependenciesMeta).map((name) => [
  name,
  peerDependencies[name] ?? `>=${oldest[name]}`,
]);

test.each(ranges)("%s %s is run at each of its floors", (name, range) => {
  const versions = runs
    .filter(({ tests }) => tests)
    .flatMap(({ versions }) => versions.filter((manifest) => manifest.name === name))
    .map(({ version }) => version);
  // A prerelease is no floor: it lies between two releases that the range takes.
  for (const alternative of range.split("||").filter((each) => !each.includes("-"))) {
    const [, major, minor = 0, patch = 0] = alternative.match(
      /^ *(?:\^|~|>=)(\d+)(?:\.(\d+))?(?:\.(\d+))?/,
    );
    const floor = `${major}.${minor}.${patch}`;
    expect(versions).toContain(successors[`${name} ${floor}`] ?? floor);
  }
  expect(versions.filter((version) => !Bun.semver.satisfies(version, range))).toEqual([]);
});

for (const { packages, versions, tests = [], types } of runs) {
  describe(versions.map(({ name, version }) => `${name} ${version}`).join(", "), () => {
    let made = "";
    const checkout = () => (made ||= checkoutWith(packages));

    // One at a time, since Bun passes over a path that has no tests if another has some.
    for (const path of tests) {
      test(`passes ${path}`, () => {
        const { status, output } = run([...bunTest, `./${path}`], checkout());
        if (status !== 0) throw new Error(output);
        expect(output).toMatch(/^ *[1-9]\d* pass$/m);
      });
    }

    if (types) {
      test("passes the type tests", () => {
        const paths = JSON.parse(JSON.stringify(builtPaths).replaceAll(root, "."));
        writeFiles(checkout(), {
          "types.json": { compilerOptions: { ...strictOptions, paths }, files: types },
        });
        expect(mustRun([...compilers["7"], "-p", "types.json"], checkout())).toBe("");
      });
    }
  });
}
