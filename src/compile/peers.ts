import { createRequire } from "node:module";

export interface Peers {
  unplugin: typeof import("unplugin");
  "oxc-parser": typeof import("oxc-parser");
  "magic-string": typeof import("magic-string");
}

// Checked here, and named only in `peerDependenciesMeta`. A range in package.json would slow every
// install, and fail that of a project with an older version, even if it never uses the plugin.
export const oldest = { unplugin: "3.8.0", "oxc-parser": "0.163.0", "magic-string": "0.30.21" };

/** Loads the peers as the file `from` sees them. It is synchronous, as a bundler's config is. */
export function loadPeers(from: string): Peers {
  const load = createRequire(from);
  const names = Object.keys(oldest);
  const missing = names.filter((name) => {
    try {
      return !load.resolve(`${name}/package.json`);
    } catch {
      return true;
    }
  });
  if (missing.length > 0) {
    throw new Error(
      `iron-enum/compile needs ${missing.join(", ")}. Run: npm install --save-dev ${missing.join(" ")}`,
    );
  }
  for (const [name, needed] of Object.entries(oldest)) {
    // `require` has no types.
    const { version } = load(`${name}/package.json`) as { version: string };
    if (version.localeCompare(needed, "en", { numeric: true }) < 0) {
      throw new Error(
        `iron-enum/compile needs ${name} ${needed} or later, not ${version}. Run: npm install --save-dev ${name}@latest`,
      );
    }
  }
  // `require` has no types.
  return Object.fromEntries(names.map((name) => [name, load(name)])) as never;
}

export type Remap = (
  map: string,
  innerMapOf: (source: string, context: { depth: number }) => object | undefined,
) => object;

/** Loads the library with which unplugin itself joins source maps. */
export function loadRemap(from: string): Remap {
  // `require` has no types.
  return createRequire(createRequire(from).resolve("unplugin"))("@jridgewell/remapping") as Remap;
}
