// A field such as `line2` may be `line_2` in Rust. An object that has that rival key in place of the
// field's own is refused, since the value would be lost, unless something else may have written it.

import { has } from "../core/json.js";
import { type Fields, type Neighbours, type Run, refuseAt, type Shape } from "../core/shape.js";
import type { Field } from "./fields.js";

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

/** The keys that were `null` in the object, and that other fields have taken out of `rest`. */
export const takenNulls = (rest: Fields, depth: number, run: Run): string[] => {
  let whole = rest;
  for (let each = run.neighbours; each?.depth === depth; each = each.outer) whole = each.object;
  return Object.keys(whole).filter((key) => whole[key] === null && !has(rest, key));
};

/** Checks the `object` at `depth`, which lacks the field. */
export const checkRivals = (field: Field, object: Fields, depth: number, run: Run): unknown => {
  const rivals = field.rivals.filter((key) => has(object, key));
  const rival = rivals.find((key) => !neighbourMayOwn(key, depth, run));
  if (rival === undefined) {
    run.hasPassedRival ||= rivals.length > 0;
    return object;
  }
  const advice = `if Rust spells it so, write rename: { ${field.name}: "${rival}" }`;
  return refuseAt(
    run,
    rival,
    () => `Found '${rival}' in place of the field '${field.key}': ${advice}`,
  );
};
