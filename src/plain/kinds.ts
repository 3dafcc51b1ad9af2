// Nothing here rests on class identity: data comes from other copies of the package,
// from other realms, and from behind proxies.
import type { UnknownVariant } from "../enum/types/value.js";
import type { LiveValue } from "./types.js";

const parentOf = (value: unknown): object | null => value && Object.getPrototypeOf(value);

/**
 * Tells whether this is an enum value, a `Result` or an `Option`, with its
 * methods. It may come from any copy of the package.
 *
 * @example
 * ```ts
 * isLive(Some(1)); // => true
 * isLive({ tag: "Some", data: 1 }); // => false
 * ```
 */
export function isLive<T>(value: T): value is LiveIn<T>;
export function isLive(value?: { tag?: unknown }): boolean {
  // With `in`, since to read a name from a factory without keys would add a variant to it.
  return "matchExhaustive" in Object(parentOf(value)) && typeof value?.tag === "string";
}

/** The live members of `T` or, if it names none, any live value. */
type LiveIn<T> = [Extract<T, LiveValue>] extends [never]
  ? T & UnknownVariant
  : Extract<T, LiveValue>;

/** Which methods a live value has. These names are part of a stored format. */
export type Family = "Enum" | "Result" | "Option";

export const familyOf = (value: object): Family =>
  "isOk" in value ? "Result" : "isSome" in value ? "Option" : "Enum";

export type Copy = object | false | null;

/**
 * A copy, one level deep, of a plain object, an array, a `Map` or a `Set`.
 * For all else, a subclass of those included, it gives `false` or `null`.
 */
export const shallowCopy = (part: unknown): Copy =>
  typeof part === "object" &&
  part &&
  !parentOf(parentOf(parentOf(part))) &&
  // Each cast repeats the test before it.
  (parentOf(parentOf(part))
    ? Array.isArray(part)
      ? part.slice()
      : {}.toString.call(part) === "[object Map]"
        ? new Map(part as Map<unknown, unknown>)
        : {}.toString.call(part) === "[object Set]" && new Set(part as Set<unknown>)
    : // A spread defines a key `__proto__` as the copy's own, so assigning to it is harmless.
      { __proto__: parentOf(part), ...part });
