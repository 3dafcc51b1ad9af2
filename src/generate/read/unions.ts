// `oneOf` and `anyOf`, and lists of JSON types.
import { type Member, NEVER, NO_DOC, NULL, nullable, type Type, type Union } from "../model.js";
import { constantName, pascalCase } from "../names.js";
import { readDiscriminants } from "./discriminators.js";
import { acceptsAll } from "./keywords.js";
import { type Choice, type Parts, partsOf, withSite } from "./parts.js";
import { meansNull } from "./quirks.js";
import type { Reader } from "./reader.js";
import { docOf, type Site } from "./schema.js";

const NAMES_BY_KIND: Partial<Record<Type["kind"], string>> = {
  any: "Value",
  bigint: "Integer",
  list: "Array",
  struct: "Object",
};

export const nameOfType = (type: Type): string => {
  if (type.kind === "constant") return constantName(type.value);
  if (type.kind === "nullable") return nameOfType(type.inner);
  return NAMES_BY_KIND[type.kind] ?? pascalCase(type.kind);
};

const readMember = (site: Site, shared: Parts, reader: Reader): Member => {
  // Where the members must be objects, one that says nothing keeps all their keys.
  const isFreeForm = shared.isFreeForm || acceptsAll(site);
  const type = meansNull(site) ? NULL : reader.readParts(withSite({ ...shared, isFreeForm }, site));
  const [ref] = partsOf(site).refs;
  const name = site.schema.title ?? (ref && reader.lineage.resolve(ref).key);
  return { name: name ? pascalCase(name) : nameOfType(type), type, doc: docOf([site]) };
};

/** The member, apart from the `null` that it may be. */
const splitNull = (member: Member): Member[] =>
  member.type.kind === "nullable"
    ? [
        { ...member, type: member.type.inner },
        { name: "Null", type: NULL, doc: NO_DOC },
      ]
    : [member];

/** A union inside a union, such as an `enum` of unit variants, adds its members. */
const spread = (member: Member): readonly Member[] => {
  if (member.type.kind !== "union") return [member];
  const { discriminant, isShared = false } = member;
  return member.type.members.map((each) => ({
    ...each,
    discriminant: each.discriminant ?? discriminant,
    isShared: each.isShared || isShared,
  }));
};

/** The simplest type that is any one of the members. One that `isEnum` stays so with a single member. */
export const simplify = (union: Union, isEnum = false): Type => {
  const possible = union.members.flatMap(splitNull).filter(({ type }) => type.kind !== "never");
  const [only, ...others] = possible.filter(({ type }) => type.kind !== "null");
  const all = possible.flatMap(spread);
  const firstNull = all.find(({ type }) => type.kind === "null");
  // A single struct or constant is how an enum with one variant is written.
  const isVariant =
    !firstNull && only && (isEnum || only.type.kind === "struct" || only.type.kind === "constant");
  if (others.length > 0 || isVariant) {
    return {
      ...union,
      discriminator:
        union.discriminator ?? all.find((each) => each.discriminant)?.discriminant?.key,
      members: all.filter((each) => each.type.kind !== "null" || each === firstNull),
    };
  }
  return firstNull ? nullable(only?.type ?? NEVER) : (only?.type ?? NEVER);
};

/** Where several members fit, `unevaluatedProperties` would let the keys of them all pass. */
const warnOfUnevaluated = ({ members }: Choice, { own }: Parts, reader: Reader): void => {
  const objects = members
    .map(reader.footprintOf)
    .filter(({ keys, takesRest }) => keys.size > 0 || takesRest);
  for (const { schema, pointer } of objects.length > 1 ? own : []) {
    if ((schema.unevaluatedProperties ?? true) === true) continue;
    reader.warn(
      `${pointer}/unevaluatedProperties`,
      "only the keys of one member of the anyOf count as evaluated",
    );
  }
};

/** Reads each member together with `shared`, which all must fit too. */
export const readChoice = (choice: Choice, shared: Parts, reader: Reader): Type => {
  const { members, isExclusive, pointer } = choice;
  if (!isExclusive) warnOfUnevaluated(choice, shared, reader);
  const discriminants = readDiscriminants(choice, reader);
  return simplify(
    {
      kind: "union",
      members: members.map((site, index) => ({
        ...readMember(site, shared, reader),
        discriminant: discriminants?.[index],
        isShared: !isExclusive,
      })),
      isExclusive,
      discriminator: discriminants?.[0]?.key,
      pointer,
    },
    reader.edition.seesAllTags && discriminants !== undefined,
  );
};
