import { createTools } from "../enum/tools.js";
import type { EnumConstructors, EnumTools } from "../enum/types/factory.js";
import { allSome } from "./collect.js";
import { runBlock } from "./gen.js";
import { none, OptionValue, some } from "./option-value.js";
import type { Collection, IfIterable, Sequence } from "./types/collect.js";
import type { Expecting, Marked, Starred, Wanted } from "./types/inference.js";
import type { AnyOption, NoneValue, OptionMethods, SomeOf, SomeValue } from "./types/option.js";
import type { TryStep } from "./types/step.js";

/** A value of the type `T`, or none. */
export type Option<T> = SomeValue<T> | NoneValue;

/** What `Option<T>()` returns: `Some`, `None` and `_`. */
export interface OptionFactory<T>
  extends EnumConstructors<{ Some: T; None: undefined }, Option<T>> {
  readonly _: EnumTools<{ Some: T; None: undefined }, Option<T>> & {
    readonly keys: readonly ("Some" | "None")[];
  };
}

/** The type of the function `Option`. */
export interface OptionStatic {
  /** Returns a factory for one kind of option, which can also parse its plain form. */
  <T>(): OptionFactory<T>;

  /**
   * Returns the values in the shape of the tuple, array or record, or `None` if one is missing.
   * Any other iterable gives an array, and is closed at the first `None`.
   */
  all<
    const C extends Collection<C, OptionMethods> | readonly OptionMethods[],
    I extends OptionMethods = never,
    A = never,
    U extends object = never,
    Z = unknown,
  >(
    options: C | Sequence<I, A> | { [K in keyof U]: OptionMethods | Wanted<U[K], never> },
  ): Expecting<
    Option<IfIterable<I, A, SomeOf<I>[], { -readonly [K in keyof C]: SomeOf<C[K]> }>>,
    Marked<U, never, C | I>,
    Z
  >;

  /**
   * Makes `None` of `null` and `undefined`, and `Some` of all else.
   *
   * @example
   * ```ts
   * Option.fromNullable(0); // => Some(0)
   * Option.fromNullable(null); // => None()
   * ```
   */
  fromNullable<T>(value: T): Option<NonNullable<T>>;

  /** Runs a block in which `this` is `thisArg`, and `yield* option.try()` is Rust's `?`. */
  gen<This, O extends AnyOption, U = never, Z = unknown, Bare = never>(
    thisArg: This,
    block: ((
      this: This,
    ) => Generator<NoneValue | TryStep<unknown, Bare>, O | Wanted<U, never>, unknown>) &
      Starred<Bare>,
  ): Expecting<Option<SomeOf<O>>, Marked<U, never, O>, Z>;
  /**
   * Runs a block in which `yield* option.try()` is Rust's `?`.
   *
   * @throws If the block returns no option, or uses `yield` without `*`.
   */
  gen<O extends AnyOption, U = never, Z = unknown, Bare = never>(
    block: (() => Generator<NoneValue | TryStep<unknown, Bare>, O | Wanted<U, never>, unknown>) &
      Starred<Bare>,
  ): Expecting<Option<SomeOf<O>>, Marked<U, never, O>, Z>;
}

// Each `as never` below hands an untyped run time to its public type.

/** Makes an `Option` with a value, which may be `null` or `undefined`. */
export const Some: <T>(value: T) => Option<T> = some as never;

/** Makes an `Option` without a value. */
export const None: <T = never>() => Option<T> = none as never;

const make = (tag: string, data: unknown): OptionValue => new OptionValue(tag, data);

/** Makes factories for options, and makes and combines options. */
export const Option: OptionStatic = /* @__PURE__ */ Object.assign(
  () => ({ Some: some, None: none, _: createTools(["Some", "None"], make, "unwrap") }),
  {
    all: allSome,
    fromNullable: (value: unknown) =>
      value === null || value === undefined ? none() : some(value),
    gen: (first: unknown, second: unknown) => runBlock(first, second, "Some", "None"),
  },
) as never;
