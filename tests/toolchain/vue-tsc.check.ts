import { expect, test } from "bun:test";
import {
  builtPaths,
  folderWith,
  installed,
  mustRun,
  root,
  strictOptions,
} from "../support/sandbox.js";

test("vue-tsc checks slots and their props, and the example app", () => {
  // The app has these of its own only once it is installed.
  const paths = {
    ...builtPaths,
    react: [installed("@types/react")],
    "react/*": [`${installed("@types/react")}/*`],
    "react-dom/client": [installed("@types/react-dom/client.d.ts")],
    "solid-js": [installed("solid-js/types/index.d.ts")],
    "@solidjs/web": [installed("@solidjs/web/types/index.d.ts")],
    "@solidjs/web/jsx-runtime": [installed("@solidjs/web/types/jsx.d.ts")],
  };
  const folder = folderWith({
    "tsconfig.json": {
      compilerOptions: { ...strictOptions, module: "preserve", jsx: "preserve", paths },
      files: [`${root}/tests/vue/TypedSlots.vue`, `${root}/examples/app/src/main.ts`],
    },
  });
  expect(mustRun(["node", installed("vue-tsc/bin/vue-tsc.js"), "-p", folder])).toBe("");
});
