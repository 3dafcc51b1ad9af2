import { equals, toKey } from "../../../dist/index.js";

export { make, remake } from "../variants.js";

export const equalUnit = equals;
export const equalFlat = equals;
export const equalTree = equals;
export const equalTupleTree = equals;
export const equalTree10k = equals;
export const equalTree100k = equals;
export const equalSet = equals;

export const keyUnit = toKey;
export const keyFlat = toKey;
export const keyTree = toKey;
export const keyTree10k = toKey;
export const keyTree100k = toKey;
