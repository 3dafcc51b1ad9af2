// What the root entry exports of this folder.

export { AsyncResult, type AsyncResultStatic } from "./async-result.js";
export type { AsyncResultMethods, AsyncStep, AsyncTryStep, ResultLike } from "./types/methods.js";
