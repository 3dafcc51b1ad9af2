import { createRequire } from "node:module";

export type Picomatch = (globs: string[], options: { dot: boolean }) => (path: string) => boolean;

export type Remap = (
  map: string,
  innerMapOf: (source: string, context: { depth: number }) => object | undefined,
) => object;

export interface Peers {
  unplugin: typeof import("unplugin");
  "oxc-parser": typeof import("oxc-parser");
  "magic-string": typeof import("magic-string");
  // The libraries with which unplugin itself reads globs and joins source maps.
  picomatch: Picomatch;
  remap: Remap;
}

// Checked here, and named only in `peerDependenciesMeta`. A range in package.json would slow every
// install, and fail that of a project with an older version, even if it never uses the plugin.
export const oldest = { unplugin: "3.8.0", "oxc-parser": "0.163.0", "magic-string": "0.30.21" };

function isInstalled(name: string, from: string): boolean {
  try {
    createRequire(from).resolve(`${name}/package.json`);
    return true;
  } catch {
    return false;
  }
}

/** Loads the peers as the file `from` sees them. It is synchronous, as a bundler's config is. */
export function loadPeers(from: string): Peers {
  const missing = Object.keys(oldest).filter((name) => !isInstalled(name, from));
  if (missing.length > 0) {
    throw new Error(
      `iron-enum/compile needs ${missing.join(", ")}. Run: npm install --save-dev ${missing.join(" ")}`,
    );
  }
  const load = createRequire(from);
  for (const [name, needed] of Object.entries(oldest)) {
    const { version } = load<{ version: string }>(`${name}/package.json`);
    if (version.localeCompare(needed, "en", { numeric: true }) < 0) {
      throw new Error(
        `iron-enum/compile needs ${name} ${needed} or later, not ${version}. Run: npm install --save-dev ${name}@latest`,
      );
    }
  }
  const loadForUnplugin = createRequire(load.resolve("unplugin"));
  return {
    unplugin: load("unplugin"),
    "oxc-parser": load("oxc-parser"),
    "magic-string": load("magic-string"),
    picomatch: loadForUnplugin("picomatch"),
    remap: loadForUnplugin("@jridgewell/remapping"),
  };
}
