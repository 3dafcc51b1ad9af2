// A message may fit two members of an `anyOf`: `{ email, phone }` fits `{ email }` and `{ phone }`.
// It is the first variant, whose payload carries `phone` along, so that `encode` writes it back.
import { ANY, type Field, NO_DOC, type Struct, type Type, type Union } from "../model.js";
import type { Warn } from "../report.js";
import { resolved } from "./forms.js";
import { losesShared } from "./overlap.js";
import { fieldIn, fieldsOf, objectsOf, tagsOf } from "./tags.js";
import type { Variant } from "./variant.js";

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
  if (forms.some(({ rest }) => rest)) return [];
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

/** Lets each untagged variant keep its tag, and the keys of later members. It warns of what is still lost. */
export const withCarriedKeys = (
  variants: readonly Variant[],
  union: Union,
  warn: Warn,
): Variant[] => {
  const { discriminator: key, members, pointer } = union;
  const tags = key === undefined ? undefined : tagsOf(members, key);
  const losses: string[] = [];
  const result = variants.map((variant, index) => {
    const { name, tag, payload, member } = variant;
    if (tag !== undefined || !payload || payload.kind === "whole") return variant;
    // A tag says what a message is, so the member needs no other's keys. But it may not name that key.
    if (key !== undefined && tags?.get(member)?.length)
      return { ...variant, payload: carrying(payload, [key])[0] };

    const later = member.isShared
      ? variants.slice(index + 1).filter((each) => losesShared(payload, each.member.type))
      : [];
    const [carrier, reader] = carrying(
      payload,
      later.flatMap((each) => fieldsOf(each.member).map((field) => field.key)),
    );
    const loser = later.find((each) => losesShared(reader, each.member.type));
    if (loser) losses.push(`${name} and ${loser.name}`);
    return { ...variant, payload: carrier };
  });
  if (losses.length > 0) {
    warn(
      pointer,
      `a message that fits both ${losses[0]} is read as the first, and may lose keys of the second`,
    );
  }
  return result;
};
