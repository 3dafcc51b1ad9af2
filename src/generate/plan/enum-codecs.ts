// The codec of an enum: its variants, and serde's attributes.
import { variantRule } from "../../serde/core/names.js";
import type { RenameRule, SerdeEnumOptions } from "../../serde/types.js";
import type { Member, Type } from "../model.js";
import { createNamer } from "../names.js";
import { untaggedVariants } from "./enums.js";
import { formsOf } from "./forms.js";
import type { Planner } from "./planner.js";
import { fieldIn, structOf } from "./tags.js";
import type { Codec, Entry, EnumCodec, Route } from "./types.js";
import { type Enum, isNumbered, type Routing, type Tagging, type Variant } from "./variant.js";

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
const optionsOf = (planned: Tagging, names: readonly string[]): SerdeEnumOptions => {
  const { key, content, variants } = planned;
  const tagged = variants.filter(({ tag }) => tag !== undefined);
  if (tagged.length === 0) return { untagged: true };
  return {
    ...(key !== undefined && { tag: key }),
    ...(content !== undefined && { content }),
    ...(isNumbered(planned) ? { repr: tableOf(tagged, Number) } : spellingOf(tagged)),
    ...(names.length > tagged.length && { untagged: names.slice(tagged.length) }),
    ...(content !== undefined &&
      tagged.some(({ isClosed }) => isClosed) && { denyUnknownFields: true }),
  };
};

const hasCheck = (type: Type): boolean =>
  type.kind === "ref"
    ? type.check !== undefined || hasCheck(type.target.type)
    : type.kind === "constant" && type.isRefused === true;

/** Whether a member asks more of its tag, or of itself, than a tagged variant can check. */
const hidesConstraint = ({ key, variants }: Tagging): boolean =>
  variants.some(({ tag, member }) => {
    if (tag === undefined) return false;
    const struct = structOf(member);
    if (!struct || key === undefined) return hasCheck(member.type);
    const field = fieldIn(struct, key);
    const { exclusion } = struct;
    const isRuledOut = exclusion?.key === key && exclusion.tags.includes(`${tag}`);
    const isRefused = field && formsOf(field.type).some(hasCheck);
    return (
      isRuledOut ||
      isRefused ||
      [member, ...(field ? [field] : [])].some(({ type }) => hasCheck(type))
    );
  });

const payloadCodec = (
  variant: Variant,
  { key, content }: Tagging,
  hint: string,
  planner: Planner,
): Codec | "unit" => {
  const { tag, payload, isClosed } = variant;
  const isKeyed = key !== undefined && tag !== undefined;
  // Serde's unit variant ignores what stands beside an internal tag.
  if (!payload) return isKeyed && isClosed && content === undefined ? { kind: "bare" } : "unit";
  if (!isKeyed) return planner.codecOf(payload, hint);
  return content === undefined
    ? planner.partCodecOf(payload, hint)
    : planner.requiredCodecOf(payload, hint);
};

const variantsCodec = (
  planned: Tagging,
  unknown: readonly Entry[],
  hint: string,
  planner: Planner,
): EnumCodec => {
  const known = planned.variants.map((variant) => ({
    name: variant.name,
    doc: variant.doc,
    codec: payloadCodec(variant, planned, hint + variant.name, planner),
  }));
  const variants = [...known, ...unknown];
  const options = optionsOf(
    planned,
    variants.map(({ name }) => name),
  );
  const inner: EnumCodec = { kind: "createSerdeEnum", variants, options };
  // Serde refuses a second key beside an external tag, which an open object may have.
  const open =
    planned.key === undefined
      ? planned.variants.filter(({ isClosed, tag }) => isClosed === false && tag !== undefined)
      : [];
  return open.length > 0
    ? { kind: "widened", inner, keys: open.map(({ tag }) => `${tag}`) }
    : inner;
};

/** A codec that tries each member whole, and whose value nobody sees. */
export const planCheck = (
  members: readonly Member[],
  unknown: readonly Entry[],
  hint: string,
  planner: Planner,
): EnumCodec => {
  const claim = createNamer(unknown.map(({ name }) => name));
  const variants = untaggedVariants(members).map((variant) => ({
    ...variant,
    name: claim(variant.name),
  }));
  return variantsCodec({ variants }, unknown, hint, planner);
};

export const planRoutes = ({ routes }: Routing, hint: string, planner: Planner): Route[] =>
  routes.map(({ tags, to }) => ({ tags, codec: variantsCodec(to, [], hint, planner) }));

export const planEnum = (
  planned: Enum,
  isOpen: boolean,
  hint: string,
  planner: Planner,
): EnumCodec => {
  const { variants, routing } = planned;
  const unknown = isOpen ? [unknownVariant(planned)] : [];
  const all = variantsCodec(planned, unknown, hint, planner);
  const inner: EnumCodec = routing
    ? {
        kind: "routed",
        inner: all,
        key: routing.key,
        routes: planRoutes(routing, hint, planner),
        known: isOpen ? undefined : routing.known,
      }
    : all;
  if (!hidesConstraint(planned)) return inner;
  const members = [...new Set(variants.map(({ member }) => member))];
  return { kind: "checked", inner, check: planCheck(members, unknown, hint, planner) };
};
