import type { MatchArms, MatchResult } from "../../enum/types/arms.js";
import type { ArmGuide, ArmsArgument } from "../../enum/types/arms-argument.js";
import type { Option } from "../../result/option.js";
import type { Result } from "../../result/result.js";
import type {
  Expecting,
  Marked,
  Returned,
  Unexpected,
  WantedAs,
} from "../../result/types/inference.js";
import type { AnyOption, SomeOf } from "../../result/types/option.js";
import type { Caught, Recoverable, Uncaught } from "../../result/types/recover.js";
import type { AnyResult, Distinct, ErrOf, ErrValue, OkOf } from "../../result/types/result.js";
import type { AsyncResult } from "../async-result.js";
import type {
  AnyAsyncNext,
  AsyncNext,
  AsyncTryStep,
  ErrorsOf,
  Settled,
  StepResult,
} from "./step.js";

/** A `Result`, a promise of one, or an `AsyncResult`. */
export type ResultLike = AnyResult | PromiseLike<AnyResult>;

/**
 * The methods of an `AsyncResult`. Each means what it does on a `Result`, but
 * its callbacks may be async, and what it would throw it rejects with.
 */
export interface AsyncResultMethods<T, E> {
  // The steps write `Expecting` out, which spares the compiler the branch that it does not take.

  /** Transforms the value. */
  map<U, Stage = unknown>(fn: (value: T) => Returned<U, Stage>): AsyncResult<Awaited<U>, E>;

  /** Transforms the error. */
  mapErr<F, Stage = unknown>(fn: (error: E) => Returned<F, Stage>): AsyncResult<T, Awaited<F>>;

  /** Calls `fn` with the value, if there is one, and waits for it. */
  inspect(fn: (value: T) => unknown): AsyncResult<T, E>;

  /** Calls `fn` with the error, if there is one, and waits for it. */
  inspectErr(fn: (error: E) => unknown): AsyncResult<T, E>;

  /** Gives `next` if this is `Ok`. */
  and<N extends StepResult = AnyAsyncNext<E>, U = never, F = never, Stage = unknown>(
    next: AsyncNext<N, U, F>,
  ): [Stage] extends [unknown]
    ? AsyncResult<OkOf<Settled<N, Stage>>, E | ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<U, F, N>>;

  /** Continues from the value with a step that can fail too. */
  andThen<N extends StepResult = AnyAsyncNext<E>, U = never, F = never, Stage = unknown>(
    fn: (value: T) => AsyncNext<N, U, F, "for a plain value, use map">,
  ): [Stage] extends [unknown]
    ? AsyncResult<OkOf<Settled<N, Stage>>, E | ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<U, F, N>>;

  /** Runs a step that can fail, and keeps this value if it does not. */
  andThrough<N extends StepResult = AnyAsyncNext<E>, U = never, F = never, Stage = unknown>(
    fn: (value: T) => AsyncNext<N, U, F, "for a check that cannot fail, use inspect">,
  ): [Stage] extends [unknown]
    ? AsyncResult<T, E | ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<unknown, F, N>>;

  /** Gives `other` if this is `Err`. */
  or<N extends StepResult = AnyAsyncNext<E>, U = never, F = never, Stage = unknown>(
    other: AsyncNext<N, U, F>,
  ): [Stage] extends [unknown]
    ? AsyncResult<T | OkOf<Settled<N, Stage>>, ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<U, F, N>>;

  /** Continues from the error with a step that may succeed. */
  orElse<N extends StepResult = AnyAsyncNext<E>, U = never, F = never, Stage = unknown>(
    fn: (error: E) => AsyncNext<N, U, F, "for a plain value, return Ok(…)">,
  ): [Stage] extends [unknown]
    ? AsyncResult<T | OkOf<Settled<N, Stage>>, ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<U, F, N>>;

  /** Handles one kind of error, by its tag, its text or its class, which leaves the error type. */
  recover<
    K extends Recoverable<E>,
    N extends StepResult = AnyAsyncNext<E>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    which: K,
    fn: (caught: Caught<E, K, Stage>) => AsyncNext<N, U, F, "for a plain value, return Ok(…)">,
  ): [Stage] extends [unknown]
    ? AsyncResult<T | OkOf<Settled<N, Stage>>, Uncaught<E, K, Stage> | ErrOf<Settled<N, Stage>>>
    : PromiseLike<Marked<U, F, N>>;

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
  // `F` stands in for `E` where that would make an `AsyncResult` invariant.
  try<Self = unknown, F = E, Stage = unknown>(
    this: Self,
  ): Unexpected<AsyncTryStep<T, ErrValue<ErrorsOf<Self, E, Stage>> & Distinct<F>>, Stage>;
}
