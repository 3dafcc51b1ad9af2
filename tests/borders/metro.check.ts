// Metro's resolver, on the packed package.
import { expect, test } from "bun:test";
import { existsSync, readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { resolve } from "metro-resolver";
import { projectWith } from "../support/sandbox.js";

const folder = projectWith({});
const home = `${folder}/node_modules/iron-enum`;
const manifest = JSON.parse(readFileSync(`${home}/package.json`, "utf8"));

function fileOf(entry, unstable_enablePackageExports) {
  const context = {
    unstable_enablePackageExports,
    unstable_conditionNames: ["react-native"],
    unstable_conditionsByPlatform: {},
    isESMImport: true,
    originModulePath: `${folder}/App.js`,
    mainFields: ["react-native", "browser", "main"],
    sourceExts: ["js", "json"],
    assetExts: new Set(),
    nodeModulesPaths: [],
    redirectModulePath: (path) => path,
    doesFileExist: existsSync,
    fileSystemLookup: (path) =>
      existsSync(path)
        ? { exists: true, type: statSync(path).isFile() ? "f" : "d", realPath: path }
        : { exists: false },
    getPackage: () => manifest,
    getPackageForModule: (path) =>
      path.startsWith(home)
        ? { rootPath: home, packageJson: manifest, packageRelativePath: relative(home, path) }
        : null,
  };
  return relative(home, resolve(context, entry, "ios").filePath);
}

test("with package exports, Metro finds an entry", () => {
  expect(fileOf("iron-enum/plain", true)).toBe("dist/plain/index.js");
});

test("without them, it finds only the root", () => {
  expect(fileOf("iron-enum", false)).toBe("dist/index.cjs");
  expect(() => fileOf("iron-enum/plain", false)).toThrow("Module does not exist");
});
