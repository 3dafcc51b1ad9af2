// What the root entry exports of this folder.

export { AsyncResult } from "./async-result.js";
export type { AsyncResultMethods, ResultLike } from "./types/methods.js";
export type { AsyncResultStatic } from "./types/static.js";
export type { AsyncTryStep } from "./types/step.js";

// Types that appear in signatures, so that a consumer's declarations can name them.

export type {
  AnyAsyncNext,
  AsyncNext,
  Ending,
  ErrorsOf,
  Settled,
  StepResult,
  Watching,
} from "./types/step.js";
