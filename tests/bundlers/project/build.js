// `build.js <bundler> <entry> [glob]` writes out/main.cjs and its map.
import { resolve } from "node:path";
import { compile } from "iron-enum/compile";

const [bundler, entry, include] = process.argv.slice(2);
const plugin = compile[bundler]({ include });
const input = resolve(entry);
const output = { format: "cjs", sourcemap: true, file: "out/main.cjs" };
const external = ["iron-enum", "vue", "vue/server-renderer"];
// Each bundler is told to load a `.cjs` file as text.
const asText = { ".cjs": "text" };

// Where the order is free, the plugin comes first: it must put itself last.
const builds = {
  async vite() {
    const { build } = await import("vite");
    const { default: vue } = await import("@vitejs/plugin-vue");
    await build({
      plugins: [plugin, vue()],
      logLevel: "warn",
      build: {
        ssr: input,
        outDir: "out",
        sourcemap: true,
        rolldownOptions: {
          external,
          moduleTypes: asText,
          output: { format: "cjs", entryFileNames: "main.cjs" },
        },
      },
    });
  },
  async rollup() {
    const { rollup } = await import("rollup");
    const { default: esbuild } = await import("rollup-plugin-esbuild");
    const text = {
      name: "text",
      transform: (code, id) =>
        id.endsWith(".cjs") ? `export default ${JSON.stringify(code)}` : null,
    };
    await (await rollup({ input, external, plugins: [plugin, text, esbuild()] })).write(output);
  },
  async rolldown() {
    const { build } = await import("rolldown");
    await build({ input, external, moduleTypes: asText, plugins: [plugin], output });
  },
  async esbuild() {
    const { build } = await import("esbuild");
    const { file: outfile, ...rest } = output;
    await build({
      entryPoints: [input],
      bundle: true,
      loader: asText,
      external,
      plugins: [plugin],
      outfile,
      ...rest,
    });
  },
  async webpack() {
    const { default: webpack } = await import("webpack");
    const { VueLoaderPlugin } = await import("vue-loader");
    const compiler = webpack({
      mode: "production",
      target: "node",
      entry: input,
      devtool: "source-map",
      externals: external,
      externalsType: "commonjs",
      output: { path: resolve("out"), filename: "main.cjs" },
      optimization: { minimize: false },
      plugins: [plugin, new VueLoaderPlugin()],
      module: {
        rules: [
          { test: /\.cjs$/, type: "asset/source" },
          { test: /\.vue$/, loader: "vue-loader" },
          { test: /\.ts$/, loader: "esbuild-loader", options: { loader: "ts", target: "es2022" } },
          { test: /\.jsx$/, loader: "esbuild-loader", options: { target: "es2022" } },
        ],
      },
    });
    const stats = await new Promise((done, fail) =>
      compiler.run((error, stats) => (error ? fail(error) : done(stats))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString());
  },
  bun: () =>
    Bun.build({
      entrypoints: [input],
      external,
      plugins: [plugin],
      loader: asText,
      target: "node",
      format: "cjs",
      sourcemap: "linked",
      outdir: "out",
      naming: "main.cjs",
    }),
};

await builds[bundler]();
