import type { AnythingOr, OtherArms } from "../enum/types/arms.js";
import type { ArmsArgument } from "../enum/types/arms-argument.js";
import type { KeepAwaited } from "../enum/types/async-arms.js";
import type { Variants } from "../enum/types/factory.js";
import type { IfLiteral } from "../enum/types/if-literal.js";
import type { Enum, Variant } from "./enum.js";

/** Any `T` fits this, even a type parameter, unless it admits `undefined`. */
export type Defined<T> = Pick<T, keyof T> | null;

/** The constraint on a class of variants: each field is `Variant<T>()` or `null`. */
export type AlgebraicVariants<V> = Variants<V> & { [K in keyof V]: Variant<unknown> | null };

/** The constraint on `Enum`: a class of variants, or a type that maps each name to its payload. */
export type AlgebraicDefinition<V> =
  AlgebraicVariants<V> | (Variants<V> & { [K in keyof V]: Defined<V[K]> });

/** The payload of a field of a class of variants. */
export type PayloadOf<Field> = Field extends Variant<infer T> ? T : null;

/** The payload of the variant `K` of `V`. It is known even where `V[K]` is a type parameter. */
export type PayloadIn<V, K extends keyof V> = IfLiteral<
  keyof NonNullable<V[K]> & "~variant",
  K,
  string extends keyof NonNullable<V[K]> ? V[K] : PayloadOf<V[K]>,
  V[K]
>;

/** In types only: lets `match` and `mutate` find all the variants from a narrowed value. */
export interface VariantsMark<V> {
  readonly _?: { readonly variants: V };
}

/** The object that has the key `K`, and no other key of `V`. */
export type AlgebraicVariant<V, K extends keyof V> = { readonly [P in K]: PayloadIn<V, P> } & {
  readonly [P in Exclude<keyof V, K>]?: never;
};

/** A constructor for each variant of `V`. */
export type AlgebraicFactory<V extends AlgebraicVariants<V>> = {
  readonly [K in keyof V]: V[K] extends Variant<infer T>
    ? WithoutPayload<T, () => Enum<V>> & ((data: T & Defined<T>) => Enum<V>)
    : () => Enum<V>;
};

// `Call` for `Variant<null>()`, and for `Variant()`, whose `T` is anything but `undefined`.
type WithoutPayload<T, Call> = [T, null] extends [null, T]
  ? Call
  : [NonNullable<unknown>, number, null] extends [T, T, T]
    ? Call
    : unknown;

/** What arms with the keys `Given` must look like to match an enum of the variants `V`. */
export type AlgebraicArms<V extends AlgebraicDefinition<V>, Given, R> = KeepAwaited<
  ("_" extends Given ? Partial<PayloadArms<V, AnythingOr<R>>> : PayloadArms<V, AnythingOr<R>>) & {
    _?: (value: Enum<V>) => AnythingOr<R>;
  },
  R,
  Given
> &
  OtherArms<unknown, keyof V | "_", Given>;

type PayloadArms<V, R> = { [K in keyof V]: (data: PayloadIn<V, K>) => R };

/** The arms `H` as an argument, as `SubjectArgument` has them for the function `match`. */
export type AlgebraicArgument<
  Stage,
  V extends AlgebraicDefinition<V>,
  H,
  Given extends PropertyKey,
  Written,
> = Stage extends unknown
  ? string extends Stage
    ? { [K in Given]: (data: K extends "_" ? Enum<V> : PayloadIn<V, K & keyof V>) => unknown }
    : ArmsArgument<H, Given, V, Written>
  : never;
