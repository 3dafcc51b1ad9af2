// Strings, numbers and constants as Zod schemas.
import type { Codec, Format, Leaf, Names, NumberCodec, TextCodec } from "../plan/types.js";
import { call, quote } from "./text.js";

const FORMATS: Record<Format, string> = {
  date: "z.iso.date()",
  "date-time": "z.iso.datetime({ offset: true })",
  ipv4: "z.ipv4()",
  ipv6: "z.ipv6()",
  // `z.url()` trims what it reads.
  uri: "z.string().regex(/^[a-z][a-z\\d+.-]+:/i)",
  uuid: "z.guid()",
};

/** Whether a limit would differ if an emoji counted as two. */
export const countsCharacters = ({ min, max }: TextCodec): boolean => min > 1 || max < Infinity;

const stringSchema = (text: TextCodec, names: Names): string => {
  const { min, max, patterns, format } = text;
  const schema = [
    format ? FORMATS[format] : "z.string()",
    min > 0 && !countsCharacters(text) ? ".min(1)" : "",
    ...patterns.map((pattern) => `.regex(new RegExp(${quote(pattern)}, "u"))`),
  ].join("");
  if (!countsCharacters(text)) return schema;
  return call(names.characters, schema, `${min}`, ...(max < Infinity ? [`${max}`] : []));
};

const numberSchema = ({ kind, bounds }: NumberCodec): string => {
  const suffix = kind === "bigint" ? "n" : "";
  const checks = bounds.map(({ method, limit }) => `.${method}(${limit}${suffix})`).join("");
  if (kind === "bigint") return `bigInteger(${checks && `z.bigint()${checks}`})`;
  return `z.${kind === "integer" ? "int" : "number"}()${checks}`;
};

export const printLeaf = (leaf: Leaf, names: Names): string => {
  if (leaf.kind === "string") return stringSchema(leaf, names);
  if (leaf.kind === "constant") return `z.literal(${quote(leaf.value)})`;
  return "bounds" in leaf ? numberSchema(leaf) : `z.${leaf.kind}()`;
};

export const isLeaf = (codec: Codec): codec is Leaf =>
  ["never", "null", "boolean", "constant", "string", "number", "integer", "bigint"].includes(
    codec.kind,
  );
