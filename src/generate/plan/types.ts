// The finished plan of a module: plain data, in which every name and every choice is final.
// Most codecs are named after the builder of `iron-enum/serde`, or the helper, that makes them.
import type { SerdeEnumOptions } from "../../serde/types.js";
import type { Bound, Constant, Doc } from "../model.js";

export type { Bound, Doc };

/** The imports, helpers and globals that give way to a definition of the same name. */
export type Yielding =
  | ("bare" | "characters" | "checked" | "reading" | "routed" | "timestamp" | "widened")
  | ("map" | "MapKey")
  | ("Date" | "Map");

/** What the module calls each of them. */
export type Names = Readonly<Record<Yielding, string>>;

export interface ModulePlan {
  /** Each stands after those that it names, unless it names them with `lazy`. */
  readonly declarations: readonly Declaration[];
  readonly names: Names;
}

export type Declaration = {
  readonly name: string;
  readonly doc: Doc;
  /** The type of its JSON, if the module has such types. */
  readonly json?: { readonly name: string; readonly type: JsonType };
} & (
  | { readonly kind: "type"; readonly codec: Codec }
  /** `variantsName` is the name of the type that lists the variants. */
  | { readonly kind: "enum"; readonly codec: EnumCodec; readonly variantsName: string }
);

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
  /** Set on a field that is kept, though the type does not name it. */
  readonly isCarried?: true;
}

export interface StructCodec {
  readonly kind: "struct";
  readonly fields: readonly Entry[];
  /** The declaration whose type it has, if it differs from that only in what it carries. */
  readonly typeName: string | undefined;
  readonly options: {
    readonly flatten?: readonly string[];
    readonly skipNone?: readonly string[];
    readonly denyUnknownFields?: true;
  };
}

export interface VariantsCodec {
  readonly kind: "createSerdeEnum";
  readonly variants: readonly Entry<Codec | "unit">[];
  readonly options: SerdeEnumOptions;
}

/** An enum's variants, and the helpers around them that keep its constructors. */
export type EnumCodec =
  | VariantsCodec
  /** An object with one of the `keys` may have others beside it. */
  | { readonly kind: "widened"; readonly inner: EnumCodec; readonly keys: readonly string[] }
  | Routed<EnumCodec>
  | Checked<EnumCodec>;

export interface Route {
  /** A missing key is the tag `undefined`. */
  readonly tags: readonly (string | undefined)[];
  readonly codec: Codec;
}

/** The tag under `key` sends an object to a codec with fewer variants. One that is not `known` is refused. */
export interface Routed<Inner> {
  readonly kind: "routed";
  readonly inner: Inner;
  readonly key: string;
  readonly routes: readonly Route[];
  readonly known: readonly string[] | undefined;
}

/** JSON that `check` must accept too. */
export interface Checked<Inner> {
  readonly kind: "checked";
  readonly inner: Inner;
  readonly check: Codec;
}

export interface DefaultCodec {
  /** `withDefault` takes `json` as the value, and `withJsonDefault` decodes it. */
  readonly kind: "withDefault" | "withJsonDefault";
  readonly inner: Codec;
  readonly json: unknown;
}

export type Codec =
  | Leaf
  /** `bare` is the payload of a unit variant that has no key beside its tag. */
  | { readonly kind: "unchecked" | "bare" }
  /** A declaration, by its name. */
  | { readonly kind: "named" | "lazy"; readonly name: string }
  | {
      readonly kind:
        | "nullable"
        | "option"
        | "optional"
        | "required"
        | "list"
        | "record"
        | "timestamp";
      readonly inner: Codec;
    }
  | DefaultCodec
  | { readonly kind: "sized"; readonly inner: Codec; readonly min: number; readonly max: number }
  | { readonly kind: "tuple"; readonly items: readonly Codec[] }
  | { readonly kind: "map"; readonly keys: Codec; readonly inner: Codec }
  | StructCodec
  | EnumCodec
  | Routed<Codec>
  | Checked<Codec>
  | {
      readonly kind: "withoutTags";
      readonly inner: Codec;
      readonly key: string;
      readonly tags: readonly string[];
    }
  /** JSON that `inner` must accept, and that is kept as it is. */
  | { readonly kind: "whole"; readonly inner: Codec }
  /** The JSON of a variant that has none of the `known` tags. */
  | {
      readonly kind: "unknownTag";
      readonly known: readonly (string | number)[];
      readonly key: string | undefined;
    };

export interface JsonField {
  readonly name: string;
  readonly doc: Doc;
  readonly isOptional: boolean;
  readonly type: JsonType;
}

export type JsonType =
  | { readonly kind: "unknown" | "never" | "null" | "boolean" | "string" | "number" | "bigint" }
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "array"; readonly item: JsonType }
  | { readonly kind: "tuple"; readonly items: readonly JsonType[] }
  | {
      readonly kind: "object";
      readonly fields: readonly JsonField[];
      readonly rest: JsonType | undefined;
    }
  /** An object that has some of the `keys`. */
  | { readonly kind: "table"; readonly keys: readonly string[]; readonly value: JsonType }
  | { readonly kind: "union" | "intersection"; readonly parts: readonly JsonType[] };
