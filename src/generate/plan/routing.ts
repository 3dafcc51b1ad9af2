// Serde tries untagged variants in order. Where their payloads hold a tag, that must choose instead.
import type { Union } from "../model.js";
import type { Context } from "./enums.js";
import { formsOf } from "./forms.js";
import { losesData, mayTake } from "./overlap.js";
import { allowedTags, tagsOf } from "./tags.js";
import { type Routing, type Tagging, unmerged, type Variant } from "./variant.js";

type Route = Routing["routes"][number];

const isUntagged = ({ tag }: Variant): boolean => tag === undefined;

const takesObjects = ({ member }: Variant): boolean =>
  formsOf(member.type).some(({ kind }) => kind === "struct" || kind === "any");

const somePair = <T>(all: readonly T[], test: (earlier: T, later: T) => boolean): boolean =>
  all.some((earlier, index) => all.slice(index + 1).some((later) => test(earlier, later)));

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

/** The tags that lead to each variant that may be an object. One with none takes any tag. */
const tagsByVariant = (
  { variants }: Tagging,
  union: Union,
  key: string,
): Map<Variant, readonly string[]> => {
  const tags = tagsOf(union.members.flatMap(unmerged), key);
  return new Map(
    variants.filter(takesObjects).map((variant) => {
      const lists = unmerged(variant.member).map((member) => tags.get(member) ?? []);
      return [variant, lists.some((list) => list.length === 0) ? [] : lists.flat()];
    }),
  );
};

/** One route for each set of variants that some tag leads to. */
const routesOf = (planned: Tagging, tags: ReadonlyMap<Variant, readonly string[]>): Route[] => {
  const routes = new Map<string, { tags: string[]; to: Tagging }>();
  for (const tag of new Set([...tags.values()].flat())) {
    const variants = [...tags].flatMap(([variant, own]) =>
      own.length === 0 || own.includes(tag) ? variant : [],
    );
    const id = variants.map(({ name }) => name).join();
    const route = routes.get(id) ?? { tags: [], to: { ...planned, variants } };
    routes.set(id, route);
    route.tags.push(tag);
  }
  return [...routes.values()];
};

export const routingOf = (
  planned: Tagging,
  union: Union,
  context: Context,
): Routing | undefined => {
  const { discriminator } = union;
  const tagless = taglessRoute(planned, union, context);
  const key = tagless.length > 0 ? planned.key : (discriminator ?? planned.key);
  if (key === undefined) return undefined;
  const tags = tagsByVariant(planned, union, key);
  const strangers = [...tags.keys()].filter((variant) => tags.get(variant)?.length === 0);
  if (key === discriminator && key !== planned.key && strangers.length > 0) {
    const names = strangers.map(({ name }) => name).join(", ");
    context.warn(
      union.pointer,
      `the discriminator '${key}' has no tag for these members: ${names}`,
    );
  }

  const holders = [...tags.keys()].filter(
    (variant) => isUntagged(variant) && !strangers.includes(variant),
  );
  // These would take another's tag too, as `kind: string` does.
  const loose = holders.filter((variant) =>
    unmerged(variant.member).some(
      (member) =>
        allowedTags(member, key)?.every((tag) => tags.get(variant)?.includes(tag)) !== true,
    ),
  );
  // Serde blames the tag for all that the untagged variants beside tagged ones refuse.
  const isBlamed = holders.length > 0 && key === planned.key;
  const needed = loose.length > 0 || isBlamed ? routesOf(planned, tags) : [];
  const routes = [
    ...tagless,
    ...needed.filter(({ to }) => loose.length > 0 || to.variants.some(isUntagged)),
  ];
  if (routes.length === 0) return undefined;

  // Servers send `cat` for a schema `Cat`. Where the fields tell the members apart, that is let pass.
  const isGuessed = loose.some(({ member }) => member.discriminant?.mapped.length === 0);
  const isLenient =
    isGuessed &&
    !somePair(holders, (first, second) => mayTake(first.member.type, second.member.type));
  const isStrict = needed.length > 0 && strangers.length === 0 && !isLenient;
  return { key, routes, known: isStrict ? [...new Set([...tags.values()].flat())] : undefined };
};
