import type { ProbeName, ReservedName } from "../names.js";
import type { EnumJson, EnumOf, EnumValue } from "./value.js";

/** A constructor for each variant of `V`, and the tools under `_`. */
export type EnumFactory<V> = EnumConstructors<V> & {
  readonly _: EnumTools<V> & WithExact<ExactConstructors<V>>;
};

/** An {@link EnumFactory} that was given its tags, so `_.keys` is there. */
export type KeyedEnumFactory<V> = EnumConstructors<V> & {
  readonly _: EnumTools<V> &
    WithExact<ExactConstructors<V>> & { readonly keys: readonly (keyof V)[] };
};

/** The constructors of `V`. Each returns the whole enum `E`, as in Rust. */
export type EnumConstructors<V, E = EnumOf<V>> = {
  readonly [K in keyof V]-?: undefined extends V[K] ? (data?: V[K]) => E : (data: V[K]) => E;
};

/** The constructors of `V`, each typed as its one variant. */
export type ExactConstructors<V> = {
  readonly [K in keyof V]-?: undefined extends V[K]
    ? (data?: V[K]) => EnumValue<V, K>
    : (data: V[K]) => EnumValue<V, K>;
};

// Apart from `EnumTools`, so that the tools of an enum go on fitting those of a wider one.
/** What every factory has under `_`, besides its tools. */
export interface WithExact<Constructors> {
  /**
   * The same constructors, each typed as its one variant. So a function's errors are just those
   * that it can give.
   *
   * @example
   * ```ts
   * const Fault = IronEnum<{ NotFound: string; Denied: undefined }>();
   * Err(Fault._.exact.NotFound("logo")).unwrapErr().tag; // type: "NotFound"
   * ```
   */
  readonly exact: Constructors;
}

/** What a factory has under `_`. */
export interface EnumTools<V, E = EnumOf<V>> {
  /** For `typeof` only: the enum. */
  readonly typeOf: E;
  /** For `typeof` only: the union of its tags. */
  readonly typeTags: keyof V;
  /** For `typeof` only: the union of its payloads. */
  readonly typeData: V[keyof V];
  /** For `typeof` only: its plain form. */
  readonly typeJson: EnumJson<V>;
  /** The tags, if the factory was given `keys`. */
  readonly keys: readonly (keyof V)[] | undefined;
  /**
   * Makes a live value from `{ tag, data }`, `{ tag }` or `{ [tag]: data }`.
   * It checks the tag if the factory has `keys`, and never the payload.
   *
   * @throws On any other input.
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined; Running: number }>({ keys: ["Queued", "Running"] });
   * Job._.parse({ tag: "Running", data: 7 }); // => Job.Running(7)
   * Job._.parse({ tag: "running" }); // throws Unexpected variant 'running'
   * ```
   */
  readonly parse: (input: unknown) => E;
  /** Another name for `parse`. */
  readonly fromJSON: (input: unknown) => E;
  /**
   * A reviver for `JSON.parse` that makes each `{ tag, data }` and `{ tag }` live.
   * It also takes the value alone.
   *
   * @example
   * ```ts
   * const Job = IronEnum<{ Queued: undefined }>();
   * JSON.parse('{"jobs":[{"tag":"Queued"}]}', Job._.reviver); // => { jobs: [Job.Queued()] }
   * ```
   */
  readonly reviver: {
    // `none` refuses `values.map(reviver)`, where the index would be taken for the value.
    (value: unknown, none?: undefined): unknown;
    (key: string, value: unknown): unknown;
  };
}

/** An enum's tags: a list, or a record, in which the compiler notices a forgotten one. */
export type EnumKeys<V> = readonly (keyof V)[] | { readonly [K in keyof V]-?: true };

// An index signature names no variant, so there is nothing to refuse.
type NamesIn<V> = string extends keyof V ? never : keyof V;

type Fault<K> = K extends ReservedName
  ? `'${K}' is reserved and cannot name a variant`
  : K extends string
    ? never
    : "a variant's name must be a string";

/**
 * The constraint on the variants `V`: it refuses names that cannot be tags. The complaint is a
 * missing key, so that a type parameter `V extends Record<string, unknown>` fits.
 */
export type Variants<V> = object & { [K in Fault<NamesIn<V>> & string]: unknown };

/** {@link Variants} for a factory without `keys`, which must also ignore what tools probe for. */
export type KeylessVariants<V> = Variants<V> & {
  [K in `a variant named '${NamesIn<V> & ProbeName}' needs the keys option`]: unknown;
};
