import type { EnumConstructors, EnumTools } from "../enum/factory-types.js";
import { createTools } from "../enum/tools.js";
import {
  allOk,
  any,
  type Collection,
  type IfIterable,
  type ItemOf,
  partition,
  type Sequence,
  validate,
} from "./collect.js";
import { runBlock } from "./gen.js";
import type { AnyResult, ErrOf, ErrValue, OkOf, OkValue, ResultMethods } from "./result-types.js";
import { err, ok } from "./result-value.js";

/** A value of the type `T`, or an error of the type `E`. */
export type Result<T, E> = OkValue<T> | ErrValue<E>;

/** What `Result<T, E>()` returns: `Ok`, `Err` and `_`. */
export interface ResultFactory<T, E> extends EnumConstructors<{ Ok: T; Err: E }, Result<T, E>> {
  readonly _: EnumTools<{ Ok: T; Err: E }, Result<T, E>> & {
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
  >(
    results: C | Sequence<I, A>,
  ): Result<
    IfIterable<I, A, OkOf<I>[], { -readonly [K in keyof C]: OkOf<C[K]> }>,
    IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>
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
  >(
    results: C | Sequence<I, A>,
  ): Result<
    IfIterable<I, A, OkOf<I>[], { -readonly [K in keyof C]: OkOf<C[K]> }>,
    IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[]
  >;

  /** Returns the first `Ok`, or else every error. An iterator is closed at that `Ok`. */
  any<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
  >(
    results: C | Sequence<I, A>,
  ): Result<
    IfIterable<I, A, OkOf<I>, OkOf<ItemOf<C>>>,
    IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[]
  >;

  /** Returns the values and the errors, each in their order. */
  partition<
    const C extends Collection<C, ResultMethods> | readonly ResultMethods[],
    I extends ResultMethods = never,
    A = never,
  >(
    results: C | Sequence<I, A>,
  ): [
    values: IfIterable<I, A, OkOf<I>, OkOf<ItemOf<C>>>[],
    errors: IfIterable<I, A, ErrOf<I>, ErrOf<ItemOf<C>>>[],
  ];

  /** Runs a block in which `this` is `thisArg`, and `yield* result.try()` is Rust's `?`. */
  gen<This, Exit extends ErrValue<unknown>, R extends AnyResult>(
    thisArg: This,
    block: (this: This) => Generator<Exit, R, unknown>,
  ): Result<OkOf<R>, ErrOf<Exit> | ErrOf<R>>;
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
  gen<Exit extends ErrValue<unknown>, R extends AnyResult>(
    block: () => Generator<Exit, R, unknown>,
  ): Result<OkOf<R>, ErrOf<Exit> | ErrOf<R>>;
}

// Each `as never` below hands an untyped run time to its public type.

/** Makes a successful `Result`. `Ok()` is `Ok(undefined)`. */
// With two overloads in place of this one signature, `items.map(Ok)` would infer `unknown`.
export const Ok: <T = undefined>(
  ...args: [value: T, ...ignored: unknown[]] | (undefined extends T ? [] : never)
) => Result<T, never> = ok as never;

/** Makes a failed `Result`. */
export const Err: <E>(error: E) => Result<never, E> = err as never;

const make = (tag: string, data: unknown): unknown => (tag === "Ok" ? ok(data) : err(data));

/** Makes factories for results, and combines results. */
export const Result: ResultStatic = /* @__PURE__ */ Object.assign(
  () => ({ Ok: ok, Err: err, _: createTools(["Ok", "Err"], make) }),
  {
    all: allOk,
    validate,
    any,
    partition,
    gen: (first: unknown, second: unknown) => runBlock(first, second, "Ok", "Err"),
  },
) as never;
