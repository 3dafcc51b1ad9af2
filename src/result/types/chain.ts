// What the steps of a chain, such as those of `andThen` and `orElse`, give.

import type { Result } from "../result.js";
import type { Offered } from "./inference.js";
import type { NoneValue, SomeValue } from "./option.js";
import type { ErrValue, OkValue, ResultMethods } from "./result.js";

/**
 * What a sync step gives: the result `N`. Until that is known, it is offered `U` and `F`.
 * `_Cure` is there for the message about a plain value, which prints it.
 */
// Each member gets both payloads, or it would offer `never` for the other.
export type Next<N, U, F, _Cure = unknown> =
  N | Offered<OkValue<U, F> | ErrValue<F, U>, N> | NotAsync;

/** {@link Next} for an option. */
export type NextOption<N, U, _Cure = unknown> = N | Offered<SomeValue<U> | NoneValue<U>, N>;

/** No value fits this. By its keys, the compiler compares a promise with it, and prints the advice. */
export interface NotAsync extends PromiseKeys {
  readonly "for an async step, start the chain with AsyncResult.from(result)": never;
}

type PromiseKeys = { readonly [K in "then" | "catch" | "finally" | keyof ResultMethods]?: unknown };

/**
 * The default of a step's `N`, which TypeScript 5.9 and later offer to the step. Every result fits
 * it, but if the chain's errors `E` hold a string literal, `Err("text")` keeps its own literal too.
 */
export type AnyNext<E> = Result<
  unknown,
  LiteralsIn<E> extends never ? unknown : LiteralsIn<E> | NonNullable<unknown> | null | undefined
>;

/** The string literals among `E`. */
export type LiteralsIn<E> = E extends string ? (string extends E ? never : E) : never;
