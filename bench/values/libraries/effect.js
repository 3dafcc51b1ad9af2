import { equals } from "effect/Equal";

// As `Data.taggedEnum` makes them, a payload that is no plain object being a field.
export const make = (_tag, payload) =>
  payload?.constructor === Object && !payload._tag ? { ...payload, _tag } : { payload, _tag };
export const remake = (variant) => ({ ...variant });

export const equalUnit = equals;
export const equalFlat = equals;
export const equalTree = equals;
export const equalTupleTree = equals;
export const equalTree10k = equals;
export const equalTree100k = equals;
export const equalSet = equals;
