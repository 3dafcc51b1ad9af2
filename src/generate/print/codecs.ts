// A codec as a call of its builder.
import type { Codec, Entry, EnumCodec } from "../plan/types.js";
import { isLeaf, printLeaf } from "./leaves.js";
import { braces, call, jsonLiteral, quote, thunk, valueKey } from "./text.js";

const entries = (all: readonly Entry<Codec | "unit">[], options: object): string[] => [
  braces(
    all.map(
      ({ name, codec }) => `${valueKey(name)}: ${codec === "unit" ? '"unit"' : printCodec(codec)}`,
    ),
  ),
  ...(Object.keys(options).length > 0 ? [jsonLiteral(options)] : []),
];

export const printCodec = (codec: Codec | EnumCodec): string => {
  if (isLeaf(codec)) return printLeaf(codec);
  const { kind } = codec;
  switch (kind) {
    case "named":
      return codec.name;
    case "lazy":
      return call(kind, thunk(codec.name));
    case "unchecked":
      return call(kind);
    case "withDefault":
    case "withJsonDefault":
      return call(kind, printCodec(codec.inner), thunk(jsonLiteral(codec.json)));
    case "sized":
      return call(
        kind,
        printCodec(codec.inner),
        `${codec.min}`,
        ...(codec.max < Infinity ? [`${codec.max}`] : []),
      );
    case "tuple":
      return call(kind, ...codec.items.map(printCodec));
    case "struct":
      return call(kind, ...entries(codec.fields, codec.options));
    case "createSerdeEnum":
      return call(kind, ...entries(codec.variants, codec.options));
    case "withoutTags":
      return call(kind, quote(codec.key), jsonLiteral(codec.tags), printCodec(codec.inner));
    case "unknownTag":
      return call(
        kind,
        jsonLiteral(codec.known),
        ...(codec.key === undefined ? [] : [quote(codec.key)]),
      );
    default:
      return call(kind, printCodec(codec.inner));
  }
};
