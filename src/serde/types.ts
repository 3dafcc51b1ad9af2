import type { Tagged } from "../enum/types/arms.js";
import type { KeyedEnumFactory } from "../enum/types/factory.js";
import type { EnumOf } from "../enum/types/value.js";
import type { Result } from "../result/result.js";
import type { DataOf } from "../result/types/result.js";
import type { SchemaType, StandardSchema } from "../schema/standard.js";
import type { DecodeError } from "./core/decode-error.js";

/** Turns a `T` into JSON data, of the type `Json`, and back. */
export interface Codec<T, Failure = unknown, Json = unknown> {
  /** Returns data for `JSON.stringify`. */
  readonly encode: (value: T) => Json;
  /** Reads data from `JSON.parse`. */
  readonly decode: (json: unknown) => Result<T, Failure>;
}

/** What each builder returns: a codec of `T` that is also a Standard Schema, from `Json` to `T`. */
export interface SerdeCodec<T, Json = unknown>
  extends Codec<T, DecodeError, Json>,
    StandardSchema<Json, T> {}

/** What `optional` returns. Its mark makes the field's key optional even where `T` is `unknown`. */
export interface OptionalCodec<T> extends SerdeCodec<T | undefined> {
  readonly isOptional: true;
}

/** An enum with the variants `V`, and its codec. Annotate a recursive one with this type. */
export interface SerdeEnum<V, Json = unknown> extends SerdeCodec<EnumOf<V>, Json> {
  /** The factory. */
  readonly self: KeyedEnumFactory<V>;
}

/** What the builders take: a codec or a Standard Schema, of any type. */
export type Description =
  | StandardSchema
  | {
      readonly encode: (value: never) => unknown;
      readonly decode: (json: unknown) => Result<unknown, unknown>;
    };

/** The type that the description `D` decodes to. */
export type Described<D> =
  D extends SerdeCodec<infer T>
    ? T
    : D extends StandardSchema
      ? SchemaType<D, "output">
      : D extends { readonly decode: (json: unknown) => infer R }
        ? Extract<R, { readonly tag: "Ok"; readonly data: unknown }>["data"]
        : unknown;

type TagIfUnit<T> = T extends { readonly tag: infer Tag; readonly data: undefined } ? Tag : T;

/** The keys of a `map` whose keys `D` describes. A unit variant is its tag, which a `Map` can find. */
export type MapKey<D> = D extends SerdeCodec<infer T> ? TagIfUnit<T> : Described<D>;

type OptionalKeys<F> = {
  [K in keyof F]: unknown extends Described<F[K]>
    ? F[K] extends { readonly isOptional: true }
      ? K
      : never
    : undefined extends Described<F[K]>
      ? K
      : never;
}[keyof F];

type Merged<T> = { [K in keyof T]: T[K] } & {};

/** The object that the fields `F` describe. A field that admits `undefined` is optional. */
export type Struct<F> = Merged<
  { -readonly [K in keyof F as Exclude<K, OptionalKeys<F>>]: Described<F[K]> } & {
    -readonly [K in keyof F as Extract<K, OptionalKeys<F>>]?: Described<F[K]>;
  }
>;

/** How each variant of the enum `E` carries its payload. */
export type SerdeVariants<E extends Tagged> = {
  readonly [K in E["tag"]]: SerdeVariant<DataOf<E, K>>;
};

/** How a variant carries a payload of the type `T`. Only one without payload can be `"unit"`. */
export type SerdeVariant<T> =
  // biome-ignore lint/suspicious/noConfusingVoidType: `undefined` and `void` both mean no payload
  ([T] extends [void] ? "unit" : never) | "value" | StandardSchema<unknown, T> | Codec<T>;

/** The values of `#[serde(rename_all = "...")]`. */
export type RenameRule =
  | "lowercase"
  | "UPPERCASE"
  | "PascalCase"
  | "camelCase"
  | "snake_case"
  | "SCREAMING_SNAKE_CASE"
  | "kebab-case"
  | "SCREAMING-KEBAB-CASE";

/** The part of {@link SerdeEnumOptions} that treats all variants alike in how they are tagged. */
export type SerdeOptions<Tag extends string = string> = {
  /** `#[serde(rename_all = "...")]` */
  readonly renameAll?: RenameRule;
  /** `#[serde(rename = "...")]` on a variant. It overrides `renameAll`. */
  readonly rename?: { readonly [K in Tag]?: string };
  /** `#[serde(alias = "...")]` on a variant: further names that `decode` accepts. */
  readonly alias?: { readonly [K in Tag]?: string | readonly string[] };
  /** `#[serde(other)]`: the unit variant that stands for unknown tags. */
  readonly other?: Tag;
  /** `#[serde(tag = "...")]`: internally tagged, or with `content` adjacently. */
  readonly tag?: string;
  /** `#[serde(content = "...")]`. It needs `tag`. */
  readonly content?: string;
  /** `#[serde(untagged)]`: `decode` tries the variants in order. */
  readonly untagged?: boolean;
};

/** Serde's attributes, for an enum with the tags `Tag`. With none, it is externally tagged. */
export interface SerdeEnumOptions<Tag extends string = string>
  extends Omit<SerdeOptions<Tag>, "content" | "untagged"> {
  /** `#[serde(content = "...")]`, or a key for each variant that has a payload. It needs `tag`. */
  readonly content?: string | { readonly [K in Tag]?: string };
  /** `#[serde(untagged)]` on the enum, or on the listed variants, which `decode` tries last. */
  readonly untagged?: boolean | readonly Tag[];
  /** `#[serde(rename_all_fields = "...")]`: the `renameAll` of each variant's `struct` that has none. */
  readonly renameAllFields?: RenameRule;
  /** serde_repr: the number that each unit variant is written as. */
  readonly repr?: { readonly [K in Tag]?: number };
  /** `#[serde(deny_unknown_fields)]`: refuses keys beside `tag` and `content`. */
  readonly denyUnknownFields?: boolean;
}

/** Serde's attributes, for a struct with the fields `Name`. */
export interface StructOptions<Name extends string = string> {
  /** `#[serde(rename_all = "...")]`, applied to the snake_case form of each name. */
  readonly renameAll?: RenameRule;
  /** `#[serde(rename = "...")]` on a field. It overrides `renameAll`. */
  readonly rename?: { readonly [K in Name]?: string };
  /** `#[serde(alias = "...")]` on a field: further keys that `decode` accepts. */
  readonly alias?: { readonly [K in Name]?: string | readonly string[] };
  /** `#[serde(flatten)]` on these fields: structs, enums, or a `record` for the other keys. */
  readonly flatten?: readonly Name[];
  /** `#[serde(skip_serializing_if = "Option::is_none")]`, on every option or on these fields. */
  readonly skipNone?: boolean | readonly Name[];
  /** `#[serde(deny_unknown_fields)]` */
  readonly denyUnknownFields?: boolean;
}
