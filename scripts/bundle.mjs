// Writes the JavaScript in dist/. Rollup joins the modules, because it keeps each top-level `const`.
// esbuild would make it a `var`, which an engine must read and check anew at each call.
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";

const entries = ["", ...readdirSync("src").map((folder) => `${folder}/`)]
  .map((folder) => [`${folder}index`, `src/${folder}index.ts`])
  .filter(([, file]) => existsSync(file));

const bundle = await rollup({
  input: Object.fromEntries(entries),
  external: (specifier, importer, isResolved) => !!importer && !isResolved && specifier[0] !== ".",
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: "typescript",
      resolveId: (specifier, importer) =>
        importer && resolve(importer, "..", specifier.replace(/js$/, "ts")),
      transform: async (source, sourcefile) =>
        (await transform(source, { loader: "ts", target: "es2022", sourcefile })).code,
    },
  ],
  onwarn({ code, message }) {
    // Results and options make each other, but only when a method is called.
    if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
  },
});

for (const [format, extension] of Object.entries({ es: "js", cjs: "cjs" })) {
  await bundle.write({
    dir: "dist",
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunk-[hash].${extension}`,
    exports: "named",
    interop: "auto",
    // Merged chunks would make an entry load code that it does not use.
    experimentalMinChunkSize: 0,
    hoistTransitiveImports: false,
  });
}
