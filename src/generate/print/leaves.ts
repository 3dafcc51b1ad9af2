// Strings, numbers and constants as Zod schemas.
import type { Bound, Numeric, Text, Type } from "../model.js";
import type { Module } from "./module.js";
import { quote } from "./text.js";

const FORMATS = new Map([
  ["date", "z.iso.date()"],
  ["date-time", "z.iso.datetime({ offset: true })"],
  ["ipv4", "z.ipv4()"],
  ["ipv6", "z.ipv6()"],
  // `z.url()` trims what it reads.
  ["uri", "z.string().regex(/^[a-z][a-z\\d+.-]+:/i)"],
  ["uuid", "z.guid()"],
]);

const stringSchema = ({ min, max, patterns, format = "", checksFormat }: Text): string =>
  [
    (checksFormat && FORMATS.get(format)) || "z.string()",
    min > 0 ? `.min(${min})` : "",
    max < Infinity ? `.max(${max})` : "",
    ...patterns.map((pattern) => `.regex(new RegExp(${quote(pattern)}, "u"))`),
  ].join("");

/** The nearest whole limit that lets the same integers pass. */
const wholeLimit = ({ method, limit }: Bound): number =>
  method === "min" || method === "lt" ? Math.ceil(limit) : Math.floor(limit);

const numberSchema = ({ kind, bounds }: Numeric, module: Module): string => {
  const limitOf = (bound: Bound): string =>
    kind === "bigint" ? `${wholeLimit(bound)}n` : `${bound.limit}`;
  const checks = bounds.map((bound) => `.${bound.method}(${limitOf(bound)})`).join("");
  if (kind === "bigint") return `${module.use("bigInteger")}(${checks && `z.bigint()${checks}`})`;
  return `z.${kind === "integer" ? "int" : "number"}()${checks}`;
};

export const printLeaf = (type: Type, module: Module): string => {
  module.use("z");
  if (type.kind === "string") return stringSchema(type);
  if (type.kind === "constant") return `z.literal(${quote(type.value)})`;
  return "bounds" in type ? numberSchema(type, module) : `z.${type.kind}()`;
};

export const isLeaf = ({ kind }: Type): boolean =>
  ["never", "null", "boolean", "constant", "string", "number", "integer", "bigint"].includes(kind);
