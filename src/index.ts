// The entry `iron-enum`: enums, `Result`, `Option`, `Try` and `AsyncResult`.

export * from "./async/public.js";
export { keepErrors } from "./data/keep-errors.js";
export type * from "./deprecated.js";
export * from "./enum/public.js";
export * from "./result/public.js";
export { equals } from "./values/equals.js";
export { toKey } from "./values/to-key.js";
