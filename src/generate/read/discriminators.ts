// What a `discriminator` says of the members of a union, or of a parent's children.
import type { Discriminant } from "../model.js";
import { pointerTo } from "../report.js";
import { partsOf } from "./parts.js";
import type { Reader } from "./reader.js";
import { discriminatorOf, hasChoice, type Site } from "./schema.js";

/** What the discriminator of `holder` says of each of `members`, or `undefined` if it has none. */
export const readDiscriminants = (
  holder: Site,
  members: readonly Site[],
  { lineage, warn }: Reader,
): Discriminant[] | undefined => {
  const discriminator = discriminatorOf(holder);
  if (!discriminator) return undefined;
  const targets = members.map((member) => {
    const [ref] = partsOf(member).refs;
    return { pointer: member.pointer, target: ref && lineage.resolve(ref) };
  });
  const tagsByPointer = new Map(
    targets.map(({ pointer, target }): [string, string[]] => [target?.site.pointer ?? pointer, []]),
  );
  for (const [tag, value] of discriminator.mapping) {
    const tags = tagsByPointer.get(lineage.mappedTo(value, holder)?.site.pointer ?? "");
    if (tags) tags.push(tag);
    else
      warn(
        pointerTo(`${holder.pointer}/discriminator/mapping`, tag),
        `it is not used: ${value} is no member`,
      );
  }
  return targets.map(({ pointer, target }) => ({
    key: discriminator.key,
    mapped: tagsByPointer.get(target?.site.pointer ?? pointer) ?? [],
    implicit: target?.key,
  }));
};

/**
 * The keys that a parent's children add, where the parent is no union of them. It warns of that,
 * and of a discriminator that has neither members nor children.
 */
export const readChildKeys = (parent: Site, { lineage, footprintOf, warn }: Reader): string[] => {
  if (parent.schema.discriminator === undefined) return [];
  if (hasChoice(parent.schema) && discriminatorOf(parent)) return [];
  const children = lineage.childrenOf(parent);
  const place = `${parent.pointer}/discriminator`;
  if (children.length === 0) {
    if (!lineage.isChild(parent))
      warn(place, "the discriminator is not used: it has nothing to tell apart");
    return [];
  }
  warn(
    place,
    "the children's fields are kept, but not checked: --edition 2 makes this a tagged enum",
  );
  const { keys } = footprintOf(parent);
  return [...new Set(children.flatMap(({ site }) => [...footprintOf(site).keys]))].filter(
    (key) => !keys.has(key),
  );
};
