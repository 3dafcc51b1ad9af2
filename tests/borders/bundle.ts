import { build } from "esbuild";
import { root } from "../support/sandbox.js";

/** Bundles a module, which stands in this folder, with the built package. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dir },
    bundle: true,
    format: "esm",
    write: false,
    ...options,
    alias: {
      "iron-enum": `${root}/dist/index.js`,
      "iron-enum/plain": `${root}/dist/plain/index.js`,
      "iron-enum/vue": `${root}/dist/vue/index.js`,
      ...options.alias,
    },
  });
  return outputFiles[0].text;
}
