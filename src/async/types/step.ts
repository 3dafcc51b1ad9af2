import type { AnyNext, LiteralsIn } from "../../result/types/chain.js";
import type { Eventually } from "../../result/types/inference.js";
import type { ErrOf, ErrValue, OkValue } from "../../result/types/result.js";
import type { ResultLike } from "./methods.js";

/** What an async step gives: `N`, a result or a promise of one. Until that is known, it is offered `U` and `F`. */
export type AsyncNext<N, U, F> =
  | N
  | ([N] extends [never]
      ? OkValue<U, F> | ErrValue<F, U> | PromiseLike<OkValue<U, F> | ErrValue<F, U>>
      : never);

/** `AnyNext` for an async step. */
export type AnyAsyncNext<E> = [LiteralsIn<E>] extends [never] ? ResultLike : Eventually<AnyNext<E>>;

/** What an `AsyncResult`'s `.try()` returns. `yield*` makes a `T` of it, or ends the block. */
export interface AsyncTryStep<T, Exit> {
  [Symbol.asyncIterator](): AsyncIterator<Exit, T, unknown>;
}

/**
 * The errors of the receiver `Self`: `E`, unless it is a type parameter, which may know them better.
 * This is `IfLiteral` written out, so that the costly `Awaited` is worked out only where it is needed.
 */
export type ErrorsOf<Self, E, Stage> = [Stage, { of: Record<keyof Self & "then", 0> }] extends [
  unknown,
  { of: { " "?: never } },
]
  ? ErrOf<Awaited<Self>>
  : E;
