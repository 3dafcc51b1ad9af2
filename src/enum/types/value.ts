import type { ExhaustiveArms, MatchArms, MatchResult, Refusable, Tagged } from "./arms.js";
import type { ArmGuide, ArmsArgument } from "./arms-argument.js";
import type { ExhaustiveResult, IfResult, Returning } from "./callbacks.js";
import type {
  Covered,
  ExactTags,
  Offering,
  OtherVariants,
  Receiver,
  Reflected,
  WithTags,
} from "./tags.js";

export type {} from "./vue-unwrap.js";

/** A value of the enum whose variants are `V`. */
export type EnumOf<V> = { [K in keyof V]-?: EnumValue<V, K> }[keyof V];

/** A value known to be of the variant `K`, or of one of several. */
export type VariantOf<V, K extends keyof V> = { [P in K]-?: EnumValue<V, P> }[K];

/** The plain form of an enum: `{ tag, data }` without methods. */
export type EnumJson<V> = { [K in keyof V]-?: { tag: K; data: V[K] } }[keyof V];

/** One member of the union {@link EnumOf}. */
export interface EnumValue<V, K extends keyof V> extends EnumFields<K, V[K]>, EnumMethods<V> {}

/** The members whose types differ from variant to variant. */
export interface EnumFields<K, Data> {
  /** The variant's name. */
  readonly tag: K;
  /** The variant's payload. */
  readonly data: Data;
  /** @deprecated Use `data`. */
  readonly payload: Data;
  /** @deprecated In the types only, where it tells Vue that the payload holds no ref. */
  key(holdsRef: (data: Data) => false): false;
  /** @deprecated Use `tag`. */
  key(): K;
  /** Returns the plain `{ tag, data }`, with the payload untouched. */
  toJSON(): { tag: K; data: Data };
}

/** A value whose tag is none that this program knows. */
export type UnknownVariant = EnumValue<Record<string, unknown>, string>;

/**
 * The methods that all variants share. They read the payload types from
 * `this`, so that one signature serves the whole union and respects narrowing.
 *
 * In the `match` family, `Expected` is never inferred. As a default, and not as
 * the constraint of `H`, it is worked out once for a call and not once for each arm.
 *
 * On a union of enums, the compiler keeps only the overloads that are the same in each member. So
 * the methods that take a tag do not mention `V`, and infer the `Known` tags from `this`.
 *
 * An overload that does not apply takes another number of arguments. The compiler then leaves it out
 * of its message about a misspelt tag, and for `keyof V & {}` it lists the tags.
 */
export interface EnumMethods<V> {
  /**
   * Calls the arm of this value's variant with `(data, self)`, or else `_` with the value.
   *
   * @throws If there is neither.
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
   * Job.Running({ pid: 7 }).match({ Queued: () => 0, Running: ({ pid }) => pid }); // => 7
   * ```
   */
  match<
    E extends Tagged,
    Given extends PropertyKey = never,
    R = unknown,
    Expected = MatchArms<E, V, Given, R>,
    H extends Refusable<Expected> = Expected & object,
    Written = unknown,
    Stage extends string = "call",
  >(
    this: E,
    arms: ArmsArgument<H, Given, V, Written> & ArmGuide<Stage, E, keyof V, Given>,
  ): MatchResult<H, R>;

  /** Like `match`, but always returns a promise, which rejects if the arm throws. */
  matchAsync<
    E extends Tagged,
    Given extends PropertyKey = never,
    R = unknown,
    Expected = MatchArms<E, V, Given, R | Promise<R>>,
    H extends Refusable<Expected> = Expected & object,
    Written = unknown,
    Stage extends string = "call",
  >(
    this: E,
    arms: ArmsArgument<H, Given, V, Written> & ArmGuide<Stage, E, keyof V, Given>,
  ): Promise<Awaited<MatchResult<H, R>>>;

  /**
   * Like `match`, but every variant needs an arm. `onUnknown` gets a value
   * whose tag this program has never heard of, such as a newer server's.
   *
   * @throws If the tag has no arm and there is no `onUnknown`.
   * @example
   * ```ts
   * const Light = IronEnum<{ On: undefined; Off: undefined }>();
   * const light = Light._.parse({ tag: "Dimmed" });
   * light.matchExhaustive({ On: () => "on", Off: () => "off" }, ({ tag }) => tag); // => "Dimmed"
   * ```
   */
  matchExhaustive<
    E extends Tagged,
    Given extends PropertyKey = never,
    R = unknown,
    Expected = ExhaustiveArms<E, V, Given, R>,
    H extends Refusable<Expected> = Expected & object,
    U = never,
    Wanted = U,
    Written = unknown,
    Stage extends string = "call",
  >(
    this: E,
    arms: ArmsArgument<H, Given, V, Written> & ArmGuide<Stage, E, keyof V, Given>,
    onUnknown?: ((value: UnknownVariant) => Wanted) & Returning<U, Stage>,
  ): ExhaustiveResult<H, R, U, Wanted, Stage>;

  /**
   * Tells whether this value is of one of the variants, and narrows both branches.
   *
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined; Running: number; Done: undefined }>();
   * Job.Queued().is("Queued", "Running"); // => true
   * ```
   */
  is<Tags extends Known[], Known extends PropertyKey = PropertyKey>(
    this: Receiver<Known>,
    ...tags: unknown extends ExactTags<Tags> ? Tags : Offering<Known>
  ): this is { readonly tag: Tags[number] };
  /** Tells whether this value is of one of the variants, which are known only at run time. */
  is<Tag extends Known & {}, Known extends PropertyKey>(
    this: Receiver<Known>,
    ...tags: Tag[]
  ): boolean;
  /** No call reaches this. It lists the tags for `Parameters`. */
  is<Stage = "call">(...tags: Reflected<Stage, (keyof V & {})[]>): boolean;

  /**
   * Returns this value, typed as the variant.
   *
   * @throws If it is of another variant.
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
   * Job.Running({ pid: 7 }).as("Running").data.pid; // => 7
   * Job.Queued().as("Running"); // throws Expected 'Running', got Queued
   * ```
   */
  as<E extends Tagged, K extends Known & {}, Known extends PropertyKey = PropertyKey>(
    this: E & WithTags<Known>,
    tag: K,
  ): Extract<E, { tag: K }>;
  /** No call reaches this. It lists the tags for `Parameters`. */
  as<Stage = "call">(this: Tagged, ...tag: Reflected<Stage, [tag: keyof V & {}]>): never;

  /**
   * Calls `onHit(data, self)` if this value is of the variant, or else
   * `onMiss(self)`. Returns the callback's result or, where that is
   * `undefined`, whether the tag matched.
   *
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
   * Job.Running({ pid: 7 }).if("Running", ({ pid }) => pid); // => 7
   * Job.Queued().if("Running", ({ pid }) => pid); // => false
   * ```
   */
  if<
    E extends Tagged,
    K extends Known & {},
    Hit = undefined,
    Miss = undefined,
    WantedHit = Hit,
    WantedMiss = Miss,
    Stage = "call",
    Known extends PropertyKey = PropertyKey,
  >(
    this: E & WithTags<Known>,
    tag: K,
    onHit:
      | (((data: Extract<E, { tag: K }>["data"], self: Extract<E, { tag: K }>) => WantedHit) &
          Returning<Hit, Stage>)
      | undefined,
    onMiss?: ((self: OtherVariants<E, K>) => WantedMiss) & Returning<Miss, Stage>,
  ): IfResult<Hit, Miss, WantedHit, WantedMiss, Stage>;
  /** Tells whether this value is of the variant, and narrows both branches. */
  if<K extends Known, Known extends PropertyKey = PropertyKey>(
    this: Receiver<Known>,
    ...tag: unknown extends ExactTags<[K]> ? [tag: K] : []
  ): this is { readonly tag: K };
  /** Tells whether this value is of the variant, which is known only at run time. */
  if<
    E extends Tagged,
    K extends Known & {},
    _Hit = undefined,
    _Miss = undefined,
    Known extends PropertyKey = PropertyKey,
  >(this: E & WithTags<Known>, tag: K): boolean;
  /** No call reaches this. It lists the tags for `Parameters`. */
  if<Stage = "call">(this: Tagged, ...tag: Reflected<Stage, [tag: keyof V & {}]>): boolean;

  /**
   * The mirror of `if`: calls `onOther(self)` or `onSame(data, self)`. Returns
   * the callback's result or, where that is `undefined`, whether the tag differed.
   */
  ifNot<
    E extends Tagged,
    K extends Known & {},
    Other = undefined,
    Same = undefined,
    WantedOther = Other,
    WantedSame = Same,
    Stage = "call",
    Known extends PropertyKey = PropertyKey,
  >(
    this: E & WithTags<Known>,
    tag: K,
    onOther: (((self: OtherVariants<E, K>) => WantedOther) & Returning<Other, Stage>) | undefined,
    onSame?: ((data: Extract<E, { tag: K }>["data"], self: Extract<E, { tag: K }>) => WantedSame) &
      Returning<Same, Stage>,
  ): IfResult<Other, Same, WantedOther, WantedSame, Stage>;
  /** Tells whether this value is of any other variant, and narrows both branches. */
  ifNot<K extends Known, Known extends PropertyKey>(
    this: Covered<Known>,
    ...tag: string extends Known ? [] : unknown extends ExactTags<[K]> ? [tag: K] : []
  ): this is { readonly tag: Exclude<Known, K> };
  /** The same, for a caller that writes `K` out, so that `Known` is not inferred. */
  ifNot<K extends keyof V>(
    ...tag: unknown extends ExactTags<[K]> ? [tag: K] : []
  ): this is { readonly tag: Exclude<keyof V, K> };
  /** Tells whether this value is of any variant but one, which is known only at run time. */
  ifNot<
    E extends Tagged,
    K extends Known & {},
    _Other = undefined,
    _Same = undefined,
    Known extends PropertyKey = PropertyKey,
  >(this: E & WithTags<Known>, tag: K): boolean;
  /** No call reaches this. It lists the tags for `Parameters`, and for `WithTags`. */
  ifNot<Stage = "call">(this: Tagged, ...tag: Reflected<Stage, [tag: keyof V & {}]>): boolean;

  /**
   * Returns a short description for logs. It never throws.
   *
   * @example
   * ```ts
   * const Job = IronEnum<{ Running: { pid: number } }>();
   * String(Job.Running({ pid: 7 })); // => 'Running({"pid":7})'
   * ```
   */
  toString(): string;
}
