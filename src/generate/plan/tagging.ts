// Which of serde's taggings a union is written in.
import type { Constant, Doc, Field, Member, Struct, Type, Union } from "../model.js";
import { pascalCase } from "../names.js";
import { formsOf, resolved } from "./forms.js";

export interface Variant {
  readonly name: string;
  /** What is written for it. An untagged variant has none. */
  readonly tag: string | number | undefined;
  /** A unit variant has none. */
  readonly payload: Type | undefined;
  readonly doc: Doc;
  readonly member: Member;
}

export interface Tagging {
  /** The key of the tag, unless it is external. */
  readonly key?: string;
  readonly content?: string;
  /** Whether keys beside an adjacent tag and its content are refused. */
  readonly isClosed?: boolean;
  /** The members that it fits. */
  readonly variants: readonly Variant[];
}

const variant = (member: Member, tag: string | number, payload?: Type): Variant => ({
  name: typeof tag === "string" ? pascalCase(tag) : member.name,
  tag,
  payload,
  doc: member.doc,
  member,
});

const counted = <T>(values: readonly T[]): Map<T, number> => {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
};

const structOf = ({ type }: Member): Struct | undefined => {
  const target = resolved(type);
  return target.kind === "struct" ? target : undefined;
};

const constantsOf = (type: Type): Constant[] =>
  formsOf(type).flatMap((form) => (form.kind === "constant" ? [form.value] : []));

/** The one string that a required field can be, if there is just one. */
const tagIn = ({ fields }: Struct, key: string): string | undefined => {
  const field = fields.find((each) => each.key === key);
  if (!field?.isRequired || resolved(field.type).kind === "struct") return undefined;
  const [form, ...others] = formsOf(field.type);
  const isTag = form?.kind === "constant" && others.length === 0;
  return isTag && typeof form.value === "string" ? form.value : undefined;
};

/** The fields of a member, with those of all that is flattened into it. */
const fieldsOf = ({ type }: Member): Field[] => [
  ...new Set(formsOf(type).flatMap((form) => (form.kind === "struct" ? form.fields : []))),
];

/** Each value that a member names for `key`, be it its tag or one of several. */
const valuesUnder = (member: Member, key: string): Constant[] => {
  const own = structOf(member)?.fields.find((field) => field.key === key);
  const fields = own ? [own] : fieldsOf(member).filter((field) => field.key === key);
  return [...new Set(fields.flatMap(({ type }) => constantsOf(type)))];
};

/** A tag that another member has too, as its tag or as a key, tells neither apart. */
const unshared = (variants: readonly Variant[], members: readonly Member[]): Variant[] => {
  if (variants.length === 0) return [];
  const tagged = new Set(variants.map(({ member }) => member));
  const keys = members.flatMap((member) => (tagged.has(member) ? [] : fieldsOf(member)));
  const counts = counted([...variants.map(({ tag }) => tag), ...keys.map(({ key }) => key)]);
  return variants.filter(({ tag }) => counts.get(tag) === 1);
};

const hasFieldsAlone = ({ flattened, rest, exclusion }: Struct): boolean =>
  flattened.length === 0 && !rest && !exclusion;

const onlyField = (struct: Struct): Field | undefined => {
  const [field, ...others] = struct.fields;
  return field?.isRequired && others.length === 0 && hasFieldsAlone(struct) ? field : undefined;
};

const isEmpty = (struct: Struct): boolean => struct.fields.length === 0 && hasFieldsAlone(struct);

/** What stands beside an internal tag: nothing, another type, or fields. */
const internalPayload = (struct: Struct): Type | undefined => {
  if (isEmpty(struct)) return undefined;
  const [part, ...others] = struct.flattened;
  const isNewtype =
    part && part.type.kind !== "nullable" && isEmpty({ ...struct, flattened: others });
  return isNewtype ? part.type : struct;
};

const keyed = (members: readonly Member[], key: string): Tagging => {
  const counts = counted(members.flatMap((member) => valuesUnder(member, key)));
  const tagged = members.flatMap((member) => {
    const struct = structOf(member);
    const tag = struct && tagIn(struct, key);
    if (!struct || tag === undefined || counts.get(tag) !== 1) return [];
    const fields = struct.fields.filter((field) => field.key !== key);
    return { member, tag, others: { ...struct, fields } };
  });

  const filled = tagged.map(({ others }) => others).filter((others) => !isEmpty(others));
  const [content, ...otherContents] = new Set(filled.map((others) => onlyField(others)?.key));
  const closings = new Set(tagged.map(({ others }) => others.isClosed));
  if (content === undefined || otherContents.length > 0 || closings.size > 1) {
    return {
      key,
      variants: tagged.map(({ member, tag, others }) =>
        variant(member, tag, internalPayload(others)),
      ),
    };
  }
  const variants = tagged.map(({ member, tag, others }) =>
    variant(member, tag, onlyField(others)?.type),
  );
  return { key, content, isClosed: closings.has(true), variants };
};

const external = ({ members, isExclusive }: Union): Tagging => {
  const variantsIf = (fits: (struct: Struct, member: Member) => boolean): Variant[] => {
    const variants = members.flatMap((member) => {
      const { type } = member;
      if (type.kind === "constant" && typeof type.value === "string")
        return variant(member, type.value);
      const struct = structOf(member);
      const field = struct && fits(struct, member) && onlyField(struct);
      return field ? variant(member, field.key, field.type) : [];
    });
    return unshared(variants, members);
  };
  // utoipa leaves the objects open, and so does schemars in an enum that is flattened.
  const all = variantsIf(
    ({ isClosed }, { type }) => isClosed || (isExclusive && type.kind !== "ref"),
  );
  return { variants: all.length === members.length ? all : variantsIf(({ isClosed }) => isClosed) };
};

const numbered = (members: readonly Member[]): Tagging => {
  const variants = members.flatMap((member) => {
    const { type } = member;
    const isNumber = type.kind === "constant" && Number.isInteger(type.value);
    return isNumber ? variant(member, Number(type.value)) : [];
  });
  return { variants: unshared(variants, members) };
};

/** The tagging that fits the most members. It may fit none. */
export const taggingOf = (union: Union): Tagging => {
  const { members } = union;
  const keys = members.flatMap((member) => {
    const struct = structOf(member);
    return (
      struct?.fields.map(({ key }) => key).filter((key) => tagIn(struct, key) !== undefined) ?? []
    );
  });
  const taggings = [
    ...[...new Set(keys)].map((key) => keyed(members, key)),
    external(union),
    numbered(members),
  ];
  return taggings.reduce(
    (best, each) => (each.variants.length > best.variants.length ? each : best),
    { variants: [] },
  );
};
