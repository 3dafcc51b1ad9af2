import type { EnumConstructors, EnumTools, WithExact } from "../../enum/types/factory.js";
import type { Result } from "../result.js";
import type { Collection, IfIterable, ItemOf, Items, Sequence } from "./collect.js";
import type { Expecting, Marked, Offered, Starred } from "./inference.js";
import type { AnyResult, ErrOf, ErrValue, OkOf, OkValue, ResultMethods } from "./result.js";
import type { TryStep } from "./step.js";

/** What `Result<T, E>()` returns: `Ok`, `Err` and `_`. */
export interface ResultFactory<T, E> extends EnumConstructors<{ Ok: T; Err: E }, Result<T, E>> {
  readonly _: EnumTools<{ Ok: T; Err: E }, Result<T, E>> &
    WithExact<
      EnumConstructors<{ Ok: T }, OkValue<T>> & EnumConstructors<{ Err: E }, ErrValue<E>>
    > & {
      readonly keys: readonly ("Ok" | "Err")[];
    };
}

/** The type of the function `Result`. */
export interface ResultStatic {
  /**
   * Returns a factory for one kind of result, which can also parse its plain form.
   *
   * @example
   * ```ts
   * Result<number, string>()._.parse({ tag: "Ok", data: 1 }).unwrap(); // => 1
   * ```
   */
  <T, E>(): ResultFactory<T, E>;

  /**
   * Tells whether a value is a live `Result`, of any copy of the package.
   *
   * @example
   * ```ts
   * Result.isResult(Err("full")); // => true
   * Result.isResult({ tag: "Ok", data: 1 }); // => false
   * ```
   */
  isResult(value: unknown): value is AnyResult;

  /**
   * Returns the values in the shape of the tuple, array or record, or else the first `Err`.
   * Any other iterable gives an array, and is closed at the first `Err`.
   *
   * @example
   * ```ts
   * Result.all({ id: Ok(1), name: Ok("Ada") }); // => Ok({ id: 1, name: "Ada" })
   * ```
   */
  all<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
    U extends object = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<{ [K in keyof U]: Result<U[K], F> }, C>,
  ): Expecting<
    Result<
      IfIterable<I, A, OkOf<I>[], { -readonly [K in keyof C]: OkOf<C[K]> }>,
      IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>
    >,
    Marked<U, F, C | I>,
    Stage
  >;

  /**
   * Like `all`, but with every error.
   *
   * @example
   * ```ts
   * Result.validate([Err("no name"), Ok(1), Err("no age")]); // => Err(["no name", "no age"])
   * ```
   */
  validate<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
    U extends object = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<{ [K in keyof U]: Result<U[K], F> }, C>,
  ): Expecting<
    Result<
      IfIterable<I, A, OkOf<I>[], { -readonly [K in keyof C]: OkOf<C[K]> }>,
      IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[]
    >,
    Marked<U, readonly F[], C | I>,
    Stage
  >;

  /** Returns the first `Ok`, or else every error. An iterator is closed at that `Ok`. */
  any<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
    U = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<Items<Result<U, F>>, C>,
  ): Expecting<
    Result<
      IfIterable<I, A, OkOf<I>, OkOf<ItemOf<C>>>,
      IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[]
    >,
    Marked<U, readonly F[], C | I>,
    Stage
  >;

  /** Returns the values and the errors, each in their order. */
  partition<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
    U = never,
    F = never,
    Stage = unknown,
  >(
    results: C | Sequence<I, A> | Offered<Items<Result<U, F>>, C>,
  ): Expecting<
    [
      values: IfIterable<I, A, OkOf<I>, OkOf<ItemOf<C>>>[],
      errors: IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[],
    ],
    readonly [readonly U[], readonly F[]],
    Stage
  >;

  // A block writes `Offered` and `Expecting` out, since the compiler works them out again at each step.

  /** Runs a block in which `this` is `thisArg`, and `yield* result.try()` is Rust's `?`. */
  gen<
    This,
    Exit extends ErrValue<unknown>,
    R extends AnyResult,
    U = never,
    F = never,
    Stage = unknown,
    Bare = never,
  >(
    this: Starred<Bare>,
    thisArg: This,
    block: (
      this: This,
    ) => Generator<
      Exit | TryStep<unknown, Bare>,
      R | ([R] extends [never] ? OkValue<U, F> | ErrValue<F, U> : never),
      unknown
    >,
  ): [Stage] extends [unknown] ? Result<OkOf<R>, ErrOf<Exit> | ErrOf<R>> : Marked<U, F, R>;
  /**
   * Runs a block in which `yield* result.try()` is Rust's `?`.
   *
   * @throws If the block returns no result, or uses `yield` without `*`.
   * @example
   * ```ts
   * const sum = Result.gen(function* () {
   *   const a = yield* Ok(1).try();
   *   const b = yield* Ok(2).try();
   *   return Ok(a + b);
   * }); // => Ok(3)
   * ```
   */
  gen<
    Exit extends ErrValue<unknown>,
    R extends AnyResult,
    U = never,
    F = never,
    Stage = unknown,
    Bare = never,
  >(
    this: Starred<Bare>,
    block: () => Generator<
      Exit | TryStep<unknown, Bare>,
      R | ([R] extends [never] ? OkValue<U, F> | ErrValue<F, U> : never),
      unknown
    >,
  ): [Stage] extends [unknown] ? Result<OkOf<R>, ErrOf<Exit> | ErrOf<R>> : Marked<U, F, R>;
}
