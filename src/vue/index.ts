// The entry `iron-enum/vue`: components that render a slot for each variant.

// Brings the root entry into a consumer's program, so that its declarations can name the types.
export type {} from "../index.js";
export { createEnumMatch, createEnumMatchExhaustive, Match } from "./components.js";
export type {
  EnumMatchComponent,
  FallbackSlots,
  GenericMatchComponent,
  GenericMatchExhaustiveComponent,
  MatchComponent,
  PayloadSlots,
} from "./types.js";
