import type { Hint, OtherArms } from "../enum/arms.js";
import type { Variants } from "../enum/factory-types.js";
import type { Enum, Variant } from "./enum.js";

/** Any `T` fits this, even a type parameter, unless it admits `undefined`. */
export type Defined<T> = Pick<T, keyof T> | null;

/** The constraint on a class of variants: each field is `Variant<T>()` or `null`. */
export type AlgebraicVariants<V> = Variants<V> & { [K in keyof V]: Variant<unknown> | null };

/** The payload of a field of a class of variants. */
export type PayloadOf<Field> = Field extends Variant<infer T> ? T : null;

/** In types only: lets `match` and `mutate` find all the variants from a narrowed value. */
export interface VariantsMark<V> {
  readonly _?: { readonly variants: V };
}

/** The object that has the key `K`, and no other key of `V`. */
export type AlgebraicVariant<V, K extends keyof V> = { readonly [P in K]: PayloadOf<V[P]> } & {
  readonly [P in Exclude<keyof V, K>]?: never;
};

/** A constructor for each variant of `V`. */
export type AlgebraicFactory<V extends AlgebraicVariants<V>> = {
  readonly [K in keyof V]: V[K] extends Variant<infer T>
    ? (data: T & Defined<T>) => Enum<V>
    : () => Enum<V>;
};

/** What arms with the keys `Given` must look like to match an enum of the variants `V`. */
export type AlgebraicArms<V extends AlgebraicVariants<V>, Given, R> = ("_" extends Given
  ? Partial<PayloadArms<V, R>>
  : PayloadArms<V, R>) & { _?: (value: Enum<V>) => Hint<R> } & OtherArms<
    unknown,
    keyof V | "_",
    Given
  >;

type PayloadArms<V, R> = { [K in keyof V]: (data: PayloadOf<V[K]>) => Hint<R> };
