// The types here are tuned for the compiler's workload as well as for exactness:
// tests/toolchain/cost.check.ts counts the instantiations that a change costs.

import type { LinksOf } from "./arm-links.js";
import type { KeepAwaited } from "./async-arms.js";
import type { EnumMethods } from "./value.js";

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
export type Arms<E extends Tagged, R = unknown> = Linked<
  ByTag<E, R>,
  LinksOf<E> & Record<E["tag"], unknown>,
  E["tag"]
>;

// Each key takes its declaration from `Source`, as in `Pick`, so that an editor can follow it.
type Linked<All, Source, Keys extends keyof Source> = {
  [K in Keys]: (All & Record<Keys, unknown>)[K];
};

// `Arms` is a copy of this, because the compiler evaluates an `as` clause again for each arm.
type ByTag<E extends Tagged, R> = { [M in E as M["tag"]]: (data: M["data"], self: M) => R };

/**
 * What arms with the keys `Given` must look like to match the value `E`.
 * Variants of `V` that narrowing has ruled out of `E` may keep their arms.
 */
export type MatchArms<E extends Tagged, V, Given, R> = ArmsOver<
  E,
  E["tag"],
  Arms<E, AnythingOr<R>>,
  V,
  Given,
  R
>;

/** {@link MatchArms}, given the tags of `E` and `All`, an arm for each. */
export type ArmsOver<E extends Tagged, Tag, All, V, Given, R> = KeepAwaited<
  string extends Tag
    ? OpenArms<E, Exclude<Given, "_">, AnythingOr<R>>
    : "_" extends Given
      ? Partial<All> & { _: (rest: Exclude<E, { tag: Given }>) => AnythingOr<R> }
      : All & { _?: () => AnythingOr<R> },
  R,
  Given
> &
  OtherArms<V, Tag | "_", Given, E>;

/** The members of `E` whose tag may be `K`. */
export type MemberOf<E, K> = E extends { tag: infer Tag } ? (K extends Tag ? E : never) : never;

/** The arms `Tags` for `E`. Unlike {@link Arms}, it has known keys even if `E` is a type parameter. */
export type ArmsByName<E extends Tagged, Tags extends PropertyKey, R> = {
  [K in Tags]: (data: MemberOf<E, K>["data"], self: MemberOf<E, K>) => R;
};

// Where a tag may be any string, so may an arm's name, and `_` is needed.
type OpenArms<E extends Tagged, Named, R> = {
  [K in Named & string]: (data: E["data"], self: E) => R;
} & { _: (rest: E) => R };

/** Like {@link MatchArms}, but `_` is refused. */
export type ExhaustiveArms<E extends Tagged, V, Given, R> = ("_" extends Given
  ? Partial<Arms<E>>
  : KeepAwaited<Arms<E, AnythingOr<R>>, R, Given>) &
  OtherArms<V, E["tag"], Given, E>;

// No function fits a tuple, so the compiler prints the text at a stray arm. An editor would offer
// a bare string as a completion.
export type OtherArms<V, Known, Given, E = never> = [Given] extends [Known]
  ? unknown
  : {
      [K in Exclude<Given, Known> & (string | number)]: K extends keyof V
        ? (data: V[K], self: never) => unknown
        : K extends "_"
          ? ["matchExhaustive takes no '_' arm"]
          : RuledOutArm<VariantsOf<E>, K>;
    };

/** The variants of each enum in `E`. On a union of enums, a method's `V` is only the first's. */
type VariantsOf<E> = E extends EnumMethods<infer V> ? V : never;

type RuledOutArm<V, K extends string | number> = K extends (V extends unknown ? keyof V : never)
  ? (data: V extends unknown ? V[K & keyof V] : never, self: never) => unknown
  : [`'${K}' is not a variant of this enum`];

/**
 * Admits any result, yet keeps literals and tuples that fit `R` from being widened. Messages print
 * its name, which must not suggest that the result is at fault.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: an arm may return nothing
export type AnythingOr<R> = R | NonNullable<unknown> | null | undefined | void;

/**
 * Where the compiler refuses the arms, it goes on with their constraint. With this optional key in
 * it, {@link MatchResult} is then what the caller expects, and no second error hides the cause.
 * The key is a symbol, so that an editor does not offer it. With `object`, arms that share no key
 * with the rest still fit.
 */
export type Refusable<Expected> = Expected & object & { [Symbol.match]?: never };

/**
 * The union of what the arms `H` return. The last branch, for arms that may be
 * absent, also lets the compiler infer `R` from the type that the caller expects,
 * so that an arm can return one literal of an expected union without `as const`.
 */
export type MatchResult<H, R> = [H[keyof H] & undefined] extends [never]
  ? ReturnedBy<H>
  : H[keyof H] extends (...args: never) => infer Returned
    ? Returned
    : R;

// `object` spares the compiler from checking each arm a second and a third time.
type ReturnedBy<H> = [H, { arm: H[keyof H] }] extends [
  unknown,
  object | { arm: (...args: never) => infer Returned },
]
  ? Returned
  : never;
