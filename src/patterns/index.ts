// The entry `iron-enum/patterns`: nested, or- and tuple patterns, checked for exhaustiveness.

export type {} from "../index.js";
export { matchBy } from "./match-by.js";
export { matchPattern } from "./match-pattern.js";
export { matches } from "./matches.js";
// An inferred type holds these where the subject is a type parameter, and declarations must name them.
export type { LiteralNamed } from "./types/literals.js";
export type { Matchable, PayloadNamed, PayloadOf } from "./types/steps.js";
