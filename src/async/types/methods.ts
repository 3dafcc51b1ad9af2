import type { MatchArms, MatchResult } from "../../enum/types/arms.js";
import type { ArmGuide, ArmsArgument } from "../../enum/types/arms-argument.js";
import type { OtherVariants } from "../../enum/types/value.js";
import type { Option } from "../../result/option.js";
import type { Result } from "../../result/result.js";
import type {
  Eventually,
  Expecting,
  Marked,
  Returned,
  Wanted,
  WantedAs,
} from "../../result/types/inference.js";
import type { AnyOption, SomeOf } from "../../result/types/option.js";
import type { AnyResult, DataOf, ErrExit, ErrOf, OkOf, TagOf } from "../../result/types/result.js";
import type { AsyncResult } from "../async-result.js";

/** A `Result`, a promise of one, or an `AsyncResult`. */
export type ResultLike = AnyResult | PromiseLike<AnyResult>;

/** {@link Wanted} for a step that may be async. */
export type AsyncStep<T, E> = Eventually<Wanted<T, E>>;

/** What an `AsyncResult`'s `.try()` returns. `yield*` makes a `T` of it, or ends the block. */
export interface AsyncTryStep<T, Exit> {
  [Symbol.asyncIterator](): AsyncIterator<Exit, T, unknown>;
}

/**
 * The methods of an `AsyncResult`. Each means what it does on a `Result`, but
 * its callbacks may be async, and what it would throw it rejects with.
 */
export interface AsyncResultMethods<T, E> {
  /** Transforms the value. */
  map<U, Stage = unknown>(fn: (value: T) => Returned<U, Stage>): AsyncResult<Awaited<U>, E>;

  /** Transforms the error. */
  mapErr<F, Stage = unknown>(fn: (error: E) => Returned<F, Stage>): AsyncResult<T, Awaited<F>>;

  /** Calls `fn` with the value, if there is one, and waits for it. */
  inspect(fn: (value: T) => unknown): AsyncResult<T, E>;

  /** Calls `fn` with the error, if there is one, and waits for it. */
  inspectErr(fn: (error: E) => unknown): AsyncResult<T, E>;

  /** Gives `next` if this is `Ok`. */
  and<N extends ResultLike, U = never, F = never, Stage = unknown>(
    next: N | AsyncStep<U, F>,
  ): Expecting<
    AsyncResult<OkOf<Awaited<N>>, E | ErrOf<Awaited<N>>>,
    Eventually<Marked<U, F, N>>,
    Stage
  >;

  /** Continues from the value with a step that can fail too. */
  andThen<N extends ResultLike, U = never, F = never, Stage = unknown>(
    fn: (value: T) => N | AsyncStep<U, F>,
  ): Expecting<
    AsyncResult<OkOf<Awaited<N>>, E | ErrOf<Awaited<N>>>,
    Eventually<Marked<U, F, N>>,
    Stage
  >;

  /** Runs a step that can fail, and keeps this value if it does not. */
  andThrough<N extends ResultLike, U = never, F = never, Stage = unknown>(
    fn: (value: T) => N | AsyncStep<U, F>,
  ): Expecting<AsyncResult<T, E | ErrOf<Awaited<N>>>, Eventually<Marked<unknown, F, N>>, Stage>;

  /** Gives `other` if this is `Err`. */
  or<N extends ResultLike, U = never, F = never, Stage = unknown>(
    other: N | AsyncStep<U, F>,
  ): Expecting<
    AsyncResult<T | OkOf<Awaited<N>>, ErrOf<Awaited<N>>>,
    Eventually<Marked<U, F, N>>,
    Stage
  >;

  /** Continues from the error with a step that may succeed. */
  orElse<N extends ResultLike, U = never, F = never, Stage = unknown>(
    fn: (error: E) => N | AsyncStep<U, F>,
  ): Expecting<
    AsyncResult<T | OkOf<Awaited<N>>, ErrOf<Awaited<N>>>,
    Eventually<Marked<U, F, N>>,
    Stage
  >;

  /** Handles one variant of an enum error, which leaves the error type. */
  recover<K extends TagOf<E>, N extends ResultLike, U = never, F = never, Stage = unknown>(
    tag: K,
    fn: (data: DataOf<E, K>) => N | AsyncStep<U, F>,
  ): Expecting<
    AsyncResult<T | OkOf<Awaited<N>>, OtherVariants<E, K> | ErrOf<Awaited<N>>>,
    Eventually<Marked<U, F, N>>,
    Stage
  >;

  /** Turns a result of a result into one result. */
  flatten(
    this: PromiseLike<Result<ResultLike, unknown>>,
  ): AsyncResult<OkOf<Awaited<T>>, E | ErrOf<Awaited<T>>>;

  /** Turns a result of an option into an option of a result. */
  transpose(this: PromiseLike<Result<AnyOption, unknown>>): Promise<Option<Result<SomeOf<T>, E>>>;

  /** Gives the value as an `Option`. */
  ok(): Promise<Option<T>>;

  /** Gives the error as an `Option`. */
  err(): Promise<Option<E>>;

  /** Gives the value, or rejects. */
  unwrap(): Promise<T>;

  /** Gives the value, or rejects with an `Error` that begins with `message`. */
  expect(message: string): Promise<T>;

  /** Gives the error, or rejects. */
  unwrapErr(): Promise<E>;

  /** Gives the error, or rejects with an `Error` that begins with `message`. */
  expectErr(message: string): Promise<E>;

  /** Gives the value, or else `fallback`. */
  unwrapOr(fallback: T): Promise<T>;
  /** Gives the value, or else a `fallback` of another type. */
  unwrapOr<U>(fallback: U): Promise<T | Awaited<U>>;

  /** Gives the value, or else what `fallback` makes of the error. */
  unwrapOrElse<U = never, Stage = unknown>(
    fallback: (error: E) => T | PromiseLike<T> | WantedAs<U>,
  ): Promise<Expecting<T, U, Stage>>;
  /** Gives the value, or else what `fallback` makes of the error, of another type. */
  unwrapOrElse<U>(fallback: (error: E) => U): Promise<T | Awaited<U>>;

  /** Rust's spelling of `unwrapOr`. */
  unwrap_or: AsyncResultMethods<T, E>["unwrapOr"];

  /** Rust's spelling of `unwrapOrElse`. */
  unwrap_or_else: AsyncResultMethods<T, E>["unwrapOrElse"];

  /** Gives what `fn` makes of the value, or else `fallback`. */
  mapOr<D, U, W = never, Stage = unknown>(
    fallback: Returned<D, Stage, WantedAs<W>>,
    fn: (value: T) => Returned<U, Stage, WantedAs<W>>,
  ): Promise<Expecting<Awaited<D | U>, W, Stage>>;

  /** Gives what `fn` makes of the value, or else what `fallback` makes of the error. */
  mapOrElse<D, U, W = never, Stage = unknown>(
    fallback: (error: E) => Returned<D, Stage, WantedAs<W>>,
    fn: (value: T) => Returned<U, Stage, WantedAs<W>>,
  ): Promise<Expecting<Awaited<D | U>, W, Stage>>;

  /** Gives what the `Ok`, `Err` or `_` arm returns. */
  match<
    Given extends PropertyKey = never,
    R = unknown,
    Expected = MatchArms<Result<T, E>, unknown, Given, R | Promise<R>>,
    H extends Expected = Expected,
    Written = unknown,
    Stage extends string = "call",
  >(
    arms: ArmsArgument<H, Given, { Ok: never; Err: never }, Written> &
      ArmGuide<Stage, Result<T, E>, "Ok" | "Err", Given>,
  ): Promise<Awaited<MatchResult<H, R>>>;

  /** Calls `fn` after `Ok`, `Err` and a rejection alike, waits for it, and keeps the chain. */
  finally(fn?: (() => unknown) | null): AsyncResult<T, E>;

  /** Handles a rejection, as on a promise. An `Err` is no rejection: `orElse` handles that. */
  catch<U = never>(
    fn?: ((thrown: unknown) => U | PromiseLike<U>) | null,
  ): Promise<Result<T, E> | U>;

  /** Rust's `?`: in `AsyncResult.gen`, `yield* result.try()` gives the value or ends the block. */
  try<Self extends PromiseLike<AnyResult> = PromiseLike<Result<T, E>>>(
    this: Self,
  ): AsyncTryStep<T, ErrExit<ErrOf<Awaited<Self>>>>;
}
