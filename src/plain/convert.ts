import { containerOf } from "./kinds.js";

type Fields = Record<PropertyKey, unknown>;

/** A copy, one level deep, of a plain object, an array, a `Map` or a `Set`. */
export const shallowCopy = (part: unknown): object | undefined => {
  const kind = containerOf(part);
  // Each cast repeats what `kind` says.
  if (kind === "Array") return (part as unknown[]).slice();
  if (kind === "Map") return new Map(part as Map<unknown, unknown>);
  if (kind === "Set") return new Set(part as Set<unknown>);
  // A spread defines a key `__proto__` as its own, so that later assignments to it are harmless.
  if (kind === "Object")
    return Object.setPrototypeOf({ ...(part as object) }, Object.getPrototypeOf(part));
  return undefined;
};

/** Puts what `swap` gives in place of each thing that `copy` holds. */
const swapParts = (copy: object, swap: (part: unknown) => unknown): void => {
  if (copy instanceof Map || copy instanceof Set) {
    const entries = [...copy.entries()];
    copy.clear();
    for (const [key, part] of entries) {
      if (copy instanceof Map) copy.set(swap(key), swap(part));
      else copy.add(swap(part));
    }
  } else {
    const fields = copy as Fields; // An array or an object: either is read by key.
    const swapAt = (key: PropertyKey): void => {
      fields[key] = swap(fields[key]);
    };
    if (Array.isArray(copy)) copy.forEach((_, index) => void swapAt(index));
    else Reflect.ownKeys(copy).forEach(swapAt);
  }
};

/**
 * Replaces each part of `root` for which `replace` gives a new object, and copies
 * whatever holds such a part, however indirectly. It reads each part once and uses
 * no recursion: a loop over a `Map` or a `Set` also visits what is added on the way.
 */
export const convert = (root: unknown, replace: (part: unknown) => object | false): unknown => {
  const seen = new Map<unknown, [copy: object, ...holders: unknown[]]>();
  const changed = new Set<unknown>();
  const top = [root];
  seen.set(top, [top]);

  for (const [holder, [holderCopy]] of seen) {
    swapParts(holderCopy, (part) => {
      if (!seen.get(part)?.push(holder)) {
        const replacement = replace(part);
        const copy = replacement || shallowCopy(part);
        if (copy) seen.set(part, [copy, holder]);
        if (replacement) changed.add(part);
      }
      return part;
    });
  }
  // All that has changed has been seen.
  const visitOf = (part: unknown) => seen.get(part) as [object, ...unknown[]];
  for (const part of changed) for (const holder of visitOf(part).slice(1)) changed.add(holder);
  for (const part of changed) {
    swapParts(visitOf(part)[0], (inner) => (changed.has(inner) ? visitOf(inner)[0] : inner));
  }
  return top[0];
};
