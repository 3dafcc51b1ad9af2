import { type Fields, fieldKeys, hasField, shallowCopy } from "../data/fields.js";
import { type Kind, kindOf, labelOf } from "../data/kinds.js";

/** Below this depth, as in TanStack Query, data counts as changed. It keeps the stack safe. */
const MAX_DEPTH = 500;

/** A longer typed array counts as changed. To look for further fields lists all of its indices. */
const MAX_TYPED_LENGTH = 10_000;

/** Gives what to keep of two parts that stand in the same place, one level further down. */
type Share = (before: unknown, after: unknown) => unknown;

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
  // The answer for each pair, so that shared parts are compared once.
  const answers = new Map<unknown, Map<unknown, unknown>>();
  let depth = 0;

  const share: Share = (before, after) => {
    if (before === after || depth > MAX_DEPTH) return after;
    const kind = kindOf(after);
    if (!kind || kind !== kindOf(before)) return after;

    const known = answers.get(after) ?? new Map<unknown, unknown>();
    if (known.has(before)) return known.get(before);
    // A cycle that leads back here finds this answer, and so counts as changed.
    answers.set(after, known.set(before, after));
    depth++;
    const answer = shareAlike(before as Fields, after as Fields, kind, share); // Both have a kind.
    depth--;
    known.set(before, answer);
    return answer;
  };

  return share(previous, next);
}

function shareAlike(before: Fields, after: Fields, kind: Kind, share: Share): unknown {
  if (kind === "live" || kind === "Object" || kind === "Array") {
    const isAlike = labelOf(before, kind) === labelOf(after, kind);
    // Arrays of different lengths still share their items.
    if (!isAlike && kind !== "Array") return after;
    const copy = shallowCopy(after, kind);
    const { isSame, isShared } = shareFields(before, copy, share);
    if (isAlike && isSame) return before;
    return isShared ? copy : after;
  }
  // The other kinds are kept whole or not at all: a `Map` finds a key by its identity.
  if (labelOf(before, kind) !== labelOf(after, kind)) return after;
  if (kind === "TypedArray" && Number(after.length) > MAX_TYPED_LENGTH) return after;
  if (kind === "Map" || kind === "Set") {
    const members = membersOf(before);
    if (share(members, membersOf(after)) !== members) return after;
  }
  return shareFields(before, { ...after }, share).isSame ? before : after;
}

// Only a `Map` or a `Set` is given.
const membersOf = (part: object): unknown[] => [...(part as Iterable<unknown>)];

/** Puts the parts of `before` into `copy`. Tells whether all of its fields are such, and any. */
function shareFields(before: Fields, copy: Fields, share: Share) {
  const keys = fieldKeys(copy);
  let isSame = keys.length === fieldKeys(before).length;
  let isShared = false;
  for (const key of keys) {
    if (!hasField(before, key)) {
      isSame = false;
      continue;
    }
    const old = before[key];
    const kept = share(old, copy[key]);
    if (!Object.is(kept, old)) isSame = false;
    if (!Object.is(kept, copy[key])) isShared = true;
    copy[key] = kept;
  }
  return { isSame, isShared };
}
