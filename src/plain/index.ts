// The entry `iron-enum/plain`: values as plain data and back, at any depth.

export { keepErrors } from "../data/keep-errors.js";
export type { LiveValue } from "../data/kinds.js";
export type {} from "../index.js";
export { isLive } from "./is-live.js";
export type { Jsonified } from "./jsonified.js";
export { revive, reviver } from "./revive.js";
export { shareStructure } from "./share-structure.js";
export { registerSuperjson } from "./superjson.js";
export { toPlain } from "./to-plain.js";
export { enumTransport } from "./transport.js";
export type { Plain, PlainValue, Revived } from "./types.js";
