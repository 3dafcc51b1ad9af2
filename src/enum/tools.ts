import { isReserved } from "./names.js";
import { clip, show } from "./show.js";
import type { Tagged } from "./types/arms.js";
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
export const keysOf = (input: unknown): string[] => {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return [];
  return Object.keys(input);
};

const isField = (key: string): boolean => key === "tag" || key === "data";

/** Tells `{ tag, data }` and `{ tag }` from all else, also from objects with further keys. */
const isPlainForm = (input: Input): input is Input & Tagged =>
  typeof input?.tag === "string" && keysOf(input).every(isField);

/** Reads the plain form or the one-key form; `undefined` if the input is neither. */
export const readVariant = (input: Input): Tagged | undefined => {
  if (isPlainForm(input)) return input;
  const keys = keysOf(input);
  const tag = keys.length === 1 ? keys[0] : undefined;
  if (tag === undefined || isField(tag)) return undefined;
  return { tag, data: input?.[tag] };
};

export const notAVariant = (input: unknown): string => {
  const advice = typeof input === "string" ? " (call JSON.parse first)" : "";
  return `Expected { tag, data } or { [tag]: data }, got ${show(input)}${advice}`;
};

export const unexpectedVariant = (tag: string, keys?: readonly string[]): string => {
  const reason = isReserved(tag) ? "the name is reserved" : `expected one of ${show(keys)}`;
  return `Unexpected variant '${clip(tag)}': ${reason}`;
};

export const checkName = (tag: string): void => {
  if (isReserved(tag)) throw new Error(unexpectedVariant(tag));
};

/**
 * The tools for an enum with the constructors `exact`, whose values `make` makes. `ownMethod` names
 * a method of such values, by which the reviver knows one that is live already. So a result's
 * reviver still adds its methods to an `Ok` that an enum's reviver saw first.
 */
export const createTools = (
  exact: object,
  keys?: readonly string[],
  make = (tag: string, data: unknown): unknown => new EnumValue(tag, data),
  ownMethod = "match",
): Tools => {
  const accepts = (tag: string): boolean => (keys ? keys.includes(tag) : !isReserved(tag));

  const parse = (input: Input): unknown => {
    const variant = readVariant(input);
    if (!variant) throw new Error(notAVariant(input));
    if (!accepts(variant.tag)) throw new Error(unexpectedVariant(variant.tag, keys));
    return make(variant.tag, variant.data);
  };

  const reviver = (...args: Input[]): unknown => {
    // `JSON.parse` passes a key, the value and perhaps more. A caller may pass the value alone.
    const value = args.length === 1 ? args[0] : args[1];
    if (!isPlainForm(value) || !accepts(value.tag) || ownMethod in value) return value;
    return make(value.tag, value.data);
  };

  // Not enumerable, so that printing or comparing the tools leaves it out. Unless it is
  // configurable, a Proxy such as Vue's may not wrap it.
  return Object.defineProperty({ keys, parse, fromJSON: parse, reviver }, "exact", {
    value: exact,
    configurable: true,
  });
};
