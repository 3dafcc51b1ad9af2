// Strings and numbers.
import type { Bound, Numeric, Text } from "../model.js";
import type { Warn } from "../report.js";
import type { Parts } from "./parts.js";
import { withHexEscapes } from "./quirks.js";
import type { Reader } from "./reader.js";
import { type Site, sizeOf } from "./schema.js";

const formatOf = (own: readonly Site[]): string | undefined =>
  own.find(({ schema }) => schema.format)?.schema.format;

const isPattern = (source: string): boolean => {
  try {
    return new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
};

const patternsOf = ({ schema: { pattern }, pointer }: Site, warn: Warn): string[] => {
  if (pattern === undefined) return [];
  const source = [pattern, withHexEscapes(pattern)].find(isPattern);
  if (source !== undefined) return [source];
  warn(`${pointer}/pattern`, "pattern is not checked: JavaScript cannot read it");
  return [];
};

export const readString = ({ own }: Parts, { warn }: Reader): Text => ({
  kind: "string",
  ...sizeOf(own, "Length"),
  patterns: own.flatMap((site) => patternsOf(site, warn)),
  format: formatOf(own),
});

const boundsOf = ({ schema }: Site): Bound[] => {
  // In OpenAPI 3.0, `exclusiveMinimum` is a flag on `minimum`.
  const limits = [
    [schema.exclusiveMinimum === true ? "gt" : "min", schema.minimum],
    [schema.exclusiveMaximum === true ? "lt" : "max", schema.maximum],
    ["gt", schema.exclusiveMinimum],
    ["lt", schema.exclusiveMaximum],
  ] as const;
  return limits.flatMap(([method, limit]) => (typeof limit === "number" ? { method, limit } : []));
};

export const readNumber = ({ own }: Parts): Numeric => ({
  kind: "number",
  bounds: own.flatMap(boundsOf),
});

export const isRounded = (number: number): boolean => Math.abs(number) > Number.MAX_SAFE_INTEGER;

export const readInteger = ({ own }: Parts, { warn, options }: Reader): Numeric => {
  const isBig = options.bigint && /^u?int(64|128)$/.test(formatOf(own) ?? "");
  // `z.int()` stops short of such a bound by itself.
  const bounds = own.flatMap((site) =>
    boundsOf(site).filter(({ limit }) => {
      if (isBig && isRounded(limit)) warn(site.pointer, "a bound past 2^53 is not checked");
      return !isRounded(limit);
    }),
  );
  return { kind: isBig ? "bigint" : "integer", bounds };
};
