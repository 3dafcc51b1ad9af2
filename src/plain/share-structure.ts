import type { Fields } from "./convert.js";
import { familyOf, isLive, shallowCopy } from "./kinds.js";

/** Below this depth, as in TanStack Query, data counts as changed. It keeps the stack safe. */
const MAX_DEPTH = 500;

/** Only two parts of the same kind can be equal. A class instance has none. */
const kindOf = (part: unknown): unknown => {
  if (isLive(part)) return `${familyOf(part)}.${part.tag}`;
  if (part instanceof Date) return Date;
  const copy = shallowCopy(part);
  return copy && ([Array, Map, Set].find((kind) => copy instanceof kind) ?? Object);
};

/**
 * Returns `next`, with the part of `previous` in place of each part that equals
 * it: `previous` itself, if all is equal. It is TanStack Query's
 * `structuralSharing` for data with live values, `Date`s, `Map`s and `Set`s.
 *
 * @example
 * ```ts
 * const previous = { user: Some({ name: "ada" }), visits: 1 };
 * shareStructure(previous, { user: Some({ name: "ada" }), visits: 2 }).user === previous.user; // => true
 * ```
 */
export function shareStructure<T>(previous: unknown, next: T): T;
export function shareStructure(previous: unknown, next: unknown): unknown {
  // The answer for each pair, so that shared parts are compared once and a cycle ends.
  const answers = new Map<unknown, Map<unknown, unknown>>();

  const share = (before: unknown, after: unknown, depth: number): unknown => {
    if (before === after || typeof after !== "object" || depth > MAX_DEPTH) return after;
    const known = answers.get(after) ?? new Map<unknown, unknown>();
    if (!known.has(before)) {
      answers.set(after, known.set(before, after));
      // Nothing is read from the two unless they are of one kind, and only objects have one.
      known.set(before, shareAlike(before as Fields, after as Fields, depth + 1));
    }
    return known.get(before);
  };

  const shareAlike = (before: Fields, after: Fields, depth: number): unknown => {
    const kind = kindOf(after);
    if (!kind || kind !== kindOf(before)) return after;
    if (kind === Date) return Object.is(Number(before), Number(after)) ? before : after;
    if (kind === Map || kind === Set) {
      // All or nothing, since a key is found by its identity. Both are iterable, by their kind.
      const [old, fresh] = [before, after].map((part) => [...(part as never as unknown[])]);
      return share(old, fresh, depth) === old ? before : after;
    }
    const copy = isLive(after)
      ? Object.assign(Object.create(Object.getPrototypeOf(after)), after)
      : shallowCopy(after);
    const keys = Reflect.ownKeys(copy);
    let isEqual = keys.length === Reflect.ownKeys(before).length;
    let isShared = false;
    for (const key of keys) {
      const had = Object.hasOwn(before, key);
      const [old, fresh] = [had ? before[key] : undefined, copy[key]];
      copy[key] = share(old, fresh, depth);
      isEqual &&= had && Object.is(copy[key], old);
      isShared ||= !Object.is(copy[key], fresh);
    }
    return isEqual ? before : isShared ? copy : after;
  };

  return share(previous, next, 0);
}
