import { fieldKeys, isDense } from "../data/fields.js";
import { type Kind, type LiveValue, labelOf } from "../data/kinds.js";

/**
 * What makes a part equal to another: the same label, equal fields, and equal items.
 * A typed array has neither fields nor items here: it must also have the same numbers.
 */
export interface Contents {
  readonly label: string;
  /** The keys of its fields, in no order. */
  readonly keys: readonly PropertyKey[];
  /** What it holds without a key: a payload, an array's items, members, or `[key, value]` pairs. */
  readonly items: readonly unknown[];
}

const NONE: readonly never[] = [];

export function contentsOf(part: object, kind: Kind): Contents {
  const label = labelOf(part, kind);
  // Each cast repeats what the kind says.
  if (kind === "live") return { label, keys: NONE, items: [(part as LiveValue).data] };
  if (kind === "TypedArray") return { label, keys: NONE, items: NONE };
  if (kind === "Array" && isDense(part as unknown[])) {
    return { label, keys: NONE, items: part as unknown[] };
  }
  const items = isUnordered(kind) ? [...(part as Iterable<unknown>)] : NONE;
  return { label, keys: fieldKeys(part), items };
}

/** Whether the order of a part's items does not count. */
export const isUnordered = (kind: Kind): boolean => kind === "Map" || kind === "Set";

/**
 * To remember a part costs more than to read it, and only cycles and shared parts need it. So a
 * walk remembers one, the latest, each time that it has read this many. It never reads that one
 * again, which keeps its time linear.
 */
export const READS_PER_MEMO = 100;
