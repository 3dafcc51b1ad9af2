import { kindOf, type LiveValue } from "../data/kinds.js";
import type { UnknownVariant } from "../enum/types/value.js";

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
export function isLive(value: unknown): boolean {
  return kindOf(value) === "live";
}

/** The live members of `T` or, if it names none, any live value. */
type LiveIn<T> = [Extract<T, LiveValue>] extends [never]
  ? T & UnknownVariant
  : Extract<T, LiveValue>;
