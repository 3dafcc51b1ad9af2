// The entry `iron-enum/patterns`: nested, or- and tuple patterns, checked for exhaustiveness.
export type {} from "../index.js";
