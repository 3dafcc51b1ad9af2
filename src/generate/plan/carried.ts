// A message may fit two members of an `anyOf`: `{ email, phone }` fits `{ email }` and `{ phone }`.
// It is the first variant, whose payload carries `phone` along, so that `encode` writes it back.
import { ANY, type Field, NO_DOC, type Struct, type Type, type Union } from "../model.js";
import type { Warn } from "../report.js";
import { resolved } from "./forms.js";
import { losesShared } from "./overlap.js";
import { fieldIn, objectsOf, tagsOf } from "./tags.js";
import type { Tagging, Variant } from "./variant.js";

const asField = (key: string): Field => ({
  key,
  type: ANY,
  isRequired: false,
  isRequiredInRequest: false,
  fallback: undefined,
  doc: NO_DOC,
  pointer: "",
});

/** Those of `keys` that the struct would drop, and that its value has room for. */
const droppedBy = (struct: Struct, keys: readonly string[]): string[] => {
  const forms = objectsOf(struct);
  if (struct.isClosed || forms.some(({ rest }) => rest)) return [];
  const isTaken = (key: string): boolean =>
    forms.some((form) => fieldIn(form, key)) || struct.flattened.some(({ name }) => name === key);
  return [...new Set(keys)].filter((key) => !isTaken(key));
};

/** The payload with `keys` carried, and its type as one that has them as fields. */
const carrying = (payload: Type, keys: readonly string[]): [payload: Type, reader: Type] => {
  const struct = resolved(payload);
  const added = struct.kind === "struct" ? droppedBy(struct, keys) : [];
  if (struct.kind !== "struct" || added.length === 0) return [payload, payload];
  const carried = [...new Set([...(struct.carried ?? []), ...added])];
  return [
    { ...struct, carried, ...(payload.kind === "ref" && { original: payload.target }) },
    { ...struct, fields: [...struct.fields, ...carried.map(asField)] },
  ];
};

/** Each variant lists the keys of those after it, so the text grows with the square of this. */
const MAX_SHARING = 32;

/** Whether a message may be this variant without a tag to say so. */
const needsNoTag = ({ tag, isDefault }: Variant, { discriminator }: Union): boolean =>
  tag === undefined || (isDefault === true && discriminator === undefined);

/** Lets each such variant keep the keys of later members. It warns of what is still lost. */
const sharing = (
  variants: readonly Variant[],
  tagKey: string | undefined,
  union: Union,
  warn: Warn,
): Map<Variant, Type> => {
  const bodies = variants.flatMap((variant) =>
    variant.payload ? { variant, body: variant.payload } : [],
  );
  const hasRoom = bodies.length <= MAX_SHARING;
  const payloads = new Map<Variant, Type>();
  const losses: string[] = [];
  for (const [index, { variant, body }] of bodies.entries()) {
    if (!variant.member.isShared || body.kind === "whole") continue;
    const later = bodies.slice(index + 1).filter((each) => losesShared(body, each.body));
    const keys = hasRoom
      ? later.flatMap((each) =>
          objectsOf(each.body).flatMap(({ fields }) => fields.map(({ key }) => key)),
        )
      : [];
    const [carrier, reader] = carrying(
      body,
      keys.filter((key) => variant.tag === undefined || key !== tagKey),
    );
    const loser = later.find((each) => losesShared(reader, each.body));
    payloads.set(variant, carrier);
    if (loser) losses.push(`${variant.name} and ${loser.variant.name}`);
    if (loser && !hasRoom) break;
  }
  if (losses.length > 0) {
    warn(
      union.pointer,
      `a message that fits both ${losses[0]} is read as the first, and may lose keys of the second`,
    );
  }
  return payloads;
};

export const withCarriedKeys = (
  { key: tagKey, variants }: Tagging,
  union: Union,
  warn: Warn,
): Variant[] => {
  const { discriminator: key, members } = union;
  const tags = key === undefined ? undefined : tagsOf(members, key);
  const isTold = ({ member }: Variant): boolean => Boolean(tags?.get(member)?.length);
  const untold = variants.filter((variant) => needsNoTag(variant, union) && !isTold(variant));
  const payloads = sharing(untold, tagKey, union, warn);

  return variants.map((variant) => {
    const { tag, payload } = variant;
    if (key === undefined || tag !== undefined || !payload || !isTold(variant)) {
      return { ...variant, payload: payloads.get(variant) ?? payload };
    }
    // `Cat: { lives }` under the discriminator `kind` must write back the `kind` that it came with.
    return { ...variant, payload: carrying(payload, [key])[0] };
  });
};
