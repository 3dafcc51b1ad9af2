export { make, remake } from "../variants.js";

export const keyUnit = JSON.stringify;
export const keyFlat = JSON.stringify;
export const keyTree = JSON.stringify;
export const keyTree10k = JSON.stringify;
export const keyTree100k = JSON.stringify;
