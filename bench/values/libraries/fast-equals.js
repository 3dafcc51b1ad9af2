import { deepEqual } from "fast-equals";

export { make, remake } from "../variants.js";

export const equalUnit = deepEqual;
export const equalFlat = deepEqual;
export const equalTree = deepEqual;
export const equalTupleTree = deepEqual;
export const equalTree10k = deepEqual;
export const equalTree100k = deepEqual;
export const equalSet = deepEqual;
