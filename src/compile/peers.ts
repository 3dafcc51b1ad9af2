import { createRequire } from "node:module";

export interface Peers {
  unplugin: typeof import("unplugin");
  "oxc-parser": typeof import("oxc-parser");
  "magic-string": typeof import("magic-string");
}

/** Loads the peers as the file `from` sees them. It is synchronous, as a bundler's config is. */
export function loadPeers(from: string): Peers {
  const load = createRequire(from);
  const names = ["unplugin", "oxc-parser", "magic-string"];
  const missing = names.filter((name) => {
    try {
      return !load.resolve(name);
    } catch {
      return true;
    }
  });
  if (missing.length > 0) {
    throw new Error(
      `iron-enum/compile needs ${missing.join(", ")}. Run: npm install --save-dev ${missing.join(" ")}`,
    );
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
