// Which imports and helpers a module needs. It must have no others, or `noUnusedLocals` refuses it.
import type { Codec, Declaration } from "../plan/types.js";
import { countsCharacters, isLeaf } from "./leaves.js";

/** The parts of a codec that its type shows. */
const typedPartsOf = (codec: Codec): readonly Codec[] => {
  switch (codec.kind) {
    case "whole":
      return [];
    case "tuple":
      return codec.items;
    case "map":
      return [codec.keys, codec.inner];
    case "struct":
      return codec.fields.map((field) => field.codec);
    case "createSerdeEnum":
      return codec.variants.flatMap((variant) => (variant.codec === "unit" ? [] : variant.codec));
    default:
      return "inner" in codec ? [codec.inner] : [];
  }
};

const hiddenPartsOf = (codec: Codec): readonly Codec[] => {
  if (codec.kind === "routed") return codec.routes.map((route) => route.codec);
  if (codec.kind === "checked") return [codec.check];
  return codec.kind === "whole" ? [codec.inner] : [];
};

export const namesUsedBy = (declarations: readonly Declaration[]): Set<string> => {
  const names = new Set<string>();
  const visit = (codec: Codec, isTyped: boolean): void => {
    names.add(isLeaf(codec) ? "z" : codec.kind);
    if (codec.kind === "bigint") names.add("bigInteger");
    if (codec.kind === "string" && countsCharacters(codec)) names.add("characters");
    if (isTyped && codec.kind === "option") names.add("Option");
    if (isTyped && codec.kind === "map" && "name" in codec.keys) names.add("MapKey");
    for (const part of typedPartsOf(codec)) visit(part, isTyped);
    for (const part of hiddenPartsOf(codec)) visit(part, false);
  };
  for (const { kind, codec } of declarations) {
    for (const name of kind === "enum" ? ["EnumOf", "SerdeEnum"] : ["SerdeCodec"]) names.add(name);
    visit(codec, true);
  }
  return names;
};
