// Equality where members have no order, so that a walk side by side would have to guess partners.

import { type Kind, labelOf } from "../data/kinds.js";
import { clip } from "../enum/show.js";
import { isUnordered } from "./contents.js";
import { Graph, type Pair } from "./graph.js";
import { staysPaired } from "./partition.js";

/**
 * Tells whether each of these pairs is equal. After an immutable update, the two sides share most
 * of their parts. So it first tries to prove either answer without reading those.
 */
export function allEqual(pairs: readonly Pair[]): boolean {
  // If the pairs are equal though a shared part equals only itself, they are equal.
  const unshared: [object, Kind][] = [];
  let hasShared = false;
  const strict = staysPaired(
    new Graph(pairs, (part, kind, isShared) => {
      if (isShared) hasShared = true;
      else unshared.push([part, kind]);
      return isShared ? part : undefined;
    }),
  );
  if (strict || !hasShared) return strict;

  // If they differ though some parts count by their outlines alone, they differ. Equal parts must
  // be treated alike, so a shared part is read too if it has the outline of an unshared one.
  const toRead = new Set(unshared.map(([part, kind]) => outlineOf(part, kind)));
  const lenient = staysPaired(
    new Graph(pairs, (part, kind) => {
      const outline = outlineOf(part, kind);
      return toRead.has(outline) ? undefined : outline;
    }),
  );
  return lenient && staysPaired(new Graph(pairs));
}

/** What equal parts have in common, short of what they hold: `{ y: 1, x: 2 }` gives `{x,y}`. */
function outlineOf(part: object, kind: Kind): string {
  if (kind === "Object") return clip(`{${Object.keys(part).sort()}}`);
  const { size } = part as { size?: number }; // Only that of a `Map` or a `Set` is used.
  return clip(labelOf(part, kind) + (isUnordered(kind) ? size : ""));
}
