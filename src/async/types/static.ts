import type { Result } from "../../result/result.js";
import type {
  Collection,
  IfIterable,
  ItemOf,
  Items,
  Sequence,
} from "../../result/types/collect.js";
import type {
  Eventually,
  Expecting,
  Marked,
  Offered,
  PayloadArgs,
  Returned,
  Starred,
} from "../../result/types/inference.js";
import type { ErrOf, ErrValue, OkOf, OkValue, ResultMethods } from "../../result/types/result.js";
import type { TryStep } from "../../result/types/step.js";
import type { AsyncResult } from "../async-result.js";
import type { ResultLike } from "./methods.js";
import type { AsyncNext, AsyncTryStep, Ending, Watching } from "./step.js";

type AsyncItem = ResultMethods | PromiseLike<ResultMethods>;

/** The type of `AsyncResult`. */
export interface AsyncResultStatic {
  /**
   * Starts a chain from a value, or from a promise of one. `ok()` is `ok(undefined)`.
   *
   * @example
   * ```ts
   * await AsyncResult.ok(2).map(async (n) => n * 10); // => Ok(20)
   * ```
   */
  ok<T>(...args: PayloadArgs<T>): AsyncResult<Awaited<T>, never>;

  /**
   * Starts a chain from an error, or from a promise of one. A literal keeps its type,
   * and `err()` is `err(undefined)`.
   *
   * @example
   * ```ts
   * AsyncResult.err("offline"); // type: AsyncResult<never, "offline">
   * ```
   */
  err<E extends PropertyKey | bigint | boolean | NonNullable<unknown> | null | undefined>(
    ...args: PayloadArgs<E>
  ): AsyncResult<never, Awaited<E>>;

  /**
   * Starts a chain from a result or a promise of one. A rejection stays a rejection.
   *
   * @example
   * ```ts
   * await AsyncResult.from(Ok(2)).map(async (n) => n * 10); // => Ok(20)
   * ```
   */
  from<R extends ResultLike, U = never, F = never, Stage = unknown>(
    result: AsyncNext<R, U, F>,
  ): Expecting<
    AsyncResult<OkOf<Awaited<R>>, ErrOf<Awaited<R>>>,
    PromiseLike<Marked<U, F, R>>,
    Stage
  >;

  /** Starts a chain from a function or a promise. A throw and a rejection both become `Err`. */
  try<T, Stage extends never = never>(
    work: (() => Returned<T, Stage>) | PromiseLike<T>,
  ): AsyncResult<Awaited<T>, unknown>;
  /** Starts a chain likewise, with what `mapError` makes of a throw or a rejection. */
  try<T, E = unknown, Stage = unknown>(
    work: (() => Returned<T, Stage>) | PromiseLike<T>,
    mapError: (thrown: unknown) => E,
  ): AsyncResult<Awaited<T>, Awaited<E>>;

  /** Wraps a function that throws or rejects as one that returns an `AsyncResult`. */
  wrap<This, Args extends unknown[], T>(
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => AsyncResult<Awaited<T>, unknown>;
  /**
   * Wraps a function likewise, with what `mapError` makes of a throw or a rejection.
   *
   * @example
   * ```ts
   * const decode = AsyncResult.wrap(async (text: string) => decodeURI(text), () => "malformed");
   * await decode("%").mapErr((why) => why.length); // => Err(9)
   * ```
   */
  wrap<This, Args extends unknown[], T, E>(
    fn: (this: This, ...args: Args) => T,
    mapError: (thrown: unknown) => E,
  ): (this: This, ...args: Args) => AsyncResult<Awaited<T>, Awaited<E>>;

  /**
   * Waits for every item, and then does what `Result.all` does. If an item
   * rejects, so does this, at once: it does not wait for the others.
   */
  all<
    const C extends Collection<C, AsyncItem> | readonly AsyncItem[],
    I extends AsyncItem = never,
    A = never,
    U extends object = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<{ [K in keyof U]: Eventually<Result<U[K], F>> }, C>,
  ): Expecting<
    AsyncResult<
      IfIterable<I, A, OkOf<Awaited<I>>[], { -readonly [K in keyof C]: OkOf<Awaited<C[K]>> }>,
      IfIterable<I, A, ErrOf<Awaited<I>>, ErrOf<Awaited<ItemOf<C>>>>
    >,
    PromiseLike<Marked<U, F, C | I>>,
    Stage
  >;

  /** Like `all`, but with every error. */
  validate<
    const C extends Collection<C, AsyncItem> | readonly AsyncItem[],
    I extends AsyncItem = never,
    A = never,
    U extends object = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<{ [K in keyof U]: Eventually<Result<U[K], F>> }, C>,
  ): Expecting<
    AsyncResult<
      IfIterable<I, A, OkOf<Awaited<I>>[], { -readonly [K in keyof C]: OkOf<Awaited<C[K]>> }>,
      IfIterable<I, A, ErrOf<Awaited<I>>, ErrOf<Awaited<ItemOf<C>>>>[]
    >,
    PromiseLike<Marked<U, readonly F[], C | I>>,
    Stage
  >;

  /** Waits as `all` does, and gives the first `Ok` in the input, or else every error. */
  any<
    const C extends Collection<C, AsyncItem> | readonly AsyncItem[],
    I extends AsyncItem = never,
    A = never,
    U = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<Items<Eventually<Result<U, F>>>, C>,
  ): Expecting<
    AsyncResult<
      IfIterable<I, A, OkOf<Awaited<I>>, OkOf<Awaited<ItemOf<C>>>>,
      IfIterable<I, A, ErrOf<Awaited<I>>, ErrOf<Awaited<ItemOf<C>>>>[]
    >,
    PromiseLike<Marked<U, readonly F[], C | I>>,
    Stage
  >;

  /** Waits as `all` does, and gives the values and the errors, each in their order. */
  partition<
    const C extends Collection<C, AsyncItem> | readonly AsyncItem[],
    I extends AsyncItem = never,
    A = never,
    U = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<Items<Eventually<Result<U, F>>>, C>,
  ): Expecting<
    Promise<
      [
        values: IfIterable<I, A, OkOf<Awaited<I>>, OkOf<Awaited<ItemOf<C>>>>[],
        errors: IfIterable<I, A, ErrOf<Awaited<I>>, ErrOf<Awaited<ItemOf<C>>>>[],
      ]
    >,
    PromiseLike<readonly [readonly U[], readonly F[]]>,
    Stage
  >;

  // A block writes `Offered` and `Expecting` out, since the compiler works them out again at each step.

  /** Runs an async block in which `this` is `thisArg`, and `yield* result.try()` is Rust's `?`. */
  gen<
    This,
    Exit extends ErrValue<unknown>,
    R extends ResultLike,
    U = never,
    F = never,
    Stage = unknown,
    Bare = never,
    Got = never,
  >(
    this: Starred<Bare> & Ending<Got>,
    thisArg: This,
    block:
      | ((
          this: This,
        ) => AsyncGenerator<
          Exit | TryStep<unknown, Bare> | AsyncTryStep<unknown, Bare>,
          R | ([R] extends [never] ? OkValue<U, F> | ErrValue<F, U> : never),
          unknown
        >)
      | Watching<Got>,
  ): [Stage] extends [unknown]
    ? AsyncResult<OkOf<Awaited<R>>, ErrOf<Exit> | ErrOf<Awaited<R>>>
    : PromiseLike<Marked<U, F, R>>;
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
  gen<
    Exit extends ErrValue<unknown>,
    R extends ResultLike,
    U = never,
    F = never,
    Stage = unknown,
    Bare = never,
    Got = never,
  >(
    this: Starred<Bare> & Ending<Got>,
    block:
      | (() => AsyncGenerator<
          Exit | TryStep<unknown, Bare> | AsyncTryStep<unknown, Bare>,
          R | ([R] extends [never] ? OkValue<U, F> | ErrValue<F, U> : never),
          unknown
        >)
      | Watching<Got>,
  ): [Stage] extends [unknown]
    ? AsyncResult<OkOf<Awaited<R>>, ErrOf<Exit> | ErrOf<Awaited<R>>>
    : PromiseLike<Marked<U, F, R>>;
}
