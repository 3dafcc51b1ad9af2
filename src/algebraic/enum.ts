import { armFor } from "../enum/match.js";
import { clip, show } from "../enum/show.js";
import { checkName, keysOf } from "../enum/tools.js";
import type { MatchResult } from "../enum/types/arms.js";
import type {
  AlgebraicArgument,
  AlgebraicArms,
  AlgebraicDefinition,
  AlgebraicFactory,
  AlgebraicVariant,
  AlgebraicVariants,
  Defined,
  VariantsMark,
} from "./types.js";

/**
 * A bare object with exactly one of the keys of `V`, which is a class of
 * variants or a type such as `{ Done: string; Waiting: null }`.
 */
export type Enum<V extends AlgebraicDefinition<V>> = {
  [K in keyof V]: AlgebraicVariant<V, K>;
}[keyof V] &
  VariantsMark<V>;

/** A field of a class of variants that has a payload of the type `T`. */
export interface Variant<T> {
  /** In types only. */
  readonly payload: T;
  /** In types only: tells this from a payload that has a `payload` of its own. */
  readonly "~variant"?: true;
}

/**
 * Declares a variant with a payload of the type `T`, which must not admit
 * `undefined`. `Variant()` and `Variant<null>()` need no payload.
 */
export function Variant<T extends Defined<T>>(): Variant<T>;
export function Variant(): unknown {
  // A factory asks only whether a field is `null`.
  return true;
}

/** What `Enum.match` throws when a value has no arm and there is no `_`. */
export class NonExhaustiveMatcherError extends Error {
  override readonly name = "NonExhaustiveMatcherError";

  constructor(value: unknown) {
    super(`No handler for ${show(value)} and no '_' fallback`);
  }
}

/** The type of `Enum`. */
export interface EnumStatic {
  /**
   * Returns the constructors for a class of variants. They are built once for each class.
   *
   * @example
   * ```ts
   * class Shapes {
   *   Circle = Variant<number>();
   *   Point = null;
   * }
   * Enum.factory(Shapes).Circle(2); // => { Circle: 2 }
   * ```
   */
  factory<V extends AlgebraicVariants<V>>(variants: new () => V): AlgebraicFactory<V>;

  /**
   * Calls the arm of the value's key with its payload, or else `_` with the value.
   *
   * @throws A `NonExhaustiveMatcherError` if there is neither.
   */
  match<
    V extends AlgebraicDefinition<V>,
    Given extends PropertyKey = never,
    R = unknown,
    Expected = AlgebraicArms<V, Given, R>,
    H extends Expected = Expected,
    Written = unknown,
    Stage extends string = "call",
  >(
    value: VariantsMark<V>,
    arms: AlgebraicArgument<Stage, V, H, Given, Written>,
  ): MatchResult<H, R>;

  /**
   * Changes `target`, in place, to the variant and payload of `next`.
   *
   * @throws If `next` has not exactly one key. `target` is then unchanged.
   */
  mutate<V extends AlgebraicDefinition<V>, Next extends Enum<V>>(
    target: VariantsMark<V>,
    next: Next,
  ): void;
}

type Bare = Record<string, unknown>;

/** The one key that is set, if there is just one. The types allow others that are `undefined`. */
const keyOf = (value: Bare): string | undefined => {
  const keys = keysOf(value).filter((key) => value[key] !== undefined);
  return keys.length === 1 ? keys[0] : undefined;
};

const constructorOf = (key: string, field: unknown): ((...args: unknown[]) => Bare) => {
  checkName(key);
  if (field === null) return () => ({ [key]: null });
  // `Variant()` and `Variant<T>()` are the same at run time, so the call tells which this is.
  return (...args) => {
    const data = args.length > 0 ? args[0] : null;
    if (data === undefined) throw new Error(`The payload of '${clip(key)}' cannot be undefined`);
    return { [key]: data };
  };
};

const factories = /* @__PURE__ */ new WeakMap<object, object>();

const factory = (Variants: new () => object): object => {
  const known = factories.get(Variants);
  if (known) return known;
  const fields = Object.entries(new Variants());
  const made = Object.fromEntries(fields.map(([key, field]) => [key, constructorOf(key, field)]));
  factories.set(Variants, made);
  return made;
};

const match = (value: Bare, arms: Record<string, (data: unknown) => unknown>): unknown => {
  const key = keyOf(value);
  if (key !== undefined) {
    const arm = armFor(arms, key);
    if (arm) return arm(value[key]);
  }
  if (arms._) return arms._(value);
  throw new NonExhaustiveMatcherError(value);
};

const mutate = (target: Bare, next: Bare): void => {
  const key = keyOf(next);
  if (key === undefined) throw new Error(`Expected an object with one key, got ${show(next)}`);
  checkName(key);
  // The new key comes first, so that a target that refuses it keeps its old one.
  target[key] = next[key];
  for (const old of Object.keys(target)) if (old !== key) delete target[old];
};

/** Makes, matches and changes enums that are bare one-key objects. */
export const Enum: EnumStatic = { factory, match, mutate } as never; // Hands the run time to its type.
