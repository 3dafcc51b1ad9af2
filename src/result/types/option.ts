import type { EnumFields, EnumMethods } from "../../enum/types/value.js";
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import type { NextOption } from "./chain.js";
import type { Expecting, Lacking, Marked, WantedAs } from "./inference.js";
import type { AnyResult, ErrOf, OkOf } from "./result.js";
import type { TryStep } from "./step.js";

/** The `Some` member of an `Option`. */
export interface SomeValue<T> extends SomeFields<T>, Marked<T, never> {}

/** What a {@link SomeValue} has at run time. */
export interface SomeFields<T> extends EnumFields<"Some", T>, OptionMethods {
  /** The value. Unlike `data`, it can be read only once the option is known to be `Some`. */
  readonly value: T;
}

/** The `None` member of an `Option`. It fits every `Option`: `_T` is for the compiler only. */
export interface NoneValue<_T = never>
  extends EnumFields<"None", undefined>,
    OptionMethods,
    Marked<never, never> {
  /** For the compiler only: with a member that `Some` lacks, `data` is not taken for its payload. */
  readonly "~none": undefined;
  /** For the compiler only: no value has this property. */
  readonly "~some"?: Lacking<_T> | undefined;
}

/** Every `Option` fits this. */
export type AnyOption = Option<unknown>;

/** The value type of the option `O`. */
export type SomeOf<O> = O extends { tag: "Some"; data: infer T } ? T : never;

/**
 * The methods of an `Option`. They read its type from `this`, so they can be
 * called on any union of `Some` and `None` values.
 */
export interface OptionMethods extends EnumMethods<{ Some: never; None: undefined }> {
  /** Tells whether this is `Some`, and narrows both branches. */
  isSome(): this is { readonly tag: "Some" };

  /** Tells whether this is `None`, and narrows both branches. */
  isNone(): this is { readonly tag: "None" };

  /** Tells whether this is `Some` and its value passes the test. */
  isSomeAnd<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => boolean): boolean;

  /** Tells whether this is `None` or its value passes the test. */
  isNoneOr<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => boolean): boolean;

  /**
   * Returns the value as an `Ok`, or else `error` as an `Err`.
   *
   * @example
   * ```ts
   * None().okOr("no port"); // => Err("no port")
   * ```
   */
  okOr<O extends AnyOption, E>(this: O, error: E): Result<SomeOf<O>, E>;

  /** Returns the value as an `Ok`, or else what `error` makes as an `Err`. */
  okOrElse<O extends AnyOption, E>(this: O, error: () => E): Result<SomeOf<O>, E>;

  /** Rust's spelling of `okOr`. */
  ok_or: OptionMethods["okOr"];

  /** Rust's spelling of `okOrElse`. */
  ok_or_else: OptionMethods["okOrElse"];

  /**
   * Returns the value.
   *
   * @throws On `None`.
   * @example
   * ```ts
   * None().unwrap(); // throws Called unwrap() on Option.None
   * ```
   */
  unwrap<O extends AnyOption>(this: O): SomeOf<O>;

  /**
   * Returns the value.
   *
   * @throws On `None`: an `Error` with this message.
   */
  expect<O extends AnyOption>(this: O, message: string): SomeOf<O>;

  /** Returns the value, or else `fallback`. */
  unwrapOr<O extends AnyOption>(this: O, fallback: SomeOf<O>): SomeOf<O>;
  /** Returns the value, or else a `fallback` of another type. */
  unwrapOr<O extends AnyOption, U>(this: O, fallback: U): SomeOf<O> | U;

  /** Returns the value, or else what `fallback` makes. */
  unwrapOrElse<O extends AnyOption, U = never, Stage = unknown>(
    this: O,
    fallback: () => SomeOf<O> | WantedAs<U>,
  ): Expecting<SomeOf<O>, U, Stage>;
  /** Returns the value, or else what `fallback` makes, of another type. */
  unwrapOrElse<O extends AnyOption, U>(this: O, fallback: () => U): SomeOf<O> | U;

  /** Rust's spelling of `unwrapOr`. */
  unwrap_or: OptionMethods["unwrapOr"];

  /** Rust's spelling of `unwrapOrElse`. */
  unwrap_or_else: OptionMethods["unwrapOrElse"];

  /** Returns the value, or else `null`. */
  toNullable<O extends AnyOption>(this: O): SomeOf<O> | null;

  /** Returns the value, or else `undefined`. */
  toUndefined<O extends AnyOption>(this: O): SomeOf<O> | undefined;

  /**
   * Returns an array of the value, or else an empty one.
   *
   * @example
   * ```ts
   * [Some(1), None(), Some(3)].flatMap((option) => option.toArray()); // => [1, 3]
   * ```
   */
  toArray<O extends AnyOption>(this: O): SomeOf<O>[];

  /** Transforms the value, and leaves `None` as it is. */
  map<O extends AnyOption, U>(this: O, fn: (value: SomeOf<O>) => U): Option<U>;

  /** Returns what `fn` makes of the value, or else `fallback`. */
  mapOr<O extends AnyOption, D, U>(this: O, fallback: D, fn: (value: SomeOf<O>) => U): D | U;

  /** Returns what `fn` makes of the value, or else what `fallback` makes. */
  mapOrElse<O extends AnyOption, D, U>(
    this: O,
    fallback: () => D,
    fn: (value: SomeOf<O>) => U,
  ): D | U;

  /** Calls `fn` with the value, if there is one, and returns this option. */
  inspect<O extends AnyOption>(this: O, fn: (value: SomeOf<O>) => void): Option<SomeOf<O>>;

  /** Keeps the value if it passes the type guard, and narrows it. */
  filter<O extends AnyOption, U extends SomeOf<O>>(
    this: O,
    test: (value: SomeOf<O>) => value is U,
  ): Option<U>;
  /**
   * Keeps the value if it passes the test.
   *
   * @example
   * ```ts
   * Some(3).filter((n) => n % 2 === 0); // => None()
   * ```
   */
  filter<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): Option<SomeOf<O>>;

  /** Returns `next` if this is `Some`, or else `None`. */
  and<N extends AnyOption, U = never, Stage = unknown>(
    next: NextOption<N, U>,
  ): Expecting<Option<SomeOf<N>>, Marked<U, never, N>, Stage>;

  /** Continues from the value with a step that may have none. */
  andThen<O extends AnyOption, N extends AnyOption, U = never, Stage = unknown>(
    this: O,
    fn: (value: SomeOf<O>) => NextOption<N, U, "for a plain value, use map">,
  ): Expecting<Option<SomeOf<N>>, Marked<U, never, N>, Stage>;

  /** Returns this `Some`, or else `other`. */
  or<O extends AnyOption, N extends AnyOption, U = never, Stage = unknown>(
    this: O,
    other: NextOption<N, U>,
  ): Expecting<Option<SomeOf<O> | SomeOf<N>>, Marked<U, never, N>, Stage>;

  /** Returns this `Some`, or else the option that `fn` makes. */
  orElse<O extends AnyOption, N extends AnyOption, U = never, Stage = unknown>(
    this: O,
    fn: () => NextOption<N, U, "for a plain value, return Some(…)">,
  ): Expecting<Option<SomeOf<O> | SomeOf<N>>, Marked<U, never, N>, Stage>;

  /** Returns whichever of the two is `Some`, or `None` if both or neither are. */
  xor<O extends AnyOption, N extends AnyOption, U = never, Stage = unknown>(
    this: O,
    other: NextOption<N, U>,
  ): Expecting<Option<SomeOf<O> | SomeOf<N>>, Marked<U, never, N>, Stage>;

  /**
   * Pairs two values, if both are there.
   *
   * @example
   * ```ts
   * Some(1).zip(Some("a")); // => Some([1, "a"])
   * ```
   */
  zip<O extends AnyOption, N extends AnyOption, U = never, Stage = unknown>(
    this: O,
    other: NextOption<N, U>,
  ): Expecting<Option<[SomeOf<O>, SomeOf<N>]>, Marked<readonly [unknown, U], never, N>, Stage>;

  /** Turns an option of a pair into a pair of options. */
  unzip<A, B>(this: Option<readonly [A, B]>): [Option<A>, Option<B>];

  /** Turns an option of an option into one option. */
  flatten<O extends Option<AnyOption>>(this: O): Option<SomeOf<SomeOf<O>>>;

  /** Turns an option of a result into a result of an option. */
  transpose<O extends Option<AnyResult>>(
    this: O,
  ): Result<Option<OkOf<SomeOf<O>>>, ErrOf<SomeOf<O>>>;

  /** Rust's `?`: in `Option.gen`, `yield* option.try()` gives the value or ends the block. */
  try<O extends AnyOption>(this: O): TryStep<SomeOf<O>, NoneValue>;
}
