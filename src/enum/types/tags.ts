// What `is`, `as`, `if` and `ifNot` know of tags.

/**
 * Infers the tags of a value's whole enum, also past narrowing, from the last overload of its
 * `ifNot`, a name that no other type is likely to have. Any value fits.
 */
export interface WithTags<Tags> {
  readonly ifNot?: TakesTags<Tags>["method"] | object | undefined;
}

// Only from the parameters of methods does the compiler infer a union, and not an intersection.
interface TakesTags<Tags> {
  method(...tags: Tags[]): unknown;
}

/** Any `this`, as a bound method has. The tags are inferred if it is a value. */
// biome-ignore lint/suspicious/noConfusingVoidType: a bound method is called without one
export type Receiver<Tags> = WithTags<Tags> | object | void;

/**
 * A value whose tag is among the inferred `Tags`. The tags of a union are not all inferred if they are of
 * different kinds, as the members of two TypeScript `enum`s are.
 */
export interface Covered<Tags> extends WithTags<Tags> {
  // The index keeps `Tags` from being inferred here.
  readonly tag?: [Tags][Tags extends unknown ? 0 : never];
}

/** No call fits these, and by their number they stay out of messages. The editor offers their tags. */
export type Offering<Tag> = [Tag, Tag, Tag, Tag, Tag, Tag, Tag, never];

/** `Args` where a signature is taken apart, and nothing that fits in a call. */
export type Reflected<Stage, Args extends unknown[]> = unknown extends Stage
  ? Args
  : Offering<never>;

/** `unknown` if each of `Tags` is one known literal, or else `never`: only then does a miss rule it out. */
export type ExactTags<Tags extends unknown[]> = number extends Tags["length"]
  ? never
  : true extends { [I in keyof Tags]: IsUnion<Tags[I]> }[number]
    ? never
    : unknown;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** What is left of `E` when its tag is not `K`. */
export type OtherVariants<E, K> = true extends IsUnion<K> ? E : Exclude<E, { tag: K }>;
