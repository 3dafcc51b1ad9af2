// What a flattened part may know of the parts beside it, with which it shares one object.

import { type Fields, has } from "./json.js";
import type { Run } from "./run.js";
import type { Shape } from "./shape.js";

/** What is flattened into the `object` at `depth`, beside the part that is being read. */
export interface Neighbours {
  readonly owns: Shape["owns"];
  readonly object: Fields;
  readonly depth: number;
  /** The keys that a part has passed over, trusting that another holds them. */
  readonly entrusted: string[];
  readonly outer: Neighbours | undefined;
}

/** All the keys of these lists, or `undefined` if one of them stands for any key. */
export const allKeys = (lists: readonly Shape["owns"][]): Shape["owns"] =>
  lists.includes(undefined) ? undefined : lists.flatMap((keys) => keys ?? []);

/** Runs `read` on a part of an object whose other parts have the keys `owns`. */
export const readBeside = (
  owns: Shape["owns"],
  { object, depth, entrusted }: Omit<Neighbours, "owns" | "outer">,
  run: Run,
  read: () => unknown,
): unknown => {
  const outer = run.neighbours;
  run.neighbours = { owns, object, depth, entrusted, outer };
  try {
    return read();
  } finally {
    run.neighbours = outer;
  }
};

const someNeighbour = (depth: number, run: Run, test: (each: Neighbours) => boolean): boolean => {
  for (let each = run.neighbours; each?.depth === depth; each = each.outer) {
    if (test(each)) return true;
  }
  return false;
};

/** Whether `key` may belong to a part that is flattened beside the one being read. */
export const neighbourMayOwn = (key: string, depth: number, run: Run): boolean =>
  someNeighbour(depth, run, ({ owns }) => owns?.includes(key) ?? true);

/** The same, for a key that is then passed over. The struct around checks that it is not lost. */
export const entrust = (key: string, depth: number, run: Run): boolean =>
  someNeighbour(depth, run, ({ owns, entrusted }) => {
    const mayOwn = owns?.includes(key) ?? true;
    if (mayOwn) entrusted.push(key);
    return mayOwn;
  });

/** As `neighbourMayOwn`, where a part that takes any key does not count. */
export const neighbourNames = (key: string, depth: number, run: Run): boolean =>
  someNeighbour(depth, run, ({ owns }) => owns?.includes(key) ?? false);

/**
 * The keys that other fields have taken, if they were `null`: `a`, where `{ b: 1 }` is left of
 * `{ a: null, b: 1 }`.
 */
export const takenNulls = (rest: Fields, depth: number, run: Run): string[] => {
  let whole = rest;
  for (let each = run.neighbours; each?.depth === depth; each = each.outer) whole = each.object;
  return Object.keys(whole).filter((key) => whole[key] === null && !has(rest, key));
};
