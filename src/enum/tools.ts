import { isReserved } from "./names.js";
import { clip, show } from "./show.js";
import { EnumValue } from "./value.js";

/** The run time of a factory's `_`. */
export interface Tools {
  keys: readonly string[] | undefined;
  parse(input: unknown): unknown;
  fromJSON(input: unknown): unknown;
  reviver(...args: unknown[]): unknown;
}

/** Untrusted input. Any property can be read from it with `?.`. */
export type Input = { readonly [key: string]: unknown } | null | undefined;

/** An object's own keys, and none for an array or a primitive. */
export const keysOf = (input: unknown): string[] =>
  typeof input !== "object" || !input || Array.isArray(input) ? [] : Object.keys(input);

const isField = (key: string): boolean => key === "tag" || key === "data";

/** Tells `{ tag, data }` and `{ tag }` from all else, also from objects with further keys. */
const isPlainForm = (input: Input): input is { tag: string; data?: unknown } =>
  typeof input?.tag === "string" && keysOf(input).every(isField);

/** Reads the plain form or the one-key form; `undefined` if the input is neither. */
export const readVariant = (input: Input): { tag: string; data?: unknown } | undefined => {
  if (isPlainForm(input)) return input;
  const [tag, more] = keysOf(input);
  return tag === undefined || more !== undefined || isField(tag)
    ? undefined
    : { tag, data: input?.[tag] };
};

export const notAVariant = (input: unknown): string =>
  `Expected { tag, data } or { [tag]: data }, got ${show(input)}${
    typeof input === "string" ? " (call JSON.parse first)" : ""
  }`;

export const unexpectedVariant = (tag: string, keys?: readonly string[]): string =>
  `Unexpected variant '${clip(tag)}': ${
    isReserved(tag) ? "the name is reserved" : `expected one of ${show(keys)}`
  }`;

export const checkName = (tag: string): void => {
  if (isReserved(tag)) throw Error(unexpectedVariant(tag));
};

/**
 * The reviver leaves alone a value that has `method`, one of those that `make` would give it.
 * So a result's reviver still adds its methods to an `Ok` that an enum's reviver saw first.
 */
export const createTools = (
  keys?: readonly string[],
  make = (tag: string, data: unknown): unknown => new EnumValue(tag, data),
  method = "match",
): Tools => {
  const accepts = (tag: string): boolean => (keys ? keys.includes(tag) : !isReserved(tag));

  const parse = (input: Input): unknown => {
    const variant = readVariant(input);
    if (variant && accepts(variant.tag)) return make(variant.tag, variant.data);
    throw Error(variant ? unexpectedVariant(variant.tag, keys) : notAVariant(input));
  };

  return {
    keys,
    parse,
    fromJSON: parse,
    // It takes `(value)`, or `(key, value)` and whatever else the engine adds.
    reviver: (...args: Input[]) => {
      const value = args.slice(0, 2).pop();
      return isPlainForm(value) && accepts(value.tag) && !(method in value)
        ? make(value.tag, value.data)
        : value;
    },
  };
};
