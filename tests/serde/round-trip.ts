// The law that `decode` reads whatever `encode` writes, tried on random codecs.
import * as root from "iron-enum";
import * as entry from "iron-enum/serde";
import { attempt, evaluatorIn } from "../releases/stored/compare.js";
import { randomCodecs, validators } from "./random-codecs.js";

const VALUES = 4;

/** A flattened part, and all that it puts into the same object in turn. */
function partsOf(codec, value, origins) {
  const { builder, args } = origins.get(codec) ?? {};
  if (builder === "lazy") return partsOf(args[0](), value, origins);
  const part = { builder, codec, value };
  if (builder === "struct") return [part, ...partsIn(args, value, origins)];
  if (builder === "option")
    return [part, ...(value.isSome() ? partsOf(args[0], value.data, origins) : [])];
  if (builder !== "createSerdeEnum") return [part];
  const [variants, { tag, content, untagged = [] }] = args;
  const isBare = untagged === true || untagged.includes(value.tag);
  const isBeside = isBare || (tag !== undefined && content === undefined);
  const hasFields = isBeside && value.data !== undefined && value.data !== null;
  return [part, ...(hasFields ? partsOf(variants[value.tag], value.data, origins) : [])];
}

const partsIn = ([fields, { flatten = [] }], value, origins) =>
  flatten.flatMap((name) => partsOf(fields[name], value[name], origins));

const isUnitVariant = ({ builder, codec, value }) =>
  builder === "createSerdeEnum" && codec.encode(value) === null;

/** The parts of a value, each with its codec. */
function childrenOf({ builder, args }, value) {
  const [first, second] = args;
  const each = (codec, values) => Array.from(values, (part) => [codec, part]);
  if (builder === "struct") return Object.keys(first).map((name) => [first[name], value[name]]);
  if (builder === "createSerdeEnum") return [[first[value.tag], value.data]];
  if (builder === "serde") return [[second[value.tag], value.data]];
  if (builder === "tuple") return args.map((codec, at) => [codec, value[at]]);
  if (builder === "list" || builder === "record") return each(first, Object.values(value));
  if (builder === "map") return each(second, value.values());
  if (builder === "option") return [[first, value.data]];
  return [[builder === "lazy" ? first() : first, value]];
}

/** The law's one exception. Serde too writes it and refuses it, as the vector `FlatUntagged` shows. */
function flattensUnitVariant(codec, value, origins) {
  const origin = origins.get(codec);
  if (!origin || value === undefined || value === null) return false;
  const parts = origin.builder === "struct" ? partsIn(origin.args, value, origins) : [];
  return (
    parts.some(isUnitVariant) ||
    childrenOf(origin, value).some(([inner, part]) => flattensUnitVariant(inner, part, origins))
  );
}

/** Counts the values that are written and read, and lists those that are written and refused. */
export function tryRoundTrips(count, seed) {
  const origins = new WeakMap();
  const builders = Object.entries(entry).map(([builder, build]) => [
    builder,
    (...args) => {
      const codec = build(...args);
      origins.set(codec, { builder, args });
      return codec;
    },
  ]);
  const evaluate = evaluatorIn({ ...root, ...Object.fromEntries(builders), ...validators });
  const refused = [];
  let read = 0;
  for (const { text, value } of randomCodecs(count, entry, seed)) {
    const codec = attempt(() => evaluate(text));
    for (const sample of codec ? new Set(Array.from({ length: VALUES }, value)) : []) {
      const given = evaluate(sample);
      const json = attempt(() => JSON.stringify(codec.encode(given)));
      if (json === undefined) continue;
      const result = codec.decode(JSON.parse(json));
      if (result.isOk()) read++;
      else if (!flattensUnitVariant(codec, given, origins)) {
        refused.push({ text, sample, json, message: result.data.message });
      }
    }
  }
  return { read, refused };
}
