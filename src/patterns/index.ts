// The entry `iron-enum/patterns`: nested, or- and tuple patterns, checked for exhaustiveness.

export type {} from "../index.js";
export { matchBy } from "./match-by.js";
export { matchPattern } from "./match-pattern.js";
export { matches } from "./matches.js";
