import { build } from "esbuild";
import { compile } from "../../dist/compile/index.js";

/** Bundles a file, with the plugin or without, and by default leaves the library outside. */
export async function bundle(file, { compiled, ...options }) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    format: "esm",
    write: false,
    external: ["../../../dist/index.js"],
    plugins: compiled ? [compile.esbuild()] : [],
    ...options,
  });
  return outputFiles[0].text;
}
