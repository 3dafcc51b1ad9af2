import type { SourceMap } from "magic-string";
import { rewrite } from "./branches.js";
import { mayHaveArms } from "./candidates.js";
import { Comments } from "./comments.js";
import { languageOf } from "./files.js";
import { print } from "./output.js";
import type { Peers } from "./peers.js";
import { Plan } from "./plan.js";
import { findSites } from "./sites.js";
import { survey } from "./survey.js";

export interface Rewritten {
  code: string;
  map: SourceMap;
}

/** Rewrites one file, or returns nothing if it is to stay as it is. */
export function transform(peers: Peers, source: string, id: string): Rewritten | undefined {
  if (!mayHaveArms(source)) return;
  const parsed = peers["oxc-parser"].parseSync(id, source, {
    lang: languageOf(id),
    sourceType: "module",
  });
  // The bundler reports a syntax error better, and may know syntax that this parser does not.
  if (parsed.errors.length > 0) return;
  const file = survey(parsed.program);
  if (!file) return;
  const comments = new Comments(source, parsed.comments);
  const sites = findSites(parsed.program, file, comments);
  if (sites.length === 0) return;

  const plan = new Plan(source, sites, comments, file.allowsLet);
  const { code, mappings } = print(source, rewrite(plan, sites));
  const map = { sources: [id], sourcesContent: [source], names: [], mappings };
  return { code, map: new peers["magic-string"].SourceMap(map) };
}
