// A type as TypeScript writes it.
import type { Struct, Type } from "../model.js";
import { mapValueOf, membersOf, type StructMember } from "./members.js";
import type { Module } from "./module.js";
import { braces, brackets, comment, quote, typeKey } from "./text.js";

const memberType = (
  { name, type, isOption, presence, doc }: StructMember,
  module: Module,
): string => {
  const text = printType(type, module);
  const start = `${comment(doc)}${typeKey(name)}`;
  if (isOption) return `${start}: ${module.use("Option")}<${text}>`;
  if (presence !== "optional") return `${start}: ${text}`;
  return `${start}?: ${text}${text === "unknown" ? "" : " | undefined"}`;
};

const structType = (struct: Struct, module: Module): string => {
  const value = mapValueOf(struct);
  // Unlike a `Record`, this can hold the type that it defines.
  if (value) return braces([`[key: string]: ${printType(value, module)}`], ";");
  return braces(
    membersOf(struct, module.options).map((member) => memberType(member, module)),
    ";",
  );
};

export const printType = (given: Type, module: Module): string => {
  const type = module.plan.settled(given);
  switch (type.kind) {
    case "any":
    case "whole":
      return "unknown";
    case "integer":
      return "number";
    case "constant":
      return quote(type.value);
    case "ref":
      return type.target.name;
    case "union":
      return module.definitionOf(type).name;
    case "nullable":
      return `${printType(type.inner, module)} | null`;
    case "list": {
      const item = printType(type.item, module);
      return type.item.kind === "nullable" ? `(${item})[]` : `${item}[]`;
    }
    case "tuple":
      return brackets(type.items.map((item) => printType(item, module)));
    case "struct":
      return structType(type, module);
    default:
      return type.kind;
  }
};
