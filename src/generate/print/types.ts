// The type that a codec decodes to.
import type { Codec, Entry, EnumCodec } from "../plan/types.js";
import { braces, brackets, comment, quote, typeKey } from "./text.js";

const printField = ({ name, doc, codec }: Entry): string => {
  const start = `${comment(doc)}${typeKey(name)}`;
  const type = printType(codec);
  if (codec.kind !== "optional") return `${start}: ${type}`;
  return `${start}?: ${type}${type === "unknown" ? "" : " | undefined"}`;
};

export const printVariants = ({ variants }: EnumCodec): string =>
  braces(
    variants.map(
      ({ name, doc, codec }) =>
        `${comment(doc)}${name}: ${codec === "unit" ? "undefined" : printType(codec)}`,
    ),
    ";",
  );

export const printType = (codec: Codec): string => {
  switch (codec.kind) {
    case "unchecked":
    case "unknownTag":
    case "whole":
      return "unknown";
    case "integer":
      return "number";
    case "constant":
      return quote(codec.value);
    case "named":
    case "lazy":
      return codec.name;
    case "nullable":
      return `${printType(codec.inner)} | null`;
    case "option":
      return `Option<${printType(codec.inner)}>`;
    case "list":
      return codec.inner.kind === "nullable"
        ? `(${printType(codec.inner)})[]`
        : `${printType(codec.inner)}[]`;
    case "tuple":
      return brackets(codec.items.map(printType));
    case "record":
      // Unlike a `Record`, this can hold the type that it defines.
      return braces([`[key: string]: ${printType(codec.inner)}`], ";");
    case "struct":
      return braces(codec.fields.map(printField), ";");
    default:
      // The other wrappers only check, or say what a missing field is.
      return "inner" in codec ? printType(codec.inner) : codec.kind;
  }
};
