// From a union to an enum that loses nothing.
import { type Member, NO_DOC, type Type, type Union } from "../model.js";
import { createNamer } from "../names.js";
import type { Warn } from "../report.js";
import { formsOf } from "./forms.js";
import { losesData } from "./overlap.js";
import { type Tagging, taggingOf, type Variant } from "./tagging.js";

/** A tagging with all of a union's members, in the order in which they are tried. */
export type Enum = Tagging;

export const isTagged = ({ variants }: Enum): boolean => variants[0]?.tag !== undefined;

export const isNumbered = ({ variants }: Enum): boolean => typeof variants[0]?.tag === "number";

export interface Listener {
  readonly warn: Warn;
  /** Hears of each pair of types that must be told apart. */
  onCompare(taker: Type, owner: Type): void;
}

const takesStrings = ({ type }: Member): boolean =>
  formsOf(type).some(({ kind }) => kind === "string");

export const untaggedVariants = (members: readonly Member[]): Variant[] =>
  members.map((member, index) => {
    const { name, type, doc } = member;
    const checksFormat = type.kind === "string" && members.slice(index + 1).some(takesStrings);
    const payload = checksFormat ? { ...type, checksFormat } : type;
    return {
      name,
      tag: undefined,
      payload: type.kind === "null" ? undefined : payload,
      doc,
      member,
    };
  });

export const withDistinctNames = (variants: readonly Variant[]): Variant[] => {
  const claim = createNamer();
  return variants.map((variant) => ({ ...variant, name: claim(variant.name) }));
};

/**
 * Each variant that would take a later one's messages and drop a part, with that later one.
 * A tag says what a message is, whatever else would fit it, so these are all untagged.
 */
const findRivals = ({ variants }: Enum, listener: Listener): [Variant, Variant][] =>
  variants.flatMap((taker, index) => {
    if (taker.tag !== undefined || taker.member.type.kind === "whole") return [];
    return variants
      .slice(index + 1)
      .filter(({ member }) => losesData(taker.member.type, member.type, listener.onCompare))
      .map((owner): [Variant, Variant] => [taker, owner]);
  });

const unmerged = (member: Member): readonly Member[] =>
  member.type.kind === "whole" && member.type.inner.kind === "union"
    ? member.type.inner.members
    : [member];

export const enumOf = (union: Union, listener: Listener): Enum => {
  const tagging = taggingOf(union);
  const tagged = new Set(tagging.variants.map(({ member }) => member));
  const untagged = untaggedVariants(union.members.filter((member) => !tagged.has(member)));
  const planned = { ...tagging, variants: withDistinctNames([...tagging.variants, ...untagged]) };
  if (union.discriminator !== undefined && union.discriminator !== tagging.key) {
    listener.warn(
      union.pointer,
      `the discriminator is not used: no member has one value for '${union.discriminator}'`,
    );
  }
  const pairs = findRivals(planned, listener);
  const [taker, owner] = pairs[0] ?? [];
  if (!taker || !owner) return planned;
  const rivals = new Map(pairs.flat().map(({ member, name }) => [member, name]));
  listener.warn(
    union.pointer,
    `${taker.name} would take messages of ${owner.name} and lose data, so these are kept as JSON: ${[...rivals.values()].join(", ")}`,
  );

  // The rivals become one last variant. Those that it then follows are looked at again.
  const inner: Union = {
    ...union,
    members: union.members.filter((each) => rivals.has(each)).flatMap(unmerged),
  };
  const merged: Member = { name: "Json", type: { kind: "whole", inner }, doc: NO_DOC };
  return enumOf(
    { ...union, members: [...union.members.filter((each) => !rivals.has(each)), merged] },
    listener,
  );
};
