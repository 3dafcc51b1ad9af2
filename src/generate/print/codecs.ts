// A codec as a call of its builder.
import type { Codec, Entry, Names } from "../plan/types.js";
import { isLeaf, printLeaf } from "./leaves.js";
import { braces, brackets, call, jsonLiteral, quote, thunk, valueKey } from "./text.js";

const tagLiteral = (tag: string | undefined): string =>
  tag === undefined ? "undefined" : quote(tag);

export const printCodec = (codec: Codec, names: Names): string => {
  if (isLeaf(codec)) return printLeaf(codec, names);
  const print = (part: Codec | "unit"): string =>
    part === "unit" ? quote(part) : printCodec(part, names);
  const table = (entries: readonly Entry<Codec | "unit">[], options: object): string[] => [
    braces(entries.map((entry) => `${valueKey(entry.name)}: ${print(entry.codec)}`)),
    ...(Object.keys(options).length > 0 ? [jsonLiteral(options)] : []),
  ];
  const optional = (json: unknown): string[] => (json === undefined ? [] : [jsonLiteral(json)]);

  const { kind } = codec;
  switch (kind) {
    case "named":
      return codec.name;
    case "lazy":
      return call(kind, thunk(codec.name));
    case "unchecked":
      return call(kind);
    case "bare":
      return call(names[kind]);
    case "withDefault":
    case "withJsonDefault":
      return call(kind, print(codec.inner), thunk(jsonLiteral(codec.json)));
    case "sized":
      return call(
        kind,
        print(codec.inner),
        `${codec.min}`,
        ...(codec.max < Infinity ? [`${codec.max}`] : []),
      );
    case "tuple":
      return call(kind, ...codec.items.map(print));
    case "map":
      return call(names[kind], print(codec.keys), print(codec.inner));
    case "struct":
      return call(kind, ...table(codec.fields, codec.options));
    case "createSerdeEnum":
      return call(kind, ...table(codec.variants, codec.options));
    case "withoutTags":
      return call(kind, quote(codec.key), jsonLiteral(codec.tags), print(codec.inner));
    case "unknownTag":
      return call(kind, jsonLiteral(codec.known), ...optional(codec.key));
    case "timestamp":
      return call(names[kind], print(codec.inner));
    case "checked":
      return call(names[kind], print(codec.check), print(codec.inner));
    case "widened":
      return call(names[kind], jsonLiteral(codec.keys), print(codec.inner));
    case "routed": {
      const routes = codec.routes.map((route) =>
        brackets([brackets(route.tags.map(tagLiteral)), print(route.codec)]),
      );
      return call(
        names[kind],
        print(codec.inner),
        quote(codec.key),
        brackets(routes),
        ...optional(codec.known),
      );
    }
    default:
      return call(kind, print(codec.inner));
  }
};
