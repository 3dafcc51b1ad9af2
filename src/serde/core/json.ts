// The input of `decode`: JSON, or what serde-wasm-bindgen hands over in its place.
import { FAILED } from "./faults.js";

export type Fields = Record<string, unknown>;

// Not `instanceof`: the input may come from another realm.
const classOf = (json: unknown): string => Object.prototype.toString.call(json);

export const isObject = (json: unknown): json is Fields =>
  typeof json === "object" &&
  json !== null &&
  (json.constructor === Object || classOf(json) === "[object Object]");

export const isMap = (json: unknown): json is Map<unknown, unknown> =>
  typeof json === "object" && classOf(json) === "[object Map]";

/** An object as it is, a `Map` with string keys as an object, and `undefined` for all else. */
export const asObject = (json: unknown): Fields | undefined => {
  if (isObject(json)) return json;
  if (!isMap(json)) return undefined;
  const hasStringKeys = [...json.keys()].every((key) => typeof key === "string");
  return hasStringKeys ? Object.fromEntries(json) : undefined;
};

/** Unlike `Object.hasOwn`, this costs V8 nothing inside a `for…in` over the object. */
export const hasOwn = (object: object, key: string): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  Object.prototype.hasOwnProperty.call(object, key);

/** An instance of a class may have a getter for the key, but what all objects inherit is no field. */
export const has = (object: Fields, key: string): boolean =>
  key in object && (hasOwn(object, key) || !(key in Object.prototype));

/** Assigns a property. `__proto__` is a key like any other. */
export const put = (object: Fields, key: string, value: unknown): void => {
  if (key === "__proto__") {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
};

/** Moves those of `keys` that `rest` has into a new object. */
export const take = (rest: Fields, keys: readonly string[]): Fields => {
  const taken: Fields = {};
  for (const key of keys) {
    if (!hasOwn(rest, key)) continue;
    put(taken, key, rest[key]);
    delete rest[key];
  }
  return taken;
};

/**
 * The input with `null` for each `undefined` and an object for each `Map`, or the input itself if
 * it has neither. It fails if there are more than `levels` levels, and looks no deeper.
 */
export const asJson = (input: unknown, levels: number, memo?: Map<unknown, unknown>): unknown => {
  if (typeof input !== "object" || input === null) return input ?? null;
  if (levels === 0) return FAILED;
  const json = memo?.get(input) ?? convert(input, levels - 1, memo);
  memo?.set(input, json);
  return json;
};

const convert = (input: object, levels: number, memo?: Map<unknown, unknown>): unknown => {
  if (Array.isArray(input)) return convertItems(input, levels, memo);
  const object = asObject(input);
  return object ? convertFields(object, levels, memo) : input;
};

const convertItems = (items: unknown[], levels: number, memo?: Map<unknown, unknown>): unknown => {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const json = asJson(item, levels, memo);
    if (json === FAILED) return FAILED;
    if (Object.is(json, item)) continue;
    copy ??= [...items];
    copy[index] = json;
  }
  return copy ?? items;
};

const convertFields = (object: Fields, levels: number, memo?: Map<unknown, unknown>): unknown => {
  let copy: Fields | undefined;
  for (const key of Object.keys(object)) {
    const field = object[key];
    const json = asJson(field, levels, memo);
    if (json === FAILED) return FAILED;
    if (Object.is(json, field)) continue;
    copy ??= { ...object };
    copy[key] = json;
  }
  return copy ?? object;
};
