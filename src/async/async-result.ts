import { allOk, any, partition, validate } from "../result/collect.js";
import { runAsyncBlock } from "../result/gen.js";
import { isThenable } from "../result/is-thenable.js";
import type { Result } from "../result/result.js";
import { type Callback, err, ok } from "../result/result-value.js";
import { tryAsync, type Wrapped } from "../result/try.js";
import { type AsyncResultValue, after, pending } from "./async-value.js";
import { awaitItems } from "./await-items.js";
import type { AsyncResultMethods } from "./types/methods.js";
import type { AsyncResultStatic } from "./types/static.js";

/** A `Result` on its way: chain on it at once, and await it when you need the `Result`. */
export interface AsyncResult<out T, out E> extends AsyncResultMethods<T, E> {
  // This makes it a `PromiseLike`. As a base, that would cost the compiler work at each step.
  /** As on a promise: the first callback gets the `Result`, and the second a rejection. */
  then: Promise<Result<T, E>>["then"];

  readonly [Symbol.toStringTag]: string;
}

const attempt = (work: unknown, mapError?: Callback): AsyncResultValue =>
  // The public signatures admit only a thenable or a function.
  pending(tryAsync(isThenable(work) ? () => work : (work as () => unknown), mapError));

/** Makes awaitable, chainable results. */
export const AsyncResult: AsyncResultStatic = {
  ok: (value: unknown) => pending(after(value, ok)),
  err: (error: unknown) => pending(after(error, err)),
  from: pending,
  try: attempt,
  wrap: (fn: Wrapped, mapError?: Callback): Wrapped =>
    function (...args) {
      return attempt(() => fn.apply(this, args), mapError);
    },
  all: (input: object) => pending(awaitItems(input, allOk)),
  validate: (input: object) => pending(awaitItems(input, validate)),
  any: (input: object) => pending(awaitItems(input, any)),
  partition: (input: object) => awaitItems(input, partition),
  gen: (first: unknown, second: unknown) => pending(runAsyncBlock(first, second)),
} as never; // Hands the untyped run time to its public type.
