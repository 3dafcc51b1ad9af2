import { containerOf } from "./kinds.js";

/** A copy, one level deep, of a plain object, an array, a `Map` or a `Set`; or else `false`. */
export const shallowCopy = (part: unknown): object | false => {
  const kind = containerOf(part);
  // Each cast repeats what `kind` says. A spread defines a key `__proto__`
  // as the copy's own, so that a later assignment to it is harmless.
  return kind === "Object"
    ? Object.setPrototypeOf({ ...(part as object) }, Object.getPrototypeOf(part))
    : kind === "Array"
      ? (part as unknown[]).slice()
      : kind === "Map"
        ? new Map(part as Map<unknown, unknown>)
        : kind === "Set" && new Set(part as Set<unknown>);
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
    const fields = copy as Record<PropertyKey, unknown>; // An array or an object.
    for (const key of Array.isArray(copy) ? copy.keys() : Reflect.ownKeys(copy)) {
      if (fields[key]) fields[key] = swap(fields[key]);
    }
  }
};

/** A part's copy, which is used only if something in it changes, and the parts that hold it. */
type Visit = [copy: object, holders: unknown[]];

/**
 * Replaces each part of `root` for which `replace` gives a new object, and copies
 * whatever holds such a part, however indirectly. It reads each part once and uses
 * no recursion: a loop over a `Map` or a `Set` also visits what is added on the way.
 */
export const convert = (root: unknown, replace: (part: unknown) => object | false): unknown => {
  const top = [root];
  const seen = new Map<unknown, Visit>([[top, [top, []]]]);
  const changed = new Map<unknown, Visit>();

  for (const [holder, [holderCopy]] of seen) {
    swapParts(holderCopy, (part) => {
      if (!seen.get(part)?.[1].push(holder)) {
        const replacement = replace(part);
        const copy = replacement || shallowCopy(part);
        if (copy) seen.set(part, [copy, [holder]]);
        if (replacement) changed.set(part, seen.get(part) as Visit); // It has just been set.
      }
      return part;
    });
  }
  for (const [, [, holders]] of changed) {
    // Only a part that has been seen is named as a holder.
    for (const holder of holders) changed.set(holder, seen.get(holder) as Visit);
  }
  for (const [, [copy]] of changed) swapParts(copy, (part) => changed.get(part)?.[0] ?? part);
  return top[0];
};
