// Types that steer the compiler's inference, and stand for nothing at run time.
//
// A method such as `andThen` infers `N`, the very union that its callback returns, and works out
// its own result from that. The compiler cannot run that backwards, so the type that the caller
// expects takes another way to the callback: `Expecting` infers `U` and `F` from it, and `Wanted`
// offers them to the callback. Neither changes what is accepted or returned.

import type { ResultMethods } from "./result.js";

/** `T`, in a place that `T` is not inferred from: `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** Holds a value's payload types in a place where inference cannot mix them up. */
export interface Marked<T, E, Nothing = never> {
  /** For the compiler only: no value has this property. */
  readonly "~types"?: { readonly ok: T; readonly err: E; readonly nothing: Nothing };
}

/**
 * `Actual`, with `Hints` inferred from the type that the caller expects. `Stage` is a type parameter
 * that is never inferred: it holds the choice back until the call, and generic code cannot stall it.
 *
 * `Hints` is most often `Marked<U, F, N>`. That makes `N` `never` until the argument is known,
 * since its constraint would offer the callback `unknown` and drown the other two.
 */
export type Expecting<Actual, Hints, Stage> = [Stage] extends [unknown] ? Actual : Hints;

/** `T`, or a promise of it. */
export type Eventually<T> = T | PromiseLike<T>;

/** What a callback returns that may be async: `T` is inferred whole, and so keeps its name. */
export type Returned<T, Stage, Also = T> = Expecting<
  Uninferred<T> | Eventually<Uninferred<Also>>,
  T,
  Stage
>;

/** No value fits this. Beside a parameter's type, it keeps literals that fit `T` or `E` from widening. */
export interface Wanted<T, E> extends Marked<T, E> {
  readonly "~wanted": never;
}

/** {@link Wanted} for a step of a sync chain. By its keys, the compiler compares a promise with this. */
export interface SyncStep<T, E> extends Marked<T, E>, PromiseKeys {
  readonly "for an async step, start the chain with AsyncResult.from(result)": never;
}

type PromiseKeys = { readonly [K in "then" | "catch" | "finally" | keyof ResultMethods]?: unknown };

/** Refuses a block that yields a whole `.try()`. `Bare` is inferred from no other block. */
export type Starred<Bare> = [Bare] extends [never]
  ? unknown
  : { readonly "write 'yield*', with the star": never };

/** No value fits this. It keeps literals that fit `T` from widening, where they are no payloads. */
export type WantedAs<T> = Uninferred<T> & { readonly "~wanted": never };
