// TypeScript cannot take a generic type as a type argument. An interface stands in for one: its
// `variants` read the parameters from `this`, and an intersection changes what `this` is.

import type { EnumTools, WithExact } from "./factory.js";
import type { EnumOf, EnumValue } from "./value.js";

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
 * the caller expects another type.
 */
export type GenericConstructors<G extends GenericVariants> = {
  readonly [K in keyof G["variants"]]-?: Constructor<G, K, "enum">;
};

/** The constructors of `G`, each typed as its one variant. */
export type ExactGenericConstructors<G extends GenericVariants> = {
  readonly [K in keyof G["variants"]]-?: Constructor<G, K, "variant">;
};

type Payload<G extends GenericVariants, K extends keyof G["variants"], A, B, C> = AppliedVariants<
  G,
  A,
  B,
  C
>[K];

type AlwaysOptional<G extends GenericVariants, K extends keyof G["variants"]> =
  (() => undefined) extends <A extends G["A"], B extends G["B"], C extends G["C"]>() => Payload<
    G,
    K,
    A,
    B,
    C
  >
    ? true
    : false;

/**
 * A payload may be left out only if it admits `undefined`. Where that depends on the type arguments,
 * as for `[T] extends [never] ? undefined : T`, each call is judged by its own.
 */
type Constructor<
  G extends GenericVariants,
  K extends keyof G["variants"],
  Kind extends "enum" | "variant",
> =
  undefined extends Payload<G, K, never, never, never>
    ? AlwaysOptional<G, K> extends true
      ? <
          A extends G["A"] = never,
          B extends G["B"] = never,
          C extends G["C"] = never,
          Stage = unknown,
        >(
          data?: Payload<G, K, A, B, C>,
        ) => Constructed<AppliedVariants<G, A, B, C>, K, Kind, Stage>
      : <
          A extends G["A"] = never,
          B extends G["B"] = never,
          C extends G["C"] = never,
          Stage = unknown,
        >(
          ...args:
            | [data: Payload<G, K, A, B, C>]
            | (undefined extends Payload<G, K, A, B, C> ? [] : never)
        ) => Constructed<AppliedVariants<G, A, B, C>, K, Kind, Stage>
    : <
        A extends G["A"] = never,
        B extends G["B"] = never,
        C extends G["C"] = never,
        Stage = unknown,
      >(
        data: Payload<G, K, A, B, C>,
      ) => Constructed<AppliedVariants<G, A, B, C>, K, Kind, Stage>;

/**
 * The enum, or its variant `K`. Until the call, the compiler sees only the variant: to infer from
 * the enum that the caller expects, it would compare each of its members with each of these.
 */
export type Constructed<V, K extends keyof V, Kind extends "enum" | "variant", Stage> = [
  Stage,
] extends [unknown]
  ? { enum: EnumOf<V>; variant: EnumValue<V, K> }[Stage extends unknown ? Kind : never]
  : EnumValue<V, K>;

/** What a generic factory has under `_`. In `typeOf` and its kin, each parameter is its bound. */
export interface GenericEnumTools<G extends GenericVariants>
  extends EnumTools<G["variants"]>,
    WithExact<ExactGenericConstructors<G>> {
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
