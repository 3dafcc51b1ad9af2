import { show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";
import { some } from "./option-value.js";
import { err, ok } from "./result-value.js";

/**
 * A tuple, array, record or iterable, taken apart. A record's keys and values are read
 * together and once, so that a later change to it cannot put a value under another key.
 */
export interface Parts {
  readonly items: Iterable<Tagged>;
  /** A record's keys, in the order of `items`. */
  readonly keys?: readonly PropertyKey[];
}

// The cast is for reading a property that may be absent.
const isIterable = (input: object): input is Iterable<Tagged> =>
  Boolean((input as Partial<Iterable<Tagged>> | undefined)?.[Symbol.iterator]);

/** Tells what a collection may hold. */
export type IsItem = (value: Tagged | undefined) => boolean;

export const isResult: IsItem = (value) => value?.tag === "Ok" || value?.tag === "Err";
const isOption: IsItem = (value) => value?.tag === "Some" || value?.tag === "None";

/**
 * A record's fields, and the items that it inherits, such as those of a class's getters. Its
 * type has those too. What else it inherits is private, or its type would have been refused.
 */
const fieldsOf = (input: object, isItem: IsItem): Record<PropertyKey, Tagged> => {
  const fields = { ...input };
  let above: object | null = Object.getPrototypeOf(input);
  if (above === Object.prototype) return fields;
  const inherited = new Set<PropertyKey>();
  for (; above && above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    for (const key of Reflect.ownKeys(above)) if (!Object.hasOwn(fields, key)) inherited.add(key);
  }
  const entries = Array.from(inherited, (key) => [key, Reflect.get(input, key)]);
  return { ...fields, ...Object.fromEntries(entries.filter(([, value]) => isItem(value))) };
};

export const partsOf = (input: object, isItem = isResult): Parts => {
  if (isIterable(input)) return { items: input };
  // A promise or an async generator has no own keys, and would pass for an empty record.
  const kind = Object.prototype.toString.call(input);
  if (kind !== "[object Object]") throw new Error(`Expected an iterable or a record, got ${kind}`);
  const record = fieldsOf(input, isItem);
  const keys = Reflect.ownKeys(record);
  // Each key is the record's own.
  return { items: keys.map((key) => record[key] as Tagged), keys };
};

/** Puts `values` in the shape that `parts` came from. `fromEntries` keeps `__proto__` a plain key. */
export const reshape = ({ keys }: Parts, values: unknown[]): object =>
  keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values;

const expectTag = (item: Tagged | undefined, hit: string, miss: string): Tagged => {
  if (item?.tag === miss) return item;
  throw new Error(`Expected each item to be ${hit} or ${miss}, got ${show(item)}`);
};

/** The payloads if every item has the tag `hit`, or else the first item with the tag `miss`. */
const payloadsOrMiss = ({ items }: Parts, hit: string, miss: string): unknown[] | Tagged => {
  const payloads = new Array<unknown>(Array.isArray(items) ? items.length : 0);
  let index = 0;
  for (const item of items) {
    if (item?.tag !== hit) return expectTag(item, hit, miss);
    payloads[index++] = item.data;
  }
  return payloads;
};

export const allOk = (input: object): unknown => {
  const parts = partsOf(input);
  const found = payloadsOrMiss(parts, "Ok", "Err");
  return Array.isArray(found) ? ok(reshape(parts, found)) : found;
};

export const allSome = (input: object): unknown => {
  const parts = partsOf(input, isOption);
  const found = payloadsOrMiss(parts, "Some", "None");
  return Array.isArray(found) ? some(reshape(parts, found)) : found;
};

export const any = (input: object): unknown => {
  const found = payloadsOrMiss(partsOf(input), "Err", "Ok");
  return Array.isArray(found) ? err(found) : found;
};

export const partition = (input: object): [values: unknown[], errors: unknown[]] => {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const item of partsOf(input).items) {
    if (item?.tag === "Ok") values.push(item.data);
    else errors.push(expectTag(item, "Ok", "Err").data);
  }
  return [values, errors];
};

export const validate = (input: object): unknown => {
  const parts = partsOf(input);
  const [values, errors] = partition(parts.items);
  return errors.length > 0 ? err(errors) : ok(reshape(parts, values));
};
