import type { IfLiteral } from "../../enum/types/if-literal.js";
import type { AnyNext, LiteralsIn } from "../../result/types/chain.js";
import type { Eventually } from "../../result/types/inference.js";
import type { AnyResult, ErrOf, ErrValue, OkValue } from "../../result/types/result.js";
import type { AsyncResult } from "../async-result.js";
import type { ResultLike } from "./methods.js";

/**
 * What an async step gives: `N`, a result or a promise of one. Until that is known, it is offered
 * `U` and `F`. Behind `infer`, the offer is not searched for inferences, which a promise makes costly.
 */
export type AsyncNext<N, U, F, _Cure = unknown> =
  | N
  | ([
      N,
      { offer: OkValue<U, F> | ErrValue<F, U> | PromiseLike<OkValue<U, F> | ErrValue<F, U>> },
    ] extends [never, { offer: infer Offer }]
      ? Offer
      : never);

/** `ResultLike`, as the constraint of a step. An `AsyncResult` fits it without a look at its `then`. */
export type StepResult = AsyncResult<unknown, unknown> | AnyResult | PromiseLike<AnyResult>;

/**
 * `Awaited<N>`, as far as `OkOf` and `ErrOf` can tell. It reads an `AsyncResult` by its type
 * arguments, and not by its `then`. The first test is `IfLiteral` written out.
 */
export type Settled<N, Stage> = [
  Stage,
  { of: Record<[N] extends [never] ? never : "known", 0> },
] extends [unknown, { of: { " "?: never } }]
  ? Awaited<N>
  : N extends { readonly then: unknown }
    ? N extends AsyncResult<infer T, infer E>
      ? { tag: "Ok"; data: T } | { tag: "Err"; data: E }
      : Awaited<N>
    : N;

/** Admits nothing, but lets the compiler infer a block's generator. */
export type Watching<Got> = [Got] extends [unknown] ? never : () => Got;

type Run<Outcome> = AsyncGenerator<unknown, Outcome, never>;

/** As the `this` of `gen`, it refuses a generator that surely returns no result, and names the cure. */
export type Ending<Got> = [Got] extends [Run<ResultLike>]
  ? unknown
  : IfLiteral<
      [Got] extends [Run<ResultLike>] ? never : [Got] extends [Run<unknown>] ? "bare" : never,
      Got,
      "end the block with return Ok(…)",
      unknown
    >;

/** `AnyNext` for an async step. */
export type AnyAsyncNext<E> = LiteralsIn<E> extends never ? ResultLike : Eventually<AnyNext<E>>;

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
