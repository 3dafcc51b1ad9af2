// TypeScript cannot take a generic type as a type argument. An interface stands in for one: its
// `variants` read the parameters from `this`, and an intersection changes what `this` is.

import type { EnumTools } from "./factory.js";
import type { EnumOf } from "./value.js";

/**
 * Describes an enum with type parameters to `GenericEnum`. Extend it, and make `variants` a
 * generic type with the arguments `this["A"]`, `this["B"]` and `this["C"]`. To bound a parameter,
 * declare it again.
 */
export interface GenericVariants {
  /** The first type parameter. */
  readonly A: unknown;
  /** The second type parameter. */
  readonly B: unknown;
  /** The third type parameter. */
  readonly C: unknown;
  /** Maps each tag to its payload. */
  readonly variants: unknown;
}

/** The variants of the generic enum `G`, for the type arguments `A`, `B` and `C`. */
export type AppliedVariants<G extends GenericVariants, A, B, C> = (G & {
  readonly A: A;
  readonly B: B;
  readonly C: C;
})["variants"];

/** A generic constructor for each variant of `G`, and the tools under `_`. */
export type GenericEnumFactory<G extends GenericVariants> = GenericConstructors<G> & {
  readonly _: GenericEnumTools<G>;
};

/** A {@link GenericEnumFactory} that was given its tags, so `_.keys` is there. */
export type KeyedGenericEnumFactory<G extends GenericVariants> = GenericConstructors<G> & {
  readonly _: GenericEnumTools<G> & { readonly keys: readonly (keyof G["variants"])[] };
};

/**
 * The constructors of `G`. A type parameter that the payload does not mention is `never`, unless
 * the caller expects another type. A payload is optional if it admits `undefined` whatever they are.
 */
export type GenericConstructors<G extends GenericVariants> = {
  readonly [K in keyof G["variants"]]-?: undefined extends AppliedVariants<
    G,
    never,
    never,
    never
  >[K]
    ? <A extends G["A"] = never, B extends G["B"] = never, C extends G["C"] = never>(
        data?: AppliedVariants<G, A, B, C>[K],
      ) => EnumOf<AppliedVariants<G, A, B, C>>
    : <A extends G["A"] = never, B extends G["B"] = never, C extends G["C"] = never>(
        data: AppliedVariants<G, A, B, C>[K],
      ) => EnumOf<AppliedVariants<G, A, B, C>>;
};

/** What a generic factory has under `_`. In `typeOf` and its kin, each parameter is its bound. */
export interface GenericEnumTools<G extends GenericVariants> extends EnumTools<G["variants"]> {
  /** For `typeof` only: the description that `GenericEnum` was given. */
  readonly typeGeneric: G;
  /**
   * Makes a live value from `{ tag, data }`, `{ tag }` or `{ [tag]: data }`. It checks the tag if
   * the factory has `keys`, and never the payload: the type arguments are the caller's word.
   *
   * @throws On any other input.
   */
  readonly parse: <A extends G["A"] = G["A"], B extends G["B"] = G["B"], C extends G["C"] = G["C"]>(
    input: unknown,
  ) => EnumOf<AppliedVariants<G, A, B, C>>;
  /** Another name for `parse`. */
  readonly fromJSON: this["parse"];
}
