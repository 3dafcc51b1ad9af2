import { allOk, type Collection, type ItemOf, itemsOf, reshape } from "../result/collect.js";
import { runAsyncBlock } from "../result/gen.js";
import type { Result } from "../result/result.js";
import type { ErrOf, ErrValue, OkOf, ResultMethods } from "../result/result-types.js";
import type { Callback } from "../result/result-value.js";
import { tryAsync } from "../result/try.js";
import type { AsyncResultMethods, ResultLike } from "./async-types.js";
import { pending } from "./async-value.js";

/** A `Result` on its way: chain on it at once, and await it when you need the `Result`. */
export interface AsyncResult<out T, out E>
  extends PromiseLike<Result<T, E>>,
    AsyncResultMethods<T, E> {}

/** The type of `AsyncResult`. */
export interface AsyncResultStatic {
  /**
   * Starts a chain from a result or a promise of one. A rejection stays a rejection.
   *
   * @example
   * ```ts
   * await AsyncResult.from(Ok(2)).map(async (n) => n * 10); // => Ok(20)
   * ```
   */
  from<R extends ResultLike>(result: R): AsyncResult<OkOf<Awaited<R>>, ErrOf<Awaited<R>>>;

  /** Starts a chain as `Try.async` does: a throw and a rejection both become `Err`. */
  try<T>(fn: () => T): AsyncResult<Awaited<T>, unknown>;
  /** Starts a chain as `Try.async` does, with what `mapError` makes of a throw or a rejection. */
  try<T, E>(fn: () => T, mapError: (thrown: unknown) => E): AsyncResult<Awaited<T>, Awaited<E>>;

  /** Waits for every item, and then does what `Result.all` does. */
  all<const C extends Collection<C, ResultMethods | PromiseLike<ResultMethods>>>(
    results: C,
  ): AsyncResult<{ -readonly [K in keyof C]: OkOf<Awaited<C[K]>> }, ErrOf<Awaited<ItemOf<C>>>>;

  /**
   * Runs an async block in which `yield* result.try()` is Rust's `?`.
   *
   * @example
   * ```ts
   * await AsyncResult.gen(async function* () {
   *   const text = yield* AsyncResult.try(async () => "21").try();
   *   return Ok(Number(text) * 2);
   * }); // => Ok(42)
   * ```
   */
  gen<Exit extends ErrValue<unknown>, R extends ResultLike>(
    block: () => AsyncGenerator<Exit, R, unknown>,
  ): AsyncResult<OkOf<Awaited<R>>, ErrOf<Exit | Awaited<R>>>;
}

/** Makes awaitable, chainable results. */
export const AsyncResult: AsyncResultStatic = {
  from: pending,
  try: (fn: () => unknown, mapError?: Callback) => pending(tryAsync(fn, mapError)),
  all: (input: object) =>
    pending(Promise.all(itemsOf(input)).then((results) => allOk(reshape(input, results)))),
  gen: (block: () => AsyncGenerator<never>) => pending(runAsyncBlock(block)),
} as never; // Hands the untyped run time to its public type.
