// The finished plan of a module: plain data, in which every name and every choice is final.
// Most codecs are named after the builder of `iron-enum/serde`, or the helper, that makes them.
import type { SerdeEnumOptions } from "../../serde/types.js";
import type { Bound, Constant, Doc } from "../model.js";

export type { Bound, Doc };

export interface ModulePlan {
  /** Each stands after those that it names, unless it names them with `lazy`. */
  readonly declarations: readonly Declaration[];
}

export type Declaration =
  | { readonly kind: "type"; readonly name: string; readonly doc: Doc; readonly codec: Codec }
  | {
      readonly kind: "enum";
      readonly name: string;
      /** The name of the type that lists the variants. */
      readonly variantsName: string;
      readonly doc: Doc;
      readonly codec: EnumCodec;
    };

export type Format = "date" | "date-time" | "ipv4" | "ipv6" | "uri" | "uuid";

export interface TextCodec {
  readonly kind: "string";
  readonly min: number;
  readonly max: number;
  readonly patterns: readonly string[];
  readonly format: Format | undefined;
}

export interface NumberCodec {
  readonly kind: "number" | "integer" | "bigint";
  readonly bounds: readonly Bound[];
}

/** What Zod checks. */
export type Leaf =
  | { readonly kind: "never" | "null" | "boolean" }
  | { readonly kind: "constant"; readonly value: Constant }
  | TextCodec
  | NumberCodec;

/** A field of a struct, or a variant of an enum. */
export interface Entry<C = Codec> {
  readonly name: string;
  readonly doc: Doc;
  readonly codec: C;
}

export interface StructCodec {
  readonly kind: "struct";
  readonly fields: readonly Entry[];
  readonly options: {
    readonly flatten?: readonly string[];
    readonly skipNone?: readonly string[];
    readonly denyUnknownFields?: true;
  };
}

export interface EnumCodec {
  readonly kind: "createSerdeEnum";
  readonly variants: readonly Entry<Codec | "unit">[];
  readonly options: SerdeEnumOptions;
}

export interface DefaultCodec {
  /** `withDefault` takes `json` as the value, and `withJsonDefault` decodes it. */
  readonly kind: "withDefault" | "withJsonDefault";
  readonly inner: Codec;
  readonly json: unknown;
}

export type Codec =
  | Leaf
  | { readonly kind: "unchecked" }
  /** A declaration, by its name. */
  | { readonly kind: "named" | "lazy"; readonly name: string }
  | {
      readonly kind: "nullable" | "option" | "optional" | "required" | "list" | "record";
      readonly inner: Codec;
    }
  | DefaultCodec
  | { readonly kind: "sized"; readonly inner: Codec; readonly min: number; readonly max: number }
  | { readonly kind: "tuple"; readonly items: readonly Codec[] }
  | StructCodec
  | {
      readonly kind: "withoutTags";
      readonly inner: Codec;
      readonly key: string;
      readonly tags: readonly string[];
    }
  /** JSON that `inner` must accept, and that is kept as it is. */
  | { readonly kind: "whole"; readonly inner: Codec | EnumCodec }
  /** The JSON of a variant that has none of the `known` tags. */
  | {
      readonly kind: "unknownTag";
      readonly known: readonly (string | number)[];
      readonly key: string | undefined;
    };
