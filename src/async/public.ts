// What the root entry exports of this folder.

export { AsyncResult } from "./async-result.js";
export type { AsyncResultMethods, AsyncStep, AsyncTryStep, ResultLike } from "./types/methods.js";
export type { AsyncResultStatic } from "./types/static.js";
