// The codec of an enum: its variants, and serde's attributes.
import { variantRule } from "../../serde/core/names.js";
import type { RenameRule, SerdeEnumOptions } from "../../serde/types.js";
import { createNamer } from "../names.js";
import { type Enum, isNumbered } from "./enums.js";
import type { Planner } from "./planner.js";
import type { Variant } from "./tagging.js";
import type { Codec, Entry, EnumCodec } from "./types.js";

/** The variant that `--open` adds. */
const unknownVariant = (planned: Enum): Entry => ({
  name: createNamer(planned.variants.map(({ name }) => name))("Unknown"),
  doc: { text: "The JSON of a variant that the schema does not have.", isDeprecated: false },
  // A known number has been read by then, and cannot have failed.
  codec: isNumbered(planned)
    ? { kind: "integer", bounds: [] }
    : {
        kind: "unknownTag",
        known: planned.variants.flatMap(({ tag }) => tag ?? []),
        key: planned.key,
      },
});

/** Of two that spell as many tags, the earlier is taken. */
const RULES: readonly RenameRule[] = [
  "PascalCase",
  "snake_case",
  "camelCase",
  "kebab-case",
  "SCREAMING_SNAKE_CASE",
  "lowercase",
  "UPPERCASE",
  "SCREAMING-KEBAB-CASE",
];

const tableOf = <T>(
  variants: readonly Variant[],
  convert: (tag: unknown) => T,
): Record<string, T> => Object.fromEntries(variants.map(({ name, tag }) => [name, convert(tag)]));

/** The rule that spells the most tags, and `rename` for the others. */
const spellingOf = (tagged: readonly Variant[]): SerdeEnumOptions => {
  const { rule, missed } = RULES.map((rule) => ({
    rule,
    missed: tagged.filter(({ name, tag }) => variantRule(rule)(name) !== tag),
  })).reduce((best, each) => (each.missed.length < best.missed.length ? each : best));
  return {
    ...(rule !== "PascalCase" && { renameAll: rule }),
    ...(missed.length > 0 && { rename: tableOf(missed, String) }),
  };
};

/** `names` are those of all variants, of which the tagged come first. */
const optionsOf = (planned: Enum, names: readonly string[]): SerdeEnumOptions => {
  const { key, content, isClosed, variants } = planned;
  const tagged = variants.filter(({ tag }) => tag !== undefined);
  if (tagged.length === 0) return { untagged: true };
  return {
    ...(key !== undefined && { tag: key }),
    ...(content !== undefined && { content }),
    ...(isNumbered(planned) ? { repr: tableOf(tagged, Number) } : spellingOf(tagged)),
    ...(names.length > tagged.length && { untagged: names.slice(tagged.length) }),
    ...(isClosed && { denyUnknownFields: true }),
  };
};

export const planEnum = (
  planned: Enum,
  isOpen: boolean,
  hint: string,
  planner: Planner,
): EnumCodec => {
  const payloadOf = ({ name, tag, payload }: Variant): Codec | "unit" => {
    if (!payload) return "unit";
    const isContent = planned.content !== undefined && tag !== undefined;
    return isContent
      ? planner.requiredCodecOf(payload, hint + name)
      : planner.codecOf(payload, hint + name);
  };
  const variants = planned.variants.map((each) => ({
    name: each.name,
    doc: each.doc,
    codec: payloadOf(each),
  }));
  if (isOpen) variants.push(unknownVariant(planned));
  return {
    kind: "createSerdeEnum",
    variants,
    options: optionsOf(
      planned,
      variants.map(({ name }) => name),
    ),
  };
};
