// The fields of a part are its own enumerable properties, those with symbols as keys included.
// An array's items are fields too. An array, a `Map`, a `Set` or a `Date` may have further ones.
import type { Kind } from "./kinds.js";

export type Fields = Record<PropertyKey, unknown>;

export const hasField = (part: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(part, key);

export function fieldKeys(part: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(part);
  const symbols = symbolKeys(part);
  return symbols.length === 0 ? keys : keys.concat(symbols);
}

function symbolKeys(part: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(part);
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => hasField(part, symbol));
}

/** Up to here `Object.keys` is faster than `Object.values`, though it makes a string of each index. */
const FEW_ITEMS = 8;

/**
 * Whether an array has no holes and no further fields. A loop over its indices then meets all of
 * it, and is far faster than one over its keys. Of a sparse array, such a loop could take minutes.
 */
export function isDense(array: readonly unknown[]): boolean {
  const fields = array.length > FEW_ITEMS ? Object.values(array) : Object.keys(array);
  if (fields.length !== array.length) return false;
  // A hole and a further field would cancel out in that count.
  for (let index = 0; index < array.length; index++) {
    if (!(index in array)) return false;
  }
  return symbolKeys(array).length === 0;
}

/** A copy, one level deep, of a part that can hold others. */
export function shallowCopy(part: object, kind: Exclude<Kind, "Date" | "TypedArray">): Fields {
  const prototype = Object.getPrototypeOf(part);
  // Each cast repeats what the kind says.
  switch (kind) {
    case "live":
    case "Object":
      // A spread defines a key `__proto__` as the copy's own, so assigning to it is harmless.
      return prototype === Object.prototype ? { ...part } : { __proto__: prototype, ...part };
    case "Array":
      return Object.assign(withFields([], part), { length: (part as unknown[]).length });
    case "Map":
      return withFields(new Map(part as Map<unknown, unknown>), part);
    case "Set":
      return withFields(new Set(part as Set<unknown>), part);
  }
}

/** Like `Object.assign`, but a key such as `__proto__` or `size` meets no inherited accessor. */
function withFields(copy: object, source: object): Fields {
  for (const key of fieldKeys(source)) {
    const value = Reflect.get(source, key);
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return copy as Fields;
}
