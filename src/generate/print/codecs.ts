// A type as the builders describe it. `hint` is the name that an enum at this place would get.
import type { List, Struct, Type, Union } from "../model.js";
import { pascalCase } from "../names.js";
import { untaggedVariants, withDistinctNames } from "../plan/enums.js";
import { acceptsNull, resolved } from "../plan/forms.js";
import { enumCodec } from "./enums.js";
import { isLeaf, printLeaf } from "./leaves.js";
import { mapValueOf, membersOf, type StructMember } from "./members.js";
import type { Module } from "./module.js";
import { braces, brackets, jsonLiteral, quote, thunk, valueKey } from "./text.js";

/** Whether `json` is read as itself. If not, a default must be decoded. */
const isOwnValue = (given: Type, json: unknown): boolean => {
  const type = resolved(given);
  if (type.kind === "nullable") return json === null || isOwnValue(type.inner, json);
  if (type.kind === "list")
    return Array.isArray(json) && json.every((item) => isOwnValue(type.item, item));
  if (type.kind === "struct") return mapValueOf(type) !== undefined && quote(json) === "{}";
  return type.kind === "any" || (isLeaf(type) && type.kind !== "bigint");
};

/** The builders take a missing value for `null`, where that fits. */
export const printRequired = (type: Type, hint: string, module: Module): string => {
  const codec = printCodec(type, hint, module);
  return acceptsNull(type) && type.kind !== "any" ? module.call("required", codec) : codec;
};

const memberCodec = (member: StructMember, hint: string, module: Module): string => {
  const { type, isOption, presence, fallback } = member;
  if (presence === "required" && !isOption) return printRequired(type, hint, module);
  const content = printCodec(type, hint, module);
  const codec = isOption ? module.call("option", content) : content;
  if (presence === "required") return module.call("required", codec);
  if (presence === "optional" && !isOption) return module.call("optional", codec);
  if (presence !== "default" || (isOption && fallback === null)) return codec;
  const isValue = !isOption && isOwnValue(type, fallback);
  return module.call(
    isValue ? "withDefault" : "withJsonDefault",
    codec,
    thunk(jsonLiteral(fallback)),
  );
};

const fieldsCodec = (struct: Struct, hint: string, module: Module): string => {
  const members = membersOf(struct, module.options);
  const fields = members.map(
    (member) =>
      `${valueKey(member.name)}: ${memberCodec(member, hint + pascalCase(member.name), module)}`,
  );
  const listing = (option: string, listed: StructMember[]): string[] =>
    listed.length > 0 ? [`${option}: ${brackets(listed.map(({ name }) => quote(name)))}`] : [];
  const options = [
    ...listing(
      "flatten",
      members.filter(({ presence }) => presence === "flattened"),
    ),
    ...listing(
      "skipNone",
      members.filter(({ presence, isOption }) => isOption && presence === "optional"),
    ),
    ...(struct.isClosed ? ["denyUnknownFields: true"] : []),
  ];
  return module.call("struct", braces(fields), ...(options.length > 0 ? [braces(options)] : []));
};

const structCodec = (struct: Struct, hint: string, module: Module): string => {
  const value = mapValueOf(struct);
  const codec = value
    ? module.call("record", printCodec(value, `${hint}Value`, module))
    : fieldsCodec(struct, hint, module);
  const { exclusion } = struct;
  return exclusion
    ? module.call("withoutTags", quote(exclusion.key), jsonLiteral(exclusion.tags), codec)
    : codec;
};

const listCodec = ({ item, min, max }: List, hint: string, module: Module): string => {
  const codec = module.call("list", printCodec(item, `${hint}Item`, module));
  if (max < Infinity) return module.call("sized", codec, `${min}`, `${max}`);
  return min > 0 ? module.call("sized", codec, `${min}`) : codec;
};

const checkCodec = (inner: Struct | Union, hint: string, module: Module): string => {
  if (inner.kind === "struct") return structCodec(inner, hint, module);
  return enumCodec({ variants: withDistinctNames(untaggedVariants(inner.members)) }, hint, module);
};

export const printCodec = (given: Type, hint: string, module: Module): string => {
  const type = module.plan.settled(given);
  switch (type.kind) {
    case "any":
      return module.call("unchecked");
    case "ref":
      return module.refer(type.target);
    case "union":
      return module.refer(module.definitionOf(type, hint));
    case "nullable":
      return module.call("nullable", printCodec(type.inner, hint, module));
    case "whole":
      return module.call("whole", checkCodec(type.inner, hint, module));
    case "list":
      return listCodec(type, hint, module);
    case "tuple":
      return module.call(
        "tuple",
        ...type.items.map((item, index) => printCodec(item, `${hint}Item${index}`, module)),
      );
    case "struct":
      return structCodec(type, hint, module);
    default:
      return printLeaf(type, module);
  }
};
