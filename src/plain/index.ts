// The entry `iron-enum/plain`: values as plain data and back, at any depth.
export type {} from "../index.js";
