// Serde tries untagged variants in order, so of two payloads `{ kind: string, amount }` the first
// takes all. A routing lets the tag choose: "credit" goes to `Credit` alone, and "debit" to `Debit`.
import type { Union } from "../model.js";
import type { Context } from "./enums.js";
import { formsOf } from "./forms.js";
import { losesData, mayTake } from "./overlap.js";
import { allowedTags, counted, fieldsOf, tagsOf, valuesUnder } from "./tags.js";
import { type Routing, type Tagging, unmerged, type Variant } from "./variant.js";

type Route = Routing["routes"][number];

/** The tags that lead to each variant that may be an object. A variant with none takes any. */
type Tags = ReadonlyMap<Variant, readonly string[]>;

const isUntagged = ({ tag }: Variant): boolean => tag === undefined;

const takesObjects = ({ member }: Variant): boolean =>
  formsOf(member.type).some(({ kind }) => kind === "struct" || kind === "any");

const somePair = <T>(all: readonly T[], test: (earlier: T, later: T) => boolean): boolean =>
  all.some((earlier, index) => all.slice(index + 1).some((later) => test(earlier, later)));

const fieldsTellApart = (variants: readonly Variant[]): boolean =>
  !somePair(variants, (first, second) => mayTake(first.member.type, second.member.type));

const namesOf = (variants: readonly Variant[]): string =>
  variants.map(({ name }) => name).join(", ");

/** A message without its tag is the first variant that fits, of those whose tag is a default. */
const taglessRoute = ({ variants }: Tagging, union: Union, { warn }: Context): Route[] => {
  if (!variants.some(({ isDefault }) => isDefault)) return [];
  const tried = variants
    .filter((variant) => variant.isDefault || (isUntagged(variant) && takesObjects(variant)))
    .map((variant) => ({ ...variant, tag: undefined }));
  const payloads = tried.flatMap(({ payload }) => payload ?? []);
  const areDistinct =
    payloads.length === tried.length &&
    !somePair(payloads, (first, second) => losesData(first, second));
  if (areDistinct) return [{ tags: [undefined], to: { variants: tried } }];
  if (union.discriminator === undefined) {
    warn(
      union.pointer,
      "a message without its tag is refused, since nothing else tells the members apart",
    );
  }
  return [];
};

const tagsByVariant = ({ variants }: Tagging, union: Union, key: string): Tags => {
  const tags = tagsOf(union.members.flatMap(unmerged), key);
  const taken = new Set([...tags.values()].flat());
  return new Map(
    variants.filter(takesObjects).map((variant) => {
      const { member } = variant;
      const lists = unmerged(member).map((each) => tags.get(each) ?? []);
      // A payload that holds any tag can write its schema's name back, so that passes beside a mapping.
      const name =
        isUntagged(variant) && !allowedTags(member, key)
          ? member.discriminant?.implicit
          : undefined;
      const isFree = name !== undefined && !taken.has(name) && member.discriminant?.mapped.length;
      return [
        variant,
        lists.some((list) => list.length === 0) ? [] : [...lists.flat(), ...(isFree ? [name] : [])],
      ];
    }),
  );
};

/** One route for each set of variants that some tag leads to. */
const routesOf = (planned: Tagging, tags: Tags): Route[] => {
  const routes = new Map<string, { tags: string[]; to: Tagging }>();
  for (const tag of new Set([...tags.values()].flat())) {
    const variants = [...tags].flatMap(([variant, own]) =>
      own.length === 0 || own.includes(tag) ? variant : [],
    );
    const route = routes.get(namesOf(variants)) ?? { tags: [], to: { ...planned, variants } };
    routes.set(namesOf(variants), route);
    route.tags.push(tag);
  }
  return [...routes.values()];
};

/** The untagged variants that have tags, and so hold them in their payloads. */
const holdersIn = (tags: Tags): Variant[] =>
  [...tags].flatMap(([variant, own]) => (isUntagged(variant) && own.length > 0 ? variant : []));

/** Whether its payload would take another's tag too, as `kind: string` does. */
const isLoose = (variant: Variant, tags: Tags, key: string): boolean =>
  unmerged(variant.member).some(
    (member) => !allowedTags(member, key)?.every((tag) => tags.get(variant)?.includes(tag)),
  );

const neededRoutes = (planned: Tagging, tags: Tags, key: string): Route[] => {
  const holders = holdersIn(tags);
  if (holders.some((variant) => isLoose(variant, tags, key))) return routesOf(planned, tags);
  // The variant is right without a route. But beside tagged ones, serde blames its bad payload on the tag.
  const isBlamed = holders.length > 0 && key === planned.key;
  return isBlamed ? routesOf(planned, tags).filter(({ to }) => to.variants.some(isUntagged)) : [];
};

/** Whether a tag that leads nowhere is left to the variants, to be tried in order. */
const isLenient = (tags: Tags, key: string, { isOpen }: Context): boolean => {
  if ([...tags.values()].some((own) => own.length === 0)) return true;
  const holders = holdersIn(tags);
  // Servers send `cat` for a schema `Cat`.
  const goesByName = (variant: Variant): boolean =>
    variant.member.discriminant?.mapped.length === 0 && isLoose(variant, tags, key);
  return (isOpen || holders.some(goesByName)) && fieldsTellApart(holders);
};

/** What keeps a declared discriminator from doing all its work, if anything does. */
const flawOf = (tags: Tags, key: string, { isToldOutside }: Union): string | undefined => {
  // A number or a boolean under the key is no tag, but tells a member apart as well.
  const tagless = [...tags].flatMap(([variant, own]) =>
    own.length === 0 && valuesUnder(variant.member, key).length === 0 ? variant : [],
  );
  if (tagless.length > 0) return `has no tag for these members: ${namesOf(tagless)}`;

  const counts = counted([...tags.values()].flat());
  const sharing = holdersIn(tags).filter((variant) =>
    tags.get(variant)?.some((tag) => counts.get(tag) !== 1),
  );
  if (!fieldsTellApart(sharing)) return `has the same tag for these members: ${namesOf(sharing)}`;

  const lacking = [...tags.keys()].filter(
    ({ member }) => !fieldsOf(member).some((field) => field.key === key),
  );
  if (lacking.length === 0 || isToldOutside) return undefined;
  // An untagged variant carries the key along. One that another constant tags has no room for it.
  const outcome = lacking.every(isUntagged)
    ? "only a decoded value is written with its tag"
    : "they may lose keys of that name";
  return `is no field of these members, so ${outcome}: ${namesOf(lacking)}`;
};

export const routingOf = (
  planned: Tagging,
  union: Union,
  context: Context,
): Routing | undefined => {
  const tagless = taglessRoute(planned, union, context);
  const key = tagless.length > 0 ? planned.key : (union.discriminator ?? planned.key);
  if (key === undefined) return undefined;
  const tags = tagsByVariant(planned, union, key);
  const flaw = key === planned.key ? undefined : flawOf(tags, key, union);
  if (flaw) context.warn(union.pointer, `the discriminator '${key}' ${flaw}`);
  const routes = neededRoutes(planned, tags, key);
  if (routes.length + tagless.length === 0) return undefined;
  const isStrict = routes.length > 0 && !isLenient(tags, key, context);
  return {
    key,
    routes: [...tagless, ...routes],
    known: isStrict ? [...new Set([...tags.values()].flat())] : undefined,
  };
};
