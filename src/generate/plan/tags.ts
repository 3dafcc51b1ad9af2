// Which values under one key lead to each member of a union.
import type { Constant, Field, Member, Struct, Type } from "../model.js";
import { fits } from "./fits.js";
import { formsOf, resolved } from "./forms.js";

export const counted = <T>(values: readonly T[]): Map<T, number> => {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
};

export const structOf = ({ type }: Member): Struct | undefined => {
  const target = resolved(type);
  return target.kind === "struct" ? target : undefined;
};

export const objectsOf = (type: Type): Struct[] =>
  formsOf(type).filter((form) => form.kind === "struct");

export const fieldIn = ({ fields }: Struct, key: string): Field | undefined =>
  fields.find((field) => field.key === key);

/** The fields of a member, with those of all that is flattened into it. */
export const fieldsOf = ({ type }: Member): Field[] => [
  ...new Set(objectsOf(type).flatMap(({ fields }) => fields)),
];

const constantsOf = (type: Type): Constant[] =>
  formsOf(type).flatMap((form) => (form.kind === "constant" ? [form.value] : []));

/** Each value that a member names for `key`, be it its tag or one of several. */
export const valuesUnder = (member: Member, key: string): Constant[] => {
  const struct = structOf(member);
  const own = struct && fieldIn(struct, key);
  const fields = own ? [own] : fieldsOf(member).filter((field) => field.key === key);
  return [...new Set(fields.flatMap(({ type }) => constantsOf(type)))];
};

/** The strings that a field can be, if it can be no more than a list of them. */
export const stringsOf = ({ type }: Field): string[] | undefined => {
  if (resolved(type).kind === "struct") return undefined;
  const strings = constantsOf(type).filter((value) => typeof value === "string");
  return strings.length === formsOf(type).length ? strings : undefined;
};

/** The tags that a member's own schema allows, or `undefined` if it does not list them. */
export const allowedTags = ({ type }: Member, key: string): string[] | undefined => {
  const lists = objectsOf(type).map((object) => {
    const field = fieldIn(object, key);
    return field && stringsOf(field);
  });
  return lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];
};

/** `DOG` and `dog` are both `Dog`. */
const lettersOf = (name: string): string => name.replace(/[\s_-]/g, "").toLowerCase();

/** What a member is called where no mapping names it. A union goes by the tags of its members. */
const unmappedTags = (member: Member, key: string, name: string | undefined): readonly string[] => {
  const type = resolved(member.type);
  if (type.kind === "union" && type.discriminator === key)
    return [...tagsOf(type.members, key).values()].flat();
  if (name === undefined) return [];
  return allowedTags(member, key)?.filter((tag) => lettersOf(tag) === lettersOf(name)) ?? [name];
};

/** The tags that the discriminator gives a member, and that its field can hold. */
const claimsOf = (member: Member, key: string): readonly string[] => {
  const { discriminant } = member;
  if (discriminant?.key !== key) return [];
  const { mapped, implicit } = discriminant;
  const fields = objectsOf(member.type).map((object) => fieldIn(object, key));
  const canHold = (tag: string): boolean => fields.some((field) => !field || fits(field.type, tag));
  return (mapped.length > 0 ? mapped : unmappedTags(member, key, implicit)).filter(canHold);
};

/**
 * The tags of each member. A value that no mapping names goes to the one member that lists it, or
 * to those that have no other tag: of `kind: "cat" | "dog"` in both members, each gets its own.
 */
export const tagsOf = (members: readonly Member[], key: string): Map<Member, string[]> => {
  const claims = new Map(members.map((member) => [member, claimsOf(member, key)]));
  const claimed = new Set([...claims.values()].flat());
  const counts = counted(members.flatMap((member) => allowedTags(member, key) ?? []));
  return new Map(
    Array.from(claims, ([member, own]) => {
      const allowed = allowedTags(member, key) ?? [];
      const isFree = (tag: string): boolean =>
        !claimed.has(tag) && (own.length === 0 || counts.get(tag) === 1);
      const tags = [...own, ...allowed.filter(isFree)];
      return [member, tags.length > 0 ? tags : allowed];
    }),
  );
};
