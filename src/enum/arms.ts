// The types here are tuned for the compiler's workload as well as for exactness:
// tests/toolchain/cost.test.ts counts the instantiations that a change costs.

/** Any member of a tagged union: a live value, or its plain form. */
export interface Tagged {
  readonly tag: string;
  readonly data?: unknown;
}

/**
 * One arm for each variant of the enum `E`, each returning `R`. Use it to
 * write arms once, outside the `match` that uses them.
 *
 * @example
 * ```ts
 * const arms: Arms<Option<string>, number> = { Some: (text) => text.length, None: () => 0 };
 * Some("four").match(arms); // => 4
 * ```
 */
export type Arms<E extends Tagged, R = unknown> = { [K in keyof ByTag<E, R>]: ByTag<E, R>[K] };

// `Arms` is a copy of this, because the compiler evaluates an `as` clause again for each arm.
type ByTag<E extends Tagged, R> = { [M in E as M["tag"]]: (data: M["data"], self: M) => R };

/**
 * What arms with the keys `Given` must look like to match the value `E`.
 * Variants of `V` that narrowing has ruled out of `E` may keep their arms.
 */
export type MatchArms<E extends Tagged, V, Given, R> = (string extends E["tag"]
  ? OpenArms<E, Exclude<Given, "_">, Hint<R>>
  : "_" extends Given
    ? Partial<Arms<E, Hint<R>>> & { _: (rest: Exclude<E, { tag: Given }>) => Hint<R> }
    : Arms<E, Hint<R>> & { _?: () => Hint<R> }) &
  OtherArms<V, E["tag"] | "_", Given>;

// Where a tag may be any string, so may an arm's name, and `_` is needed.
type OpenArms<E extends Tagged, Named, R> = {
  [K in Named & string]: (data: E["data"], self: E) => R;
} & { _: (rest: E) => R };

/** Like {@link MatchArms}, but `_` is refused. */
export type ExhaustiveArms<E extends Tagged, V, Given, R> = ("_" extends Given
  ? Partial<Arms<E>>
  : Arms<E, Hint<R>>) &
  OtherArms<V, E["tag"], Given>;

// No function fits a string, so the compiler prints the string at a stray arm.
export type OtherArms<V, Known, Given> = [Given] extends [Known]
  ? unknown
  : {
      [K in Exclude<Given, Known> & (string | number)]: K extends keyof V
        ? (data: V[K], self: never) => unknown
        : K extends "_"
          ? "matchExhaustive takes no '_' arm"
          : `'${K}' is not a variant of this enum`;
    };

// Admits any result, yet keeps literals and tuples that fit `R` from being widened.
// biome-ignore lint/suspicious/noConfusingVoidType: an arm may return nothing
export type Hint<R> = R | NonNullable<unknown> | null | undefined | void;

/** Lets the compiler infer `Given`, the keys of the arms, before it checks their bodies. */
// biome-ignore lint/complexity/noBannedTypes: anything but null and undefined is meant
export type ArmKeys<Given extends PropertyKey> = { [K in Given]: {} };

/**
 * The union of what the arms `H` return. The last branch is never taken: it
 * lets the compiler infer `R` from the type that the caller expects, so that
 * an arm can return one literal of an expected union without `as const`.
 */
export type MatchResult<H, R> = H[keyof H] extends (...args: never) => infer Returned
  ? Returned
  : R;
