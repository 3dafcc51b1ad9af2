// An enum's variants, as a type and as a codec.
import { variantRule } from "../../serde/core/names.js";
import type { RenameRule } from "../../serde/types.js";
import { createNamer } from "../names.js";
import { type Enum, isNumbered } from "../plan/enums.js";
import type { Variant } from "../plan/tagging.js";
import { printCodec, printRequired } from "./codecs.js";
import type { Module } from "./module.js";
import { braces, brackets, comment, jsonLiteral, quote } from "./text.js";
import { printType } from "./types.js";

/** The variant that `--open` adds. */
export interface Unknown {
  readonly name: string;
  readonly type: string;
  readonly codec: string;
}

export const unknownVariant = (planned: Enum, module: Module): Unknown => {
  const name = createNamer(planned.variants.map((variant) => variant.name))("Unknown");
  // A known number has been read by then, and cannot have failed.
  if (isNumbered(planned)) return { name, type: "number", codec: `${module.use("z")}.int()` };
  const known = jsonLiteral(planned.variants.flatMap(({ tag }) => tag ?? []));
  const key = planned.key === undefined ? [] : [quote(planned.key)];
  return { name, type: "unknown", codec: module.call("unknownTag", known, ...key) };
};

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

const tagTable = (variants: readonly Variant[]): string =>
  braces(variants.map(({ name, tag }) => `${name}: ${quote(tag)}`));

/** The rule that spells the most tags, and `rename` for the others. */
const namingOptions = (tagged: readonly Variant[]): string[] => {
  if (typeof tagged[0]?.tag === "number") return [`repr: ${tagTable(tagged)}`];
  const { rule, missed } = RULES.map((rule) => ({
    rule,
    missed: tagged.filter(({ name, tag }) => variantRule(rule)(name) !== tag),
  })).reduce((best, each) => (each.missed.length < best.missed.length ? each : best));
  return [
    ...(rule === "PascalCase" ? [] : [`renameAll: ${quote(rule)}`]),
    ...(missed.length > 0 ? [`rename: ${tagTable(missed)}`] : []),
  ];
};

const enumOptions = ({ key, content, isClosed, variants }: Enum, unknown?: Unknown): string[] => {
  const tagged = variants.filter(({ tag }) => tag !== undefined);
  if (tagged.length === 0) return ["untagged: true"];
  const untagged = [...variants.slice(tagged.length), ...(unknown ? [unknown] : [])];
  return [
    ...(key === undefined ? [] : [`tag: ${quote(key)}`]),
    ...(content === undefined ? [] : [`content: ${quote(content)}`]),
    ...namingOptions(tagged),
    ...(untagged.length > 0
      ? [`untagged: ${brackets(untagged.map(({ name }) => quote(name)))}`]
      : []),
    ...(isClosed ? ["denyUnknownFields: true"] : []),
  ];
};

export const enumCodec = (
  planned: Enum,
  hint: string,
  module: Module,
  unknown?: Unknown,
): string => {
  const variants = planned.variants.map(({ name, tag, payload }) => {
    const isContent = planned.content !== undefined && tag !== undefined;
    const print = isContent ? printRequired : printCodec;
    return `${name}: ${payload ? print(payload, hint + name, module) : '"unit"'}`;
  });
  if (unknown) variants.push(`${unknown.name}: ${unknown.codec}`);
  const options = enumOptions(planned, unknown);
  return module.call(
    "createSerdeEnum",
    braces(variants),
    ...(options.length > 0 ? [braces(options)] : []),
  );
};

export const variantsType = ({ variants }: Enum, module: Module, unknown?: Unknown): string => {
  const members = variants.map(
    ({ name, payload, doc }) =>
      `${comment(doc)}${name}: ${payload ? printType(payload, module) : "undefined"}`,
  );
  if (unknown)
    members.push(
      `/** The JSON of a variant that the schema does not have. */\n${unknown.name}: ${unknown.type}`,
    );
  return braces(members, ";");
};
