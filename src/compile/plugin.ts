import type { UnpluginOptions } from "unplugin";
import { forBunScripts } from "./bun-loads.js";
import { type BunBuild, mendMaps } from "./bun-maps.js";
import { forScripts } from "./esbuild.js";
import { fileFilter } from "./files.js";
import { loadPeers, type Peers } from "./peers.js";
import { isScript, type ModuleInfo, type TransformContext } from "./scripts.js";
import { type Rewritten, transform } from "./transform.js";
import type { CompileOptions, CompilePlugins } from "./types.js";

function define(peers: Peers, options: CompileOptions): UnpluginOptions {
  const { never, isChosen } = fileFilter(options, peers.picomatch);
  let forBun: Map<string, Rewritten> | undefined;
  // It runs last, so that the compilers of Vue, Solid and React see the code as it was written.
  const hook = {
    order: "post",
    filter: { id: { exclude: never } },
    handler(this: unknown, source: string, id: string, info?: ModuleInfo) {
      // unplugin's type for it has none of webpack's own members.
      if (!isScript(this as TransformContext | undefined, info)) return;
      const output = transform(peers, source, id);
      if (output) forBun?.set(id, output);
      return output;
    },
  };
  return {
    name: "iron-enum",
    enforce: "post",
    transformInclude: isChosen,
    transform: hook,
    bun: {
      setup(build: BunBuild) {
        // One plugin may serve several builds at once.
        forBun ??= new Map();
        mendMaps(build, forBun, peers.remap);
      },
    },
  };
}

const pluginFor =
  <Bundler extends keyof CompilePlugins>(bundler: Bundler) =>
  (options: CompileOptions = {}): ReturnType<CompilePlugins[Bundler]> => {
    const peers = loadPeers(import.meta.url);
    const definition = define(peers, options);
    // The public types say only what each bundler demands of a plugin.
    const plugin = peers.unplugin.createUnplugin(() => definition)[bundler](undefined) as never;
    if (bundler === "bun") return forBunScripts(plugin) as never;
    return bundler === "esbuild" ? (forScripts(plugin) as never) : plugin;
  };

/**
 * A bundler plugin that turns each `match` whose arms are written in place into
 * branches. It needs `unplugin`, `oxc-parser` and `magic-string`.
 *
 * @example
 * ```ts
 * const config = { plugins: [compile.vite({ include: ["src/interpreter/**"] })] };
 * config.plugins[0]?.name; // => "iron-enum"
 * ```
 */
export const compile: CompilePlugins = {
  vite: /* @__PURE__ */ pluginFor("vite"),
  rollup: /* @__PURE__ */ pluginFor("rollup"),
  rolldown: /* @__PURE__ */ pluginFor("rolldown"),
  esbuild: /* @__PURE__ */ pluginFor("esbuild"),
  webpack: /* @__PURE__ */ pluginFor("webpack"),
  bun: /* @__PURE__ */ pluginFor("bun"),
};
