import type { Fields } from "../plain/fields.js";
import { kindOf, quote } from "../plain/kinds.js";
import { READS_PER_MEMO } from "./contents.js";
import { Draft } from "./draft.js";
import { cycleError, noKeyError } from "./key-errors.js";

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
  const rootKind = kindOf(value);
  if (!rootKind) return primitiveKey(value, undefined);

  // The key of each remembered part, or `undefined` until it is finished.
  let known: Map<unknown, string | undefined> | undefined;
  let reads = 0;
  // Each cast here holds since only an object has a kind.
  let draft = new Draft(value as Fields, rootKind, undefined);

  while (true) {
    if (draft.isComplete()) {
      const key = draft.finish();
      if (!draft.holder) return key;
      if (known?.has(draft.part)) known.set(draft.part, key);
      draft = draft.holder;
      draft.add(key);
      continue;
    }
    const part = draft.next();
    const kind = kindOf(part);
    if (!kind) {
      draft.add(primitiveKey(part, draft));
    } else if (known?.has(part)) {
      const key = known.get(part);
      if (key === undefined) throw cycleError(draft);
      draft.add(key);
    } else {
      draft = new Draft(part as Fields, kind, draft);
      reads += draft.cost;
      if (reads > READS_PER_MEMO) {
        known ??= new Map();
        known.set(part, undefined);
        reads = 0;
      }
    }
  }
}

function primitiveKey(part: unknown, holder: Draft | undefined): string {
  switch (typeof part) {
    case "string":
      return quote(part);
    case "bigint":
      return `${part}n`;
    case "number": // Both zeros are written as 0.
    case "boolean":
    case "undefined":
      return `${part}`;
    default:
      if (part === null) return "null";
      throw noKeyError(part, holder);
  }
}
