import type { Tagged } from "../enum/arms.js";
import type { Result } from "../result/result.js";
import type { DataOf } from "../result/result-types.js";
import type { StandardSchema } from "../schema/standard.js";

/** Turns a `T` into JSON data and back. */
export interface Codec<T, Failure = unknown> {
  /** Returns data for `JSON.stringify`. */
  readonly encode: (value: T) => unknown;
  /** Reads data from `JSON.parse`. */
  readonly decode: (json: unknown) => Result<T, Failure>;
}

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

/** Serde's attributes, for an enum with the tags `Tag`. With none, it is externally tagged. */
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
