// Nothing here rests on class identity: data comes from other copies of the package,
// from other realms, and from behind proxies.
import type { UnknownVariant } from "../enum/value-types.js";
import type { LiveValue } from "./types.js";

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
  return (
    "matchExhaustive" in Object(value && Object.getPrototypeOf(value)) &&
    typeof value?.tag === "string"
  );
}

/** The live members of `T` or, if it names none, any live value. */
type LiveIn<T> = [Extract<T, LiveValue>] extends [never]
  ? T & UnknownVariant
  : Extract<T, LiveValue>;

/** Which methods a live value has. These names are part of a stored format. */
export type Family = "Enum" | "Result" | "Option";

export const familyOf = (value: object): Family =>
  "isOk" in value ? "Result" : "isSome" in value ? "Option" : "Enum";

/** `"Object"`, `"Array"`, `"Map"` or `"Set"` for just those, and never for a subclass. */
export const containerOf = (value: unknown): unknown => {
  if (typeof value !== "object" || !value) return;
  const base = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
  if (!base) return "Object";
  if (Object.getPrototypeOf(base)) return;
  // Any object can be asked for this tag.
  return Array.isArray(value) ? "Array" : (value as Set<unknown>)[Symbol.toStringTag];
};
