// An enum as the plan sees it, before its payloads have codecs.
import type { Doc, Field, Member, Struct, Type } from "../model.js";
import { pascalCase } from "../names.js";

export interface Variant {
  readonly name: string;
  /** What is written for it. An untagged variant has none. */
  readonly tag: string | number | undefined;
  /** A unit variant has none. */
  readonly payload: Type | undefined;
  readonly doc: Doc;
  readonly member: Member;
  /** The messages that it takes, if those are fewer than its member's. */
  readonly takes?: Type;
  /** For a tag in an object: whether keys that the member does not have are refused. */
  readonly isClosed?: boolean;
  /** Whether its tag is the default of the member's field, and so may be missing. */
  readonly isDefault?: boolean;
}

export interface Tagging {
  /** The key of the tag, unless it is external. */
  readonly key?: string;
  readonly content?: string;
  /** The members that it fits, in the order in which they are tried. */
  readonly variants: readonly Variant[];
}

/** Sends an object to some variants alone, by what it has under `key`. */
export interface Routing {
  readonly key: string;
  /** A missing key is the tag `undefined`. */
  readonly routes: readonly {
    readonly tags: readonly (string | undefined)[];
    readonly to: Tagging;
  }[];
  /** All the tags, if any other is refused. */
  readonly known: readonly string[] | undefined;
}

/** A tagging with all of a union's members. */
export interface Enum extends Tagging {
  readonly routing?: Routing | undefined;
}

export const isTagged = ({ variants }: Tagging): boolean => variants[0]?.tag !== undefined;

export const isNumbered = ({ variants }: Tagging): boolean => typeof variants[0]?.tag === "number";

export const taggedVariant = (member: Member, tag: string | number, payload?: Type): Variant => ({
  name: typeof tag === "string" ? pascalCase(tag) : member.name,
  tag,
  payload,
  doc: member.doc,
  member,
});

/** Whether the schema has the field in `required`. */
export const isListed = (field: Field): boolean => field.isRequired || field.isRequiredInRequest;

const hasFieldsAlone = ({ flattened, rest, exclusion }: Struct): boolean =>
  flattened.length === 0 && !rest && !exclusion;

export const onlyField = (struct: Struct): Field | undefined => {
  const [field, ...others] = struct.fields;
  return field && isListed(field) && others.length === 0 && hasFieldsAlone(struct)
    ? field
    : undefined;
};

export const isEmpty = (struct: Struct): boolean =>
  struct.fields.length === 0 && hasFieldsAlone(struct);

/** The members that were joined into the variant `Json`, or any other member alone. */
export const unmerged = (member: Member): readonly Member[] =>
  member.type.kind === "whole" ? member.type.inner.members : [member];
