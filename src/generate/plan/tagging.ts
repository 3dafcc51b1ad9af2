// Which of serde's taggings a union is written in.
import type { Member, Struct, Union } from "../model.js";
import type { Edition } from "../options.js";
import { keyed, tagKeysOf } from "./keyed.js";
import { counted, fieldsOf, structOf } from "./tags.js";
import { onlyField, type Tagging, taggedVariant, type Variant } from "./variant.js";

/** A tag that another member has too, as its tag or as a key, tells neither apart. */
const unshared = (variants: readonly Variant[], members: readonly Member[]): Variant[] => {
  if (variants.length === 0) return [];
  const tagged = new Set(variants.map(({ member }) => member));
  const keys = members.flatMap((member) => (tagged.has(member) ? [] : fieldsOf(member)));
  const counts = counted([...variants.map(({ tag }) => tag), ...keys.map(({ key }) => key)]);
  return variants.filter(({ tag }) => counts.get(tag) === 1);
};

const external = ({ members, isExclusive }: Union): Tagging => {
  const variantsIf = (fits: (struct: Struct, member: Member) => boolean): Variant[] => {
    const variants = members.flatMap((member) => {
      const { type } = member;
      if (type.kind === "constant" && typeof type.value === "string")
        return taggedVariant(member, type.value);
      const struct = structOf(member);
      const field = struct && fits(struct, member) && onlyField(struct);
      return field
        ? { ...taggedVariant(member, field.key, field.type), isClosed: struct.isClosed }
        : [];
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
    return isNumber ? taggedVariant(member, Number(type.value)) : [];
  });
  return { variants: unshared(variants, members) };
};

const countOfMembers = ({ variants }: Tagging): number =>
  new Set(variants.map(({ member }) => member)).size;

/** The tagging that the discriminator names, or else that which fits the most members. It may fit none. */
export const taggingOf = (union: Union, { seesAllTags }: Edition): Tagging => {
  const { discriminator } = union;
  const declared = seesAllTags && discriminator !== undefined && keyed(union, discriminator, true);
  if (declared && countOfMembers(declared) > 0) return declared;
  const taggings = [
    // Of two that fit as many, one whose tags are required is the surer.
    ...tagKeysOf(union, false).map((key) => keyed(union, key, seesAllTags)),
    external(union),
    numbered(union.members),
    ...(seesAllTags ? tagKeysOf(union, true) : []).map((key) => keyed(union, key, true)),
  ];
  return taggings.reduce(
    (best, each) => (countOfMembers(each) > countOfMembers(best) ? each : best),
    {
      variants: [],
    },
  );
};
