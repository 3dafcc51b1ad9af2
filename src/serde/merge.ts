// What an internal tag and `flatten` share: both put a value's fields into another's object.
import type { Input } from "../enum/tools.js";
import { isObject } from "./json.js";
import type { Fields } from "./shape.js";

/** Tells a unit variant, also one inside untagged variants, from a variant that holds a string. */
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
