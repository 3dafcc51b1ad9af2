// Bun tells a plugin how an import is to be loaded when it resolves it, but not when it loads it.
// This remembers, and keeps from unplugin whatever is not loaded as a script.
import { isScriptLoader } from "./scripts.js";

declare const Bun: { resolveSync(specifier: string, from: string): string };

interface Import {
  readonly path: string;
  readonly resolveDir: string;
  readonly with?: { readonly type?: string };
}

type Load = (request: { readonly path: string; readonly loader: string }) => unknown;

interface Build {
  readonly config?: object;
  onResolve(options: { filter: RegExp }, see: (request: Import) => undefined): void;
  onLoad(options: object, load: Load): void;
}

export interface BunPlugin {
  readonly name: string;
  setup(build: Build): unknown;
}

function fileOf({ path, resolveDir }: Import): string | undefined {
  try {
    return Bun.resolveSync(path, resolveDir);
  } catch {
    // Another plugin will resolve it, or else Bun will report it.
    return undefined;
  }
}

export const forBunScripts = (plugin: BunPlugin): BunPlugin => ({
  name: plugin.name,
  setup(build) {
    if (!build.config) throw new Error("compile.bun() works in Bun.build, not in Bun.plugin");
    const typed = new Set<string | undefined>();
    build.onResolve({ filter: /./ }, (request) => {
      if (request.with?.type) typed.add(fileOf(request));
    });
    return plugin.setup({
      ...build,
      onLoad: (options, load) =>
        build.onLoad(options, (request) =>
          isScriptLoader(request.loader) && !typed.has(request.path) ? load(request) : undefined,
        ),
    });
  },
});
