import { dequal } from "dequal";

export { make, remake } from "../variants.js";

export const equalUnit = dequal;
export const equalFlat = dequal;
export const equalTree = dequal;
export const equalTupleTree = dequal;
export const equalTree10k = dequal;
export const equalTree100k = dequal;
export const equalSet = dequal;
