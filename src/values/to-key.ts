import type { Fields } from "../data/fields.js";
import { type Kind, kindOf, type LiveValue, labelOf, quote } from "../data/kinds.js";
import { READS_PER_MEMO } from "./contents.js";
import { Draft } from "./draft.js";
import { checkLength, noKeyError, refuseCycle } from "./key-errors.js";

/**
 * Returns a string for a `Map`, a `Set`, a cache or a list's `key`. Two things
 * have the same key just when `equals` is true of them. The text is not a
 * stored format: another release may write another.
 *
 * @throws On a function, a symbol, a class instance or a cycle, and where the
 * key would have more than 50 million characters.
 * @example
 * ```ts
 * const names = new Map([[toKey(Some({ x: 1, y: 2 })), "home"]]);
 * names.get(toKey(Some({ y: 2, x: 1 }))); // => "home"
 * ```
 */
export function toKey(value: unknown): string {
  let known: Map<unknown, string> | undefined;
  let reads = 0;
  let nextMemo = READS_PER_MEMO;
  let nextSearch = READS_PER_MEMO;
  let draft: Draft | undefined;
  let part = value;

  while (true) {
    const kind = kindOf(part);
    let key = kind ? (shortKey(part as object, kind) ?? known?.get(part)) : primitiveKey(part);
    if (key === undefined) {
      if (!kind) throw noKeyError(part, draft);
      draft = new Draft(part as Fields, kind, draft);
      reads += draft.cost;
      if (reads > nextMemo && !draft.isEntry()) {
        draft.isRemembered = true;
        nextMemo = reads + READS_PER_MEMO;
      }
      // A walk never leaves a cycle, so it is enough to look each time that the work has doubled.
      if (reads > nextSearch) {
        refuseCycle(draft);
        nextSearch = 2 * reads;
      }
    } else if (draft) draft.add(key);
    else {
      checkLength(key.length, undefined);
      return key;
    }

    while (draft.isComplete()) {
      key = draft.finish();
      if (draft.isRemembered) {
        known ??= new Map();
        known.set(draft.part, key);
      }
      draft = draft.holder;
      if (!draft) return key;
      draft.add(key);
    }
    part = draft.next();
  }
}

/** The commonest value, one whose payload is a primitive, needs no draft. */
function shortKey(part: object, kind: Kind): string | undefined {
  if (kind !== "live") return undefined;
  const payload = primitiveKey((part as LiveValue).data);
  return payload && `${labelOf(part, kind)}=${payload}`;
}

function primitiveKey(part: unknown): string | undefined {
  switch (typeof part) {
    case "string":
      return quote(part);
    case "bigint":
      return `${part}n`;
    case "number": // Both zeros are written as 0.
    case "boolean":
      return `${part}`;
    case "undefined":
      return "_";
    default:
      return part === null ? "null" : undefined;
  }
}
