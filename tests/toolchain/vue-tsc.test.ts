import { expect, test } from "bun:test";
import { allowSlowTests, folderWith, mustRun, root, strictOptions } from "../support/sandbox.js";

allowSlowTests();

test("vue-tsc checks slots and their props, and the example app", () => {
  // The app links to the package only once it is installed.
  const paths = {
    "iron-enum": [`${root}/dist/index.d.ts`],
    "iron-enum/*": [`${root}/dist/*/index.d.ts`],
  };
  const folder = folderWith({
    "tsconfig.json": {
      compilerOptions: { ...strictOptions, module: "preserve", jsx: "preserve", paths },
      files: [`${root}/tests/vue/TypedSlots.vue`, `${root}/examples/app/src/main.ts`],
    },
  });
  expect(mustRun(["node", "node_modules/vue-tsc/bin/vue-tsc.js", "-p", folder])).toBe("");
});
