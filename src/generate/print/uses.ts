// Which imports and helpers a module needs. It must have no others, or `noUnusedLocals` refuses it.
import type { Codec, Declaration, EnumCodec } from "../plan/types.js";
import { isLeaf } from "./leaves.js";

const partsOf = (codec: Codec | EnumCodec): readonly (Codec | EnumCodec)[] => {
  if ("inner" in codec) return [codec.inner];
  if (codec.kind === "tuple") return codec.items;
  if (codec.kind === "struct") return codec.fields.map((field) => field.codec);
  if (codec.kind !== "createSerdeEnum") return [];
  return codec.variants.flatMap((variant) => (variant.codec === "unit" ? [] : variant.codec));
};

export const namesUsedBy = (declarations: readonly Declaration[]): Set<string> => {
  const names = new Set<string>();
  /** What is kept whole has no type but `unknown`. */
  const visit = (codec: Codec | EnumCodec, isTyped: boolean): void => {
    names.add(isLeaf(codec) ? "z" : codec.kind);
    if (codec.kind === "bigint") names.add("bigInteger");
    if (codec.kind === "option" && isTyped) names.add("Option");
    for (const part of partsOf(codec)) visit(part, isTyped && codec.kind !== "whole");
  };
  for (const { kind, codec } of declarations) {
    for (const name of kind === "enum" ? ["EnumOf", "SerdeEnum"] : ["SerdeCodec"]) names.add(name);
    visit(codec, true);
  }
  return names;
};
