import { type Copy, shallowCopy } from "./kinds.js";

export type Fields = Record<PropertyKey, unknown>;

/** Puts what `swap` gives in place of each thing that `copy` holds, and keeps their order. */
const swapParts = (copy: unknown, swap: (part: unknown) => unknown): void => {
  if (copy instanceof Map) {
    for (const entry of [...copy]) {
      copy.delete(entry[0]);
      copy.set(...(entry.map(swap) as [unknown, unknown])); // It keeps its length.
    }
  } else if (copy instanceof Set) {
    for (const entry of [...copy]) {
      copy.delete(entry);
      copy.add(swap(entry));
    }
  } else {
    // What is left is an array or an object.
    for (const entry of Array.isArray(copy) ? copy.keys() : Reflect.ownKeys(copy as Fields)) {
      (copy as Fields)[entry] &&= swap((copy as Fields)[entry]);
    }
  }
};

/**
 * Replaces each part of `root` for which `replace` gives a new object, and copies
 * whatever holds such a part, however indirectly. It reads each part once and uses
 * no recursion: a loop over a `Map` also visits what is added on the way.
 */
export const convert = (root: unknown, replace: (copy: Copy, part: unknown) => Copy): unknown => {
  // Every container has a copy, which is used only if something in it changes.
  const copies = new Map<unknown, unknown>();
  const holders = new Map<unknown, unknown[]>();
  const changed = new Map<unknown, unknown>();

  const visit = (part: unknown, holder: unknown): unknown => {
    if (!holders.get(part)?.push(holder)) {
      const copy = shallowCopy(part);
      const replacement = replace(copy, part);
      if (replacement) changed.set(part, replacement);
      if (replacement || copy) {
        copies.set(part, replacement || copy);
        holders.set(part, [holder]);
      }
    }
    return part;
  };

  visit(root, root);
  for (const [holder, copy] of copies) swapParts(copy, (part) => visit(part, holder));
  for (const [part] of changed) {
    // Whatever has a copy has its holders too.
    for (const holder of holders.get(part) as unknown[]) changed.set(holder, copies.get(holder));
  }
  for (const [, copy] of changed) swapParts(copy, (part) => changed.get(part) ?? part);
  return changed.get(root) ?? root;
};
