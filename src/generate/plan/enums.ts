// From a union to an enum that loses nothing.
import { type Member, NO_DOC, type Union } from "../model.js";
import { EDITIONS, type Edition } from "../options.js";
import type { Warn } from "../report.js";
import { withCarriedKeys } from "./carried.js";
import { formsOf } from "./forms.js";
import { named } from "./naming.js";
import { losesData, type OnCompare } from "./overlap.js";
import { routingOf } from "./routing.js";
import { withNeededSecrets } from "./secrets.js";
import { taggingOf } from "./tagging.js";
import { type Enum, type Tagging, unmerged, type Variant } from "./variant.js";

export interface Context {
  readonly edition: Edition;
  /** Whether `--open` is given. */
  readonly isOpen: boolean;
  readonly warn: Warn;
  /** Hears of each pair of types that must be told apart. */
  readonly onCompare: OnCompare;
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

/**
 * Each variant that would take a later one's messages and drop a part, with that later one.
 * A tag says what a message is, whatever else would fit it, so these are all untagged.
 */
const findRivals = ({ variants }: Tagging, onCompare?: OnCompare): [Variant, Variant][] =>
  variants.flatMap((taker, index) => {
    if (taker.tag !== undefined || taker.member.type.kind === "whole") return [];
    return variants
      .slice(index + 1)
      .filter(({ member }) => losesData(taker.takes ?? taker.member.type, member.type, onCompare))
      .map((owner): [Variant, Variant] => [taker, owner]);
  });

/** The tagged variants, and after them the other members. */
const variantsOf = (union: Union, edition: Edition): Tagging => {
  const tagging = taggingOf(union, edition);
  const tagged = new Set(tagging.variants.map(({ member }) => member));
  const untagged = untaggedVariants(union.members.filter((member) => !tagged.has(member)));
  return { ...tagging, variants: [...tagging.variants, ...withNeededSecrets(untagged)] };
};

/** The union with the `rivals` as one last member. */
const joined = (union: Union, rivals: ReadonlyMap<Member, string>): Union => {
  const inner: Union = {
    ...union,
    members: union.members.filter((each) => rivals.has(each)).flatMap(unmerged),
  };
  const merged: Member = { name: "Json", type: { kind: "whole", inner }, doc: NO_DOC };
  return { ...union, members: [...union.members.filter((each) => !rivals.has(each)), merged] };
};

export const enumOf = (union: Union, context: Context): Enum => {
  const { edition, warn, onCompare } = context;
  const tagging = variantsOf(union, edition);
  const { variants, unstable } = named(tagging.variants, edition);
  const pairs = findRivals({ variants }, onCompare);
  const [taker, owner] = pairs[0] ?? [];
  if (taker && owner) {
    const rivals = new Map(pairs.flat().map(({ member, name }) => [member, name]));
    const isCured = findRivals(variantsOf(union, EDITIONS[2])).length === 0;
    warn(
      union.pointer,
      `${taker.name} would take messages of ${owner.name} and lose data, so these are kept as JSON: ${[...rivals.values()].join(", ")}${isCured ? ". --edition 2 tells them apart by their tags" : ""}`,
    );
    // `Json` comes last, so of `[{ id }, { id, name }, { name }]` the third is now a rival of it.
    return enumOf(joined(union, rivals), context);
  }
  if (unstable.length > 0) {
    const cure = edition.namesByValue ? "" : ". --edition 2 names them by their values";
    warn(
      union.pointer,
      `these names depend on the order of the members: ${unstable.join(", ")}${cure}`,
    );
  }
  for (const { name } of variants.filter(({ takes }) => takes)) {
    warn(
      union.pointer,
      `${name} is refused without its writeOnly fields, which tell it from a later member`,
    );
  }
  const planned = { ...tagging, variants: withCarriedKeys({ ...tagging, variants }, union, warn) };
  return { ...planned, routing: routingOf(planned, union, context) };
};
