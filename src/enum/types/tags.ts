// What `is`, `as`, `if` and `ifNot` know of tags.

/** Carries the tags of a value's whole enum, also past narrowing. It makes no two types differ. */
export interface WithTags<Tags> {
  /** For the compiler only: no value has this property. */
  readonly "~tags"?: { readonly tags: Tags } | object | undefined;
}

/** Any `this`, as a bound or a picked method has. The tags are inferred if it carries them. */
// biome-ignore lint/suspicious/noConfusingVoidType: a bound method is called without one
export type Receiver<Tags> = WithTags<Tags> | object | void;

/** `Args` where a signature is taken apart, and no arguments in a call. */
export type Reflected<Stage, Args extends unknown[]> = unknown extends Stage ? Args : [];

/** `unknown` if each of `Tags` is one known literal, or else `never`: only then does a miss rule it out. */
export type ExactTags<Tags extends unknown[]> = number extends Tags["length"]
  ? never
  : true extends { [I in keyof Tags]: IsUnion<Tags[I]> }[number]
    ? never
    : unknown;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** What is left of `E` when its tag is not `K`. */
export type OtherVariants<E, K> = true extends IsUnion<K> ? E : Exclude<E, { tag: K }>;
