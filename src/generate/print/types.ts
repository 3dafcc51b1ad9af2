// The type that a codec decodes to.
import type { Codec, Entry, EnumCodec, Names } from "../plan/types.js";
import { braces, brackets, comment, quote, typeKey } from "./text.js";

const printField = ({ name, doc, codec }: Entry, names: Names): string => {
  const start = `${comment(doc)}${typeKey(name)}`;
  const type = printType(codec, names);
  if (codec.kind !== "optional") return `${start}: ${type}`;
  return `${start}?: ${type}${type === "unknown" ? "" : " | undefined"}`;
};

export const printVariants = (codec: EnumCodec, names: Names): string => {
  if (codec.kind !== "createSerdeEnum") return printVariants(codec.inner, names);
  const variants = codec.variants.map(
    ({ name, doc, codec }) =>
      `${comment(doc)}${name}: ${codec === "unit" ? "undefined" : printType(codec, names)}`,
  );
  return braces(variants, ";");
};

/** A `Map` has the tag of a unit variant as its key. */
const printKey = (keys: Codec, names: Names): string =>
  "name" in keys ? `${names.MapKey}<typeof ${keys.name}>` : printType(keys, names);

export const printType = (codec: Codec, names: Names): string => {
  const print = (part: Codec): string => printType(part, names);
  switch (codec.kind) {
    case "unchecked":
    case "unknownTag":
    case "whole":
      return "unknown";
    case "bare":
      return "undefined";
    case "integer":
      return "number";
    case "timestamp":
      return names.Date;
    case "constant":
      return quote(codec.value);
    case "named":
    case "lazy":
      return codec.name;
    case "nullable":
      return `${print(codec.inner)} | null`;
    case "option":
      return `Option<${print(codec.inner)}>`;
    case "list":
      return codec.inner.kind === "nullable"
        ? `(${print(codec.inner)})[]`
        : `${print(codec.inner)}[]`;
    case "tuple":
      return brackets(codec.items.map(print));
    case "record":
      // Unlike a `Record`, this can hold the type that it defines.
      return braces([`[key: string]: ${print(codec.inner)}`], ";");
    case "map":
      return `${names.Map}<${printKey(codec.keys, names)}, ${print(codec.inner)}>`;
    case "struct":
      return (
        codec.typeName ??
        braces(
          codec.fields
            .filter(({ isCarried }) => !isCarried)
            .map((field) => printField(field, names)),
          ";",
        )
      );
    default:
      // The other wrappers only check, or say what a missing field is.
      return "inner" in codec ? print(codec.inner) : codec.kind;
  }
};
