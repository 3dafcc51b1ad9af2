import type { SourceMap } from "magic-string";
import { rewrite } from "./branches.js";
import { languageOf } from "./files.js";
import { print } from "./output.js";
import type { Peers } from "./peers.js";
import { findSites } from "./sites.js";

export interface Rewritten {
  code: string;
  map: SourceMap;
}

/** Rewrites one file, or returns nothing if it is to stay as it is. */
export function transform(peers: Peers, source: string, id: string): Rewritten | undefined {
  if (!/\bmatch(?:Exhaustive)?\b/.test(source)) return;
  const parsed = peers["oxc-parser"].parseSync(id, source, {
    lang: languageOf(id),
    sourceType: "module",
  });
  // The bundler reports a syntax error better, and may know syntax that this parser does not.
  if (parsed.errors.length > 0) return;
  const sites = findSites(parsed.program);
  if (sites.length === 0) return;

  const { code, mappings } = print(source, rewrite(source, sites));
  const map = { sources: [id], sourcesContent: [source], names: [], mappings };
  return { code, map: new peers["magic-string"].SourceMap(map) };
}
