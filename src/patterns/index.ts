// The entry `iron-enum/patterns`: nested, or- and tuple patterns, checked for exhaustiveness.

export type {} from "../index.js";
export type { PatternArms } from "./arms.js";
export { type ArmsBy, matchBy } from "./match-by.js";
export { matchPattern } from "./match-pattern.js";
export { type CheckedPattern, type Matched, matches } from "./matches.js";
