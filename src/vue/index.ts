export { createEnumMatch, createEnumMatchExhaustive, Match } from "./components.js";
export type { EnumMatchComponent, FallbackSlots, MatchComponent, PayloadSlots } from "./types.js";
