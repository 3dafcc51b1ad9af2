import type { Tagged } from "../../enum/types/arms.js";
import type { EnumFields, EnumMethods } from "../../enum/types/value.js";
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import type { AnyNext, Next } from "./chain.js";
import type { Expecting, Lacking, Marked, WantedAs } from "./inference.js";
import type { AnyOption, SomeOf } from "./option.js";
import type { Caught, Recoverable, Uncaught } from "./recover.js";
import type { TryStep } from "./step.js";

/** The `Ok` member of a `Result`. It fits any error type: `_E` is for the compiler only. */
export interface OkValue<out T, out _E = never> extends OkFields<T> {
  /** For the compiler only: no value has this property. */
  readonly "~types"?:
    | {
        readonly ok: T;
        readonly err: never;
        readonly nothing: never;
        readonly lacks?: Lacking<_E>;
      }
    | undefined;
}

/** The `Err` member of a `Result`. It fits any success type: `_T` is for the compiler only. */
export interface ErrValue<out E, out _T = never> extends ErrFields<E> {
  /** For the compiler only: no value has this property. */
  readonly "~types"?:
    | {
        readonly ok: never;
        readonly err: E;
        readonly nothing: never;
        readonly lacks?: Lacking<_T>;
      }
    | undefined;
}

// Their `~types` is `Marked` written out, since each further base costs the compiler work.
// So would each variance that is not stated.
// The compiler infers nothing between two types that each have a member which the other lacks.
// So `value` and `error` keep one side's payload from being taken for the other's.

/** What an {@link OkValue} has at run time. */
export interface OkFields<T> extends EnumFields<"Ok", T>, ResultMethods {
  /** The value. Unlike `data`, it can be read only once the result is known to be `Ok`. */
  readonly value: T;
}

/** What an {@link ErrValue} has at run time. */
export interface ErrFields<E> extends EnumFields<"Err", E>, ResultMethods {
  /** The error. Unlike `data`, it can be read only once the result is known to be `Err`. */
  readonly error: E;
}

/** The `Err` with which a step ends a block. */
export type ErrExit<E> = ErrValue<E> & Distinct<E>;

/**
 * Invariant in `E`. Of two yielded types, the compiler would otherwise drop one that has all the
 * members of the other.
 */
export type Distinct<E> = { readonly "~exit"?: (error: E) => E };

/** Every `Result` fits this. */
export type AnyResult = Result<unknown, unknown>;

/** The success type of the result `R`. */
export type OkOf<R> = R extends { tag: "Ok"; data: infer T } ? T : never;

/** The error type of the result `R`. */
export type ErrOf<R> = R extends { tag: "Err"; data: infer E } ? E : never;

/** The tags of those errors in `E` that are enum values. */
export type TagOf<E> = E extends Tagged ? E["tag"] : never;

/** The payload of the variant `K` in `E`. */
export type DataOf<E, K> = E extends Tagged & { tag: K } ? E["data"] : never;

/**
 * The methods of a `Result`. They read its types from `this`, so they can be
 * called on any union of `Ok` and `Err` values.
 */
export interface ResultMethods extends EnumMethods<{ Ok: never; Err: never }> {
  /** Tells whether this is `Ok`, and narrows both branches. */
  isOk(): this is { readonly tag: "Ok" };

  /** Tells whether this is `Err`, and narrows both branches. */
  isErr(): this is { readonly tag: "Err" };

  /** Tells whether this is `Ok` and its value passes the test. */
  isOkAnd<R extends AnyResult>(this: R, test: (value: OkOf<R>) => boolean): boolean;

  /** Tells whether this is `Err` and its error passes the test. */
  isErrAnd<R extends AnyResult>(this: R, test: (error: ErrOf<R>) => boolean): boolean;

  /** Returns the value as an `Option`, without the error. */
  ok<R extends AnyResult>(this: R): Option<OkOf<R>>;

  /** Returns the error as an `Option`, without the value. */
  err<R extends AnyResult>(this: R): Option<ErrOf<R>>;

  /**
   * Returns the value.
   *
   * @throws On `Err`: the error itself if it is an `Error`, or else an `Error` with it as `cause`.
   * @example
   * ```ts
   * Ok(1).unwrap(); // => 1
   * Err("full").unwrap(); // throws Called unwrap() on Err("full")
   * ```
   */
  unwrap<R extends AnyResult>(this: R): OkOf<R>;

  /**
   * Returns the value.
   *
   * @throws On `Err`: an `Error` that begins with `message` and has the error as `cause`.
   */
  expect<R extends AnyResult>(this: R, message: string): OkOf<R>;

  /**
   * Returns the error.
   *
   * @throws On `Ok`: an `Error` with the value as `cause`.
   */
  unwrapErr<R extends AnyResult>(this: R): ErrOf<R>;

  /**
   * Returns the error.
   *
   * @throws On `Ok`: an `Error` that begins with `message` and has the value as `cause`.
   */
  expectErr<R extends AnyResult>(this: R, message: string): ErrOf<R>;

  /** Returns the value, or else `fallback`. */
  unwrapOr<R extends AnyResult>(this: R, fallback: OkOf<R>): OkOf<R>;
  /** Returns the value, or else a `fallback` of another type. */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): OkOf<R> | U;

  /** Returns the value, or else what `fallback` makes of the error. */
  unwrapOrElse<R extends AnyResult, U = never, Stage = unknown>(
    this: R,
    fallback: (error: ErrOf<R>) => OkOf<R> | WantedAs<U>,
  ): Expecting<OkOf<R>, U, Stage>;
  /** Returns the value, or else what `fallback` makes of the error, of another type. */
  unwrapOrElse<R extends AnyResult, U>(this: R, fallback: (error: ErrOf<R>) => U): OkOf<R> | U;

  /** Rust's spelling of `unwrapOr`. */
  unwrap_or: ResultMethods["unwrapOr"];

  /** Rust's spelling of `unwrapOrElse`. */
  unwrap_or_else: ResultMethods["unwrapOrElse"];

  /**
   * Transforms the value, and leaves an `Err` as it is.
   *
   * @example
   * ```ts
   * Ok(2).map((n) => n * 10); // => Ok(20)
   * ```
   */
  map<R extends AnyResult, U>(this: R, fn: (value: OkOf<R>) => U): Result<U, ErrOf<R>>;

  /** Transforms the error, and leaves an `Ok` as it is. */
  mapErr<R extends AnyResult, F>(this: R, fn: (error: ErrOf<R>) => F): Result<OkOf<R>, F>;

  /** Returns what `fn` makes of the value, or else `fallback`. */
  mapOr<R extends AnyResult, D, U>(this: R, fallback: D, fn: (value: OkOf<R>) => U): D | U;

  /**
   * Returns what `fn` makes of the value, or else what `fallback` makes of the error.
   *
   * @example
   * ```ts
   * Err("full").mapOrElse((why) => `failed: ${why}`, String); // => "failed: full"
   * ```
   */
  mapOrElse<R extends AnyResult, D, U>(
    this: R,
    fallback: (error: ErrOf<R>) => D,
    fn: (value: OkOf<R>) => U,
  ): D | U;

  /** Calls `fn` with the value, if there is one, and returns this result. */
  inspect<R extends AnyResult>(this: R, fn: (value: OkOf<R>) => void): Result<OkOf<R>, ErrOf<R>>;

  /** Calls `fn` with the error, if there is one, and returns this result. */
  inspectErr<R extends AnyResult>(
    this: R,
    fn: (error: ErrOf<R>) => void,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Returns `next` if this is `Ok`, or else this `Err`. */
  and<
    R extends AnyResult,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    next: Next<N, U, F>,
  ): Expecting<Result<OkOf<N>, ErrOf<R> | ErrOf<N>>, Marked<U, F, N>, Stage>;

  /**
   * Continues from the value with a step that can fail too.
   *
   * @example
   * ```ts
   * const half = (n: number) => (n % 2 ? Err(`${n} is odd`) : Ok(n / 2));
   * Ok(6).andThen(half).andThen(half); // => Err("3 is odd")
   * ```
   */
  andThen<
    R extends AnyResult,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    fn: (value: OkOf<R>) => Next<N, U, F, "for a plain value, use map">,
  ): Expecting<Result<OkOf<N>, ErrOf<R> | ErrOf<N>>, Marked<U, F, N>, Stage>;

  /**
   * Runs a step that can fail, and keeps this value if it does not.
   *
   * @example
   * ```ts
   * const check = (n: number) => (n < 0 ? Err("negative") : Ok());
   * Ok(2).andThrough(check); // => Ok(2)
   * Ok(-2).andThrough(check); // => Err("negative")
   * ```
   */
  andThrough<
    R extends AnyResult,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    fn: (value: OkOf<R>) => Next<N, U, F, "for a check that cannot fail, use inspect">,
  ): Expecting<Result<OkOf<R>, ErrOf<R> | ErrOf<N>>, Marked<unknown, F, N>, Stage>;

  /** Returns this `Ok`, or else `other`. */
  or<
    R extends AnyResult,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    other: Next<N, U, F>,
  ): Expecting<Result<OkOf<R> | OkOf<N>, ErrOf<N>>, Marked<U, F, N>, Stage>;

  /** Returns this `Ok`, or else the result that `fn` makes of the error. */
  orElse<
    R extends AnyResult,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    fn: (error: ErrOf<R>) => Next<N, U, F, "for a plain value, return Ok(…)">,
  ): Expecting<Result<OkOf<R> | OkOf<N>, ErrOf<N>>, Marked<U, F, N>, Stage>;

  /**
   * Handles one kind of error, which leaves the error type. For a variant's tag, `fn` gets its
   * payload. For an error that is this string, or an instance of this class, it gets the error.
   *
   * @example
   * ```ts
   * const Fault = IronEnum<{ Missing: string; Denied: undefined }>();
   * Err(Fault.Missing("logo")).recover("Missing", (name) => Ok(`no ${name}`)); // => Ok("no logo")
   * Err("empty").recover("empty", () => Ok(0)); // => Ok(0)
   * Err(new RangeError("far")).recover(RangeError, (error) => Ok(error.message)); // => Ok("far")
   * ```
   */
  recover<
    R extends AnyResult,
    K extends Recoverable<ErrOf<R>>,
    N extends AnyResult = AnyNext<ErrOf<R>>,
    U = never,
    F = never,
    Stage = unknown,
  >(
    this: R,
    which: K,
    fn: (caught: Caught<ErrOf<R>, K, Stage>) => Next<N, U, F, "for a plain value, return Ok(…)">,
  ): Expecting<
    Result<OkOf<R> | OkOf<N>, Uncaught<ErrOf<R>, K, Stage> | ErrOf<N>>,
    Marked<U, F, N>,
    Stage
  >;

  /** Turns a result of a result into one result. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;

  /**
   * Turns a result of an option into an option of a result.
   *
   * @example
   * ```ts
   * Ok(Some(1)).transpose(); // => Some(Ok(1))
   * Ok(None()).transpose(); // => None()
   * ```
   */
  transpose<R extends Result<AnyOption, unknown>>(
    this: R,
  ): Option<Result<SomeOf<OkOf<R>>, ErrOf<R>>>;

  /** Rust's `?`: in `Result.gen`, `yield* result.try()` gives the value or ends the block. */
  try<R extends AnyResult>(this: R): TryStep<OkOf<R>, ErrExit<ErrOf<R>>>;
}
