// A reply may lack a required `writeOnly` field. In `oneOf: [{ password }, { token }]`, the first
// member would then take `{ token }` too. There the field stays needed, and the members stay variants.
import { ANY, mapOf, type Struct, type Type } from "../model.js";
import { losesData } from "./overlap.js";
import { structOf } from "./tags.js";
import { isListed, type Variant } from "./variant.js";

/** The variant with all that its schema requires, if it is an untagged struct that may lack some. */
const strictly = (variant: Variant): Variant | undefined => {
  const { tag, member } = variant;
  const struct = tag === undefined ? structOf(member) : undefined;
  const secrets = struct?.fields.filter((field) => isListed(field) && !field.isRequired) ?? [];
  if (!struct || secrets.length === 0) return undefined;
  const takes: Struct = {
    ...struct,
    fields: struct.fields.map((field) => ({ ...field, isRequired: isListed(field) })),
  };
  const fields = secrets.map((field) => ({ ...field, type: ANY, isRequired: true }));
  const check: Struct = { ...mapOf(ANY, struct.pointer), rest: undefined, fields };
  const payload: Type = member.type.kind === "ref" ? { ...member.type, check } : takes;
  return { ...variant, payload, takes };
};

export const withNeededSecrets = (variants: readonly Variant[]): Variant[] =>
  variants.map((variant, index) => {
    const strict = strictly(variant);
    if (!strict?.takes) return variant;
    const { takes } = strict;
    const isNeeded = variants
      .slice(index + 1)
      .some(
        ({ member }) =>
          losesData(variant.member.type, member.type) && !losesData(takes, member.type),
      );
    return isNeeded ? strict : variant;
  });
