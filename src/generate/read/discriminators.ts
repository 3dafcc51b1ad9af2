// What a `discriminator` says of the members of a union, or of a parent's children.
import { type Discriminant, nullable, type Type } from "../model.js";
import { pointerTo } from "../report.js";
import { holderIn } from "./ancestry.js";
import type { Declared } from "./document.js";
import { type Choice, partsOf } from "./parts.js";
import type { Reader } from "./reader.js";
import { discriminatorOf, type Site } from "./schema.js";

/** The discriminator that two or more members all inherit, as Springdoc writes `oneOf: [Cat, Dog]`. */
const sharedHolderOf = (targets: readonly Declared[], { lineage }: Reader): Site | undefined => {
  const [first, ...others] = targets.map(({ site }) => lineage.ancestry.holdersAbove(site));
  const isShared = ({ pointer }: Site): boolean =>
    others.every((list) => list.some((each) => each.pointer === pointer));
  return others.length > 0 ? first?.find(isShared) : undefined;
};

/** What a union's discriminator says of each member, or `undefined` if it has none. */
export const readDiscriminants = (choice: Choice, reader: Reader): Discriminant[] | undefined => {
  const { lineage, warn } = reader;
  const members = choice.members.map((member) => {
    const [ref] = partsOf(member).refs;
    const target = ref && lineage.resolve(ref);
    return { target, pointer: target?.site.pointer ?? member.pointer };
  });
  const holder =
    choice.holder ??
    sharedHolderOf(
      members.flatMap(({ target }) => target ?? []),
      reader,
    );
  const discriminator = holder && discriminatorOf(holder);
  if (!discriminator) return undefined;

  const tagsByPointer = new Map(members.map(({ pointer }): [string, string[]] => [pointer, []]));
  for (const [tag, value] of discriminator.mapping) {
    const target = lineage.ancestry.mappedTo(value, holder);
    const tags = target && tagsByPointer.get(target.site.pointer);
    if (tags) tags.push(tag);
    else if (choice.holder)
      warn(
        pointerTo(`${holder.pointer}/discriminator/mapping`, tag),
        `it is not used: ${value} is no member`,
      );
  }
  return members.map(({ target, pointer }) => ({
    key: discriminator.key,
    mapped: tagsByPointer.get(pointer) ?? [],
    implicit: target?.key,
  }));
};

/** The definitions whose messages may stand where `site` is expected, since a discriminator names them. */
const standInsFor = (site: Site, { lineage: { ancestry } }: Reader): Declared[] => {
  if (ancestry.holdersAbove(site).length === 0) return ancestry.childrenOf(site);
  if (ancestry.isDeclared(site)) return ancestry.descendantsOf(site);
  // `{ allOf: [Pet], required: ["name"] }` in a field is any pet with a name.
  return ancestry.parentsOf(site).flatMap((parent) => ancestry.descendantsOf(parent.site));
};

const warnOfParent = (site: Site, isKept: boolean, { lineage, warn }: Reader): void => {
  const { own, choices } = partsOf(site);
  const part = own.find(({ schema }) => schema.discriminator !== undefined);
  const isUsed =
    choices.some(({ holder }) => holder) || lineage.ancestry.holdersAbove(site).length > 0;
  if (!part || isUsed) return;
  warn(
    `${part.pointer}/discriminator`,
    isKept
      ? "the children's fields are kept, but not checked: --edition 2 makes this a tagged enum"
      : "the discriminator is not used: it has nothing to tell apart",
  );
};

/** The `type` of `site`. If it is a struct that children extend, it carries the keys that those add. */
export const withChildKeys = (type: Type, site: Site, reader: Reader): Type => {
  const { allOf, $ref, discriminator } = site.schema;
  if (!allOf && !$ref && discriminator === undefined) return type;
  if (type.kind === "nullable") return nullable(withChildKeys(type.inner, site, reader));
  const children = type.kind === "struct" ? standInsFor(site, reader) : [];
  warnOfParent(site, children.length > 0 && holderIn(site) !== undefined, reader);
  if (type.kind !== "struct" || type.rest || children.length === 0) return type;
  const { keys } = reader.footprintOf(site);
  const added = new Set(children.flatMap((child) => [...reader.footprintOf(child.site).keys]));
  return { ...type, carried: [...added].filter((key) => !keys.has(key)) };
};
