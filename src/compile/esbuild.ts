// A plugin that loads a file for esbuild must name its loader, and unplugin goes by the extension
// alone. This asks the build, and keeps from unplugin whatever is not loaded as a script.
import { isScriptLoader } from "./scripts.js";

interface Request {
  readonly path: string;
  readonly with?: { readonly type?: string };
}

type Load = (request: Request) => Promise<object | undefined>;

interface Build {
  readonly initialOptions: { readonly loader?: Record<string, string> };
  onLoad(options: { filter: RegExp; namespace?: string }, load: Load): void;
}

export interface EsbuildPlugin {
  readonly name: string;
  setup(build: Build): unknown;
}

function loaderOf({ initialOptions }: Build, path: string): string {
  // The longest extension wins, as `.worker.js` does over `.js`.
  const [chosen] = Object.entries(initialOptions.loader ?? {})
    .filter(([extension]) => path.endsWith(extension))
    .sort(([a], [b]) => b.length - a.length);
  return chosen?.[1] ?? path.replace(/.*\.[cm]?/, "");
}

export const forScripts = (plugin: EsbuildPlugin): EsbuildPlugin => ({
  name: plugin.name,
  setup: (build) =>
    plugin.setup({
      ...build,
      onLoad: (options, load) =>
        build.onLoad({ ...options, namespace: "file" }, async (request) => {
          const loader = loaderOf(build, request.path);
          if (request.with?.type || !isScriptLoader(loader)) return;
          const result = await load(request);
          return result && { ...result, loader };
        }),
    }),
});
