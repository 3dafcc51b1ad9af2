// What an internal tag and `flatten` share: both put a value's fields into another's object.
import type { Input } from "../../enum/tools.js";
import { type Fields, isObject } from "./json.js";
import type { Run } from "./run.js";
import type { Shape } from "./shape.js";

/** Tells `A()` and the untagged `B(A())` from the untagged `C("A")`. All are written as `"A"`. */
const isUnitVariant = (value: Input): boolean =>
  typeof value?.tag === "string" &&
  (value.data === undefined || value.data === null || isUnitVariant(value.data as Input));

/** The fields of `json`, which `value` was written as, or `undefined` if it has none. */
export const fieldsOf = (json: unknown, value: unknown): Fields | undefined => {
  if (json === undefined || json === null) return {};
  // Here serde writes the unit variant "A" as "A": null. Any value can be read as an `Input`.
  if (typeof json === "string" && isUnitVariant(value as Input)) return { [json]: null };
  const fields = isObject(json) && typeof json.toJSON === "function" ? json.toJSON() : json;
  return isObject(fields) ? fields : undefined;
};

/** The keys of `object` that `value` stands for, once `shape` has read it from there. */
export const keysOf = (shape: Shape, value: unknown, object: Fields): readonly string[] =>
  shape.keysOf?.(value, object) ?? Object.keys(fieldsOf(shape.write(value), value) ?? {});

/** Reads a flattened field. As in serde, a shape that does not know its keys takes none out. */
export const readFlat = (
  shape: Pick<Shape, "read" | "flat">,
  rest: Fields,
  depth: number,
  run: Run,
): unknown => (shape.flat ? shape.flat(rest, depth, run) : shape.read({ ...rest }, depth, run));
