import * as fc from "fast-check";
import { Err, None, Ok, Some } from "iron-enum";

export const value = fc.oneof(fc.integer(), fc.string(), fc.constantFrom(null, undefined, false));
export const resultOf = (inner) => fc.oneof(inner.map(Ok), value.map(Err));
export const optionOf = (inner) => fc.oneof(inner.map(Some), fc.constant(None()));
export const result = resultOf(value);
export const fn = fc.func(value);
