// The taggings that have the tag under a key: internal, and adjacent.
import type { Field, Member, Struct, Type, Union } from "../model.js";
import { takesDefault } from "./fits.js";
import { resolved } from "./forms.js";
import { counted, fieldIn, objectsOf, stringsOf, structOf, tagsOf, valuesUnder } from "./tags.js";
import { isEmpty, isListed, onlyField, type Tagging, taggedVariant } from "./variant.js";

/** A member that is told by its tag. */
interface Tagged {
  readonly member: Member;
  readonly struct: Struct;
  readonly tags: readonly string[];
}

/** Whether a message always has the field, or with `seesAllTags` at least its default. */
const canTell = (field: Field, seesAllTags: boolean): boolean =>
  isListed(field) || (seesAllTags && takesDefault(field));

/** The keys under which some member has a field that can be just one string. */
export const tagKeysOf = ({ members }: Union, seesAllTags: boolean): string[] => {
  const fields = members.flatMap((member) => structOf(member)?.fields ?? []);
  const tags = fields.filter(
    (field) => canTell(field, seesAllTags) && stringsOf(field)?.length === 1,
  );
  return [...new Set(tags.map(({ key }) => key))];
};

/** The members whose own field lists their tags, and no other's. */
const byConstants = (members: readonly Member[], key: string, seesAllTags: boolean): Tagged[] => {
  const counts = counted(members.flatMap((member) => valuesUnder(member, key)));
  return members.flatMap((member) => {
    const struct = structOf(member);
    const field = struct && fieldIn(struct, key);
    const tags = (field && canTell(field, seesAllTags) && stringsOf(field)) || [];
    const isFew = seesAllTags ? tags.length > 0 : tags.length === 1;
    return struct && isFew && tags.every((tag) => counts.get(tag) === 1)
      ? { member, struct, tags: [...new Set(tags)] }
      : [];
  });
};

/** The struct with `key` among its own fields, where a flattened struct has that. */
const withOwn = (struct: Struct, key: string): Struct | undefined => {
  const part = struct.flattened.find(({ type }) =>
    objectsOf(type).some((form) => fieldIn(form, key)),
  );
  if (!part) return struct;
  const inner = resolved(part.type);
  if (inner.kind !== "struct") return undefined;
  const merged: Struct = {
    ...struct,
    fields: [...inner.fields, ...struct.fields],
    flattened: [...inner.flattened, ...struct.flattened.filter((each) => each !== part)],
    rest: struct.rest ?? inner.rest,
    isClosed: struct.isClosed || inner.isClosed,
    exclusion: struct.exclusion ?? inner.exclusion,
  };
  return withOwn(merged, key);
};

/** The members to which the discriminator gives tags of their own. */
const byDiscriminator = (members: readonly Member[], key: string): Tagged[] => {
  const all = tagsOf(members, key);
  const counts = counted([...all.values()].flat());
  return [...all].flatMap(([member, tags]) => {
    const given = structOf(member);
    const struct = given && withOwn(given, key);
    return struct && tags.length > 0 && tags.every((tag) => counts.get(tag) === 1)
      ? { member, struct, tags }
      : [];
  });
};

/** What stands beside an internal tag: nothing, another type, or fields. */
const internalPayload = (struct: Struct): Type | undefined => {
  if (isEmpty(struct)) return undefined;
  const [part, ...others] = struct.flattened;
  const isNewtype =
    part && part.type.kind !== "nullable" && isEmpty({ ...struct, flattened: others });
  return isNewtype ? part.type : struct;
};

/** Serde's adjacent tag is a required constant, beside one key that is the same in each variant. */
const contentKeyOf = (
  variants: readonly { field: Field | undefined; others: Struct }[],
): string | undefined => {
  const filled = variants.map(({ others }) => others).filter((others) => !isEmpty(others));
  const [content, ...otherContents] = new Set(
    filled.map(onlyField).map((field) => (field?.isRequired ? field.key : undefined)),
  );
  const closings = new Set(variants.map(({ others }) => others.isClosed));
  const hasConstants = variants.every(({ field }) => field && isListed(field) && stringsOf(field));
  return hasConstants && otherContents.length === 0 && closings.size === 1 ? content : undefined;
};

export const keyed = (
  { members, discriminator }: Union,
  key: string,
  seesAllTags: boolean,
): Tagging => {
  const isDeclared = seesAllTags && key === discriminator;
  const tagged = isDeclared
    ? byDiscriminator(members, key)
    : byConstants(members, key, seesAllTags);
  const all = tagged.flatMap(({ member, struct, tags }) => {
    const field = fieldIn(struct, key);
    const others = { ...struct, fields: struct.fields.filter((each) => each !== field) };
    return tags.map((tag) => ({ member, tag, field, others }));
  });
  const content = contentKeyOf(all);
  const variants = all.map(({ member, tag, field, others }) => ({
    ...taggedVariant(
      member,
      tag,
      content === undefined ? internalPayload(others) : onlyField(others)?.type,
    ),
    isClosed: others.isClosed,
    isDefault: field?.fallback === tag,
  }));
  return content === undefined ? { key, variants } : { key, content, variants };
};
