// Strings, numbers and constants as Zod schemas.
import type { Codec, EnumCodec, Format, Leaf, NumberCodec, TextCodec } from "../plan/types.js";
import { quote } from "./text.js";

const FORMATS: Record<Format, string> = {
  date: "z.iso.date()",
  "date-time": "z.iso.datetime({ offset: true })",
  ipv4: "z.ipv4()",
  ipv6: "z.ipv6()",
  // `z.url()` trims what it reads.
  uri: "z.string().regex(/^[a-z][a-z\\d+.-]+:/i)",
  uuid: "z.guid()",
};

const stringSchema = ({ min, max, patterns, format }: TextCodec): string =>
  [
    format ? FORMATS[format] : "z.string()",
    min > 0 ? `.min(${min})` : "",
    max < Infinity ? `.max(${max})` : "",
    ...patterns.map((pattern) => `.regex(new RegExp(${quote(pattern)}, "u"))`),
  ].join("");

const numberSchema = ({ kind, bounds }: NumberCodec): string => {
  const suffix = kind === "bigint" ? "n" : "";
  const checks = bounds.map(({ method, limit }) => `.${method}(${limit}${suffix})`).join("");
  if (kind === "bigint") return `bigInteger(${checks && `z.bigint()${checks}`})`;
  return `z.${kind === "integer" ? "int" : "number"}()${checks}`;
};

export const printLeaf = (leaf: Leaf): string => {
  if (leaf.kind === "string") return stringSchema(leaf);
  if (leaf.kind === "constant") return `z.literal(${quote(leaf.value)})`;
  return "bounds" in leaf ? numberSchema(leaf) : `z.${leaf.kind}()`;
};

export const isLeaf = (codec: Codec | EnumCodec): codec is Leaf =>
  ["never", "null", "boolean", "constant", "string", "number", "integer", "bigint"].includes(
    codec.kind,
  );
