import { convert } from "./convert.js";
import type { Plain } from "./types.js";

/**
 * Turns each live value into `{ tag, data }`, inside payloads, arrays, plain
 * objects, `Map`s and `Set`s too. It changes nothing in place, and copies only
 * the parts that hold a value.
 *
 * @example
 * ```ts
 * toPlain([Ok(Some(new Date(0)))]); // => [{ tag: "Ok", data: { tag: "Some", data: new Date(0) } }]
 * ```
 */
export function toPlain<T>(data: T): Plain<T>;
export function toPlain(data: unknown): unknown {
  return convert(data, { live: (value) => value.toJSON() });
}
