import type { EnumConstructors, EnumTools, WithExact } from "../../enum/types/factory.js";
import type { Option } from "../option.js";
import type { Collection, IfIterable, Sequence } from "./collect.js";
import type { Expecting, Marked, Offered, Starred } from "./inference.js";
import type { AnyOption, NoneValue, OptionMethods, SomeOf, SomeValue } from "./option.js";
import type { TryStep } from "./step.js";

/** What `Option<T>()` returns: `Some`, `None` and `_`. */
export interface OptionFactory<T>
  extends EnumConstructors<{ Some: T; None: undefined }, Option<T>> {
  readonly _: EnumTools<{ Some: T; None: undefined }, Option<T>> &
    WithExact<
      EnumConstructors<{ Some: T }, SomeValue<T>> & EnumConstructors<{ None: undefined }, NoneValue>
    > & {
      readonly keys: readonly ("Some" | "None")[];
    };
}

/** The type of the function `Option`. */
export interface OptionStatic {
  /** Returns a factory for one kind of option, which can also parse its plain form. */
  <T>(): OptionFactory<T>;

  /** Tells whether a value is a live `Option`, of any copy of the package. A plain form is not. */
  isOption(value: unknown): value is AnyOption;

  /**
   * Returns the values in the shape of the tuple, array or record, or `None` if one is missing.
   * Any other iterable gives an array, and is closed at the first `None`.
   */
  all<
    const C extends Collection<C, OptionMethods> | readonly OptionMethods[],
    I extends OptionMethods = never,
    A = never,
    U extends object = never,
    Stage = unknown,
  >(
    options: C | Sequence<I, A> | Offered<{ [K in keyof U]: Option<U[K]> }, C>,
  ): Expecting<
    Option<IfIterable<I, A, SomeOf<I>[], { -readonly [K in keyof C]: SomeOf<C[K]> }>>,
    Marked<U, never, C | I>,
    Stage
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
  gen<This, O extends AnyOption, U = never, Stage = unknown, Bare = never>(
    this: Starred<Bare>,
    thisArg: This,
    block: (
      this: This,
    ) => Generator<
      NoneValue | TryStep<unknown, Bare>,
      O | Offered<SomeValue<U> | NoneValue<U>, O>,
      unknown
    >,
  ): Expecting<Option<SomeOf<O>>, Marked<U, never, O>, Stage>;
  /**
   * Runs a block in which `yield* option.try()` is Rust's `?`.
   *
   * @throws If the block returns no option, or uses `yield` without `*`.
   */
  gen<O extends AnyOption, U = never, Stage = unknown, Bare = never>(
    this: Starred<Bare>,
    block: () => Generator<
      NoneValue | TryStep<unknown, Bare>,
      O | Offered<SomeValue<U> | NoneValue<U>, O>,
      unknown
    >,
  ): Expecting<Option<SomeOf<O>>, Marked<U, never, O>, Stage>;
}
