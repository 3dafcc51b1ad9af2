// What `is`, `as`, `if` and `ifNot` know of tags.

/**
 * Infers the tags of a value's whole enum, also past narrowing, from the last overload of its
 * `Method`. Any value fits.
 */
export type WithTags<Tags, Method extends string> = {
  readonly [K in Method]?: TakesTags<Tags>["method"] | object | undefined;
};

// Only from the parameters of methods does the compiler infer a union, and not an intersection.
interface TakesTags<Tags> {
  method(...tags: Tags[]): unknown;
}

/** Any `this`, as a bound method has. The tags are inferred if it is a value. */
// biome-ignore lint/suspicious/noConfusingVoidType: a bound method is called without one
export type Receiver<Tags, Method extends string> = WithTags<Tags, Method> | object | void;

/** Arguments that no call fits, nor is long enough to be held against. The editor offers the tags by them. */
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
