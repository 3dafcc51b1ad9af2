/** Admits any value. Spelt out so, it has an array literal inferred as a tuple, with its literals. */
export type AnySubject = readonly [] | readonly AnyValue[] | AnyValue;

type AnyValue = "" | 0 | 0n | boolean | NonNullable<unknown> | null | undefined;

/**
 * The parameter that takes a subject. It infers the `Length` of an array, and of nothing else.
 * A test of `S` would not do: the compiler puts that off where `S` is a type parameter.
 */
export type Subject<S, Length> = S &
  (IsSingle<Length> extends true
    ? unknown
    : { readonly length: Length; readonly concat: unknown; readonly join: unknown });

/** The types of a subject's values: the items of an array, or else the subject alone. */
export type Values<S, Length> = IsSingle<Length> extends true ? [S] : S;

export type First<Types> = Types[0 & keyof Types];

export type Others<Types> = Types extends readonly [unknown, ...infer Rest] ? Rest : [];

// From `any` the compiler infers `any`.
type IsSingle<Length> = [Length] extends [never] ? true : 0 extends 1 & Length ? true : false;
