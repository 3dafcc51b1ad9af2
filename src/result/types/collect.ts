/**
 * A tuple, array or record `C` whose items are all of the type `Item`. Signatures give
 * `ResultMethods` for that, since from `AnyResult` a bare `Ok()` would infer `unknown`.
 */
export type Collection<C, Item> = object & { readonly [K in keyof C]: Item };

/** The union of the items of a tuple, array or record. */
export type ItemOf<C> = C extends readonly unknown[] ? C[number] : C[keyof C];

/**
 * Any iterable of `Item`. `ArrayMark` is inferred only from an array, so that {@link IfIterable}
 * can tell the two apart even where the collection's type is a type parameter.
 */
export type Sequence<Item, ArrayMark> = Iterable<Item> & { readonly reduceRight?: ArrayMark };

/** `Then` for a {@link Sequence} that is no array, and `Else` for a tuple, array or record. */
export type IfIterable<Item, ArrayMark, Then, Else> = [ArrayMark] extends [never]
  ? [Item] extends [never]
    ? Else
    : Then
  : Else;

/** An array or a record of `Item`. */
export type Items<Item> = readonly Item[] | Record<string, Item>;
