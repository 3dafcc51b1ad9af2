import { show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";
import { some } from "./option-value.js";
import { err, ok } from "./result-value.js";

// The cast is for reading a property that may be absent.
const isIterable = (input: object): input is Iterable<Tagged> =>
  !!(input as Partial<Iterable<Tagged>> | undefined)?.[Symbol.iterator];

/** The items of an iterable, or the values of a record. */
export const itemsOf = (input: object): Iterable<Tagged> => {
  if (isIterable(input)) return input;
  // A promise or an async generator has no own keys, and would pass for an empty record.
  const kind = {}.toString.call(input);
  if (kind === "[object Object]") return Object.values(input);
  throw new Error(`Expected an iterable or a record, got ${kind}`);
};

/** Puts `items` in the shape of `input`. `fromEntries` keeps `__proto__` a plain key. */
export const reshape = (input: object, items: unknown[]): object =>
  isIterable(input)
    ? items
    : Object.fromEntries(Object.keys(input).map((key, index) => [key, items[index]]));

const expectTag = (item: Tagged | undefined, hit: string, miss: string): Tagged => {
  if (item?.tag === miss) return item;
  throw new Error(`Expected each item to be ${hit} or ${miss}, got ${show(item)}`);
};

/** Wraps the payloads if every item has the tag `hit`, or else returns the first `miss`. */
const every = (
  input: object,
  hit: string,
  miss: string,
  wrap: (payloads: unknown[]) => unknown,
): unknown => {
  const payloads = new Array<unknown>(Array.isArray(input) ? input.length : 0);
  let index = 0;
  for (const item of itemsOf(input)) {
    if (item?.tag !== hit) return expectTag(item, hit, miss);
    payloads[index++] = item.data;
  }
  return wrap(payloads);
};

export const allOk = (input: object): unknown =>
  every(input, "Ok", "Err", (values) => ok(reshape(input, values)));

export const allSome = (input: object): unknown =>
  every(input, "Some", "None", (values) => some(reshape(input, values)));

export const any = (input: object): unknown => every(input, "Err", "Ok", err);

export const partition = (input: object): [values: unknown[], errors: unknown[]] => {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const item of itemsOf(input)) {
    if (item?.tag === "Ok") values.push(item.data);
    else errors.push(expectTag(item, "Ok", "Err").data);
  }
  return [values, errors];
};

export const validate = (input: object): unknown => {
  const [values, errors] = partition(input);
  return errors.length ? err(errors) : ok(reshape(input, values));
};
