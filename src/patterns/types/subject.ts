/** Admits any value. Spelt out so, it has an array literal inferred as a tuple, with its literals. */
export type AnySubject = readonly [] | readonly AnyValue[] | AnyValue;

type AnyValue = "" | 0 | 0n | boolean | NonNullable<unknown> | null | undefined;

/**
 * The parameter that takes a subject. It infers the `Length` of an array, and of nothing else.
 * A test of `S` would not do: the compiler puts that off where `S` is a type parameter.
 */
export type Subject<S, Length> = S & ([Length] extends [never] ? unknown : AnyArray<Length>);

// Functions and other objects have a `length` too, so it is inferred from `indexOf` instead.
interface AnyArray<Length> {
  readonly length: number;
  readonly concat: unknown;
  readonly join: unknown;
  readonly indexOf: ((item: never) => Length) | object;
}

/** The types of a subject's values: the items of an array, or else the subject alone. */
export type Values<S, Length> = [Length] extends [never] ? [S] : S;

export type First<Types> = Types[0 & keyof Types];

export type Others<Types> = Types extends readonly [unknown, ...infer Rest] ? Rest : [];
