// What a schema says, without its many ways to say it. `read` makes these, and `plan` codecs of them.

export interface Doc {
  readonly text: string | undefined;
  readonly isDeprecated: boolean;
}

/** A type with a name. Its `type` is set once it is read, since it may refer to itself. */
export interface Definition {
  readonly name: string;
  readonly doc: Doc;
  type: Type;
}

export type Constant = string | number | boolean;

export interface Literal {
  readonly kind: "constant";
  readonly value: Constant;
  /** Its name in `x-enum-varnames`. */
  readonly varname?: string | undefined;
  /** Set on the 1 of `{ enum: [1, 2], minimum: 2 }`. It stays in the type, and `decode` refuses it. */
  readonly isRefused?: boolean;
}

export interface Text {
  readonly kind: "string";
  readonly min: number;
  readonly max: number;
  readonly patterns: readonly string[];
  readonly format: string | undefined;
  /** A format is checked only where it tells the members of a union apart. */
  readonly checksFormat?: boolean;
}

export interface Bound {
  /** Zod's name for it. */
  readonly method: "min" | "max" | "gt" | "lt";
  readonly limit: number;
}

export interface Numeric {
  readonly kind: "number" | "integer" | "bigint";
  readonly bounds: readonly Bound[];
}

export interface List {
  readonly kind: "list";
  readonly item: Type;
  readonly min: number;
  readonly max: number;
}

export interface Tuple {
  readonly kind: "tuple";
  readonly items: readonly Type[];
}

export interface Field {
  readonly key: string;
  readonly type: Type;
  /** Whether a reply must have it. A `writeOnly` field need not be there. */
  readonly isRequired: boolean;
  /** Whether a request must have it. A `readOnly` field need not be there. */
  readonly isRequiredInRequest: boolean;
  /** The JSON that stands for the field if it is missing, or `undefined` if none does. */
  readonly fallback: unknown;
  readonly doc: Doc;
  readonly pointer: string;
}

/** The tags under `key` that an object must not have. */
export interface Exclusion {
  readonly key: string;
  readonly tags: readonly string[];
}

/** Any object. A map is one with a `rest` alone. */
export interface Struct {
  readonly kind: "struct";
  readonly fields: readonly Field[];
  readonly flattened: readonly { readonly name: string; readonly type: Type }[];
  /** The type of all other keys, if they are kept. */
  readonly rest: Type | undefined;
  /** The type of a map's keys, if they are not just any strings. */
  readonly keys?: Type | undefined;
  /** Further keys that are kept as they come, though the TypeScript type does not name them. */
  readonly carried?: readonly string[];
  /** The definition that it is a copy of, but for what it carries. */
  readonly original?: Definition;
  /** Whether other keys are refused. */
  readonly isClosed: boolean;
  readonly exclusion: Exclusion | undefined;
  readonly pointer: string;
}

/** What OpenAPI's `discriminator` says of one member. */
export interface Discriminant {
  readonly key: string;
  /** The tags that the mapping leads to it. */
  readonly mapped: readonly string[];
  /** The name of its schema, which is its tag if it has no other. */
  readonly implicit: string | undefined;
}

export interface Member {
  /** What it is called if it has no tag. */
  readonly name: string;
  readonly type: Type;
  readonly doc: Doc;
  readonly discriminant?: Discriminant | undefined;
  /** Whether a message may fit it and another member too, as in an `anyOf`. */
  readonly isShared?: boolean;
}

export interface Union {
  readonly kind: "union";
  readonly members: readonly Member[];
  /** Whether it is a `oneOf`. */
  readonly isExclusive: boolean;
  /** The key that OpenAPI's `discriminator` names. */
  readonly discriminator?: string | undefined;
  /** Set if that key is a field of the struct that it is flattened into. */
  readonly isToldOutside?: boolean;
  readonly pointer: string;
}

export interface Reference {
  readonly kind: "ref";
  readonly target: Definition;
  /** What the JSON must fit too, as in `{ $ref, type: "string" }`. */
  readonly check?: Type;
}

export type Scalar = { readonly kind: "never" | "null" | "boolean" } | Literal | Text | Numeric;

export type Type =
  | Scalar
  | { readonly kind: "any" }
  | Reference
  | { readonly kind: "nullable"; readonly inner: Type }
  /** JSON that must fit `inner`, and is kept as it is. */
  | { readonly kind: "whole"; readonly inner: Union }
  | List
  | Tuple
  | Struct
  | Union;

export const ANY: Type = { kind: "any" };
export const NEVER: Type = { kind: "never" };
export const NULL: Type = { kind: "null" };
export const NO_DOC: Doc = { text: undefined, isDeprecated: false };

export const isScalar = (type: Type): type is Scalar =>
  ["never", "null", "boolean", "constant", "string", "number", "integer", "bigint"].includes(
    type.kind,
  );

export const nullable = (inner: Type): Type => {
  if (inner.kind === "never") return NULL;
  return ["any", "null", "nullable"].includes(inner.kind) ? inner : { kind: "nullable", inner };
};

export const mapOf = (rest: Type, pointer: string): Struct => ({
  kind: "struct",
  fields: [],
  flattened: [],
  rest,
  isClosed: false,
  exclusion: undefined,
  pointer,
});

const childrenOf = (type: Type): readonly Type[] => {
  switch (type.kind) {
    case "nullable":
    case "whole":
      return [type.inner];
    case "list":
      return [type.item];
    case "tuple":
      return type.items;
    case "union":
      return type.members.map((member) => member.type);
    case "struct":
      return [...type.fields, ...type.flattened]
        .map((part) => part.type)
        .concat(type.keys ?? [], type.rest ?? []);
    default:
      return [];
  }
};

/** The type and all that is written inside it. References are not followed. */
export const typesIn = (type: Type, found: Type[] = []): Type[] => {
  found.push(type);
  for (const child of childrenOf(type)) typesIn(child, found);
  return found;
};
