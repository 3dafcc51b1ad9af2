// Strings, numbers and constants.
import {
  ANY,
  type Bound,
  type Constant,
  type Member,
  NEVER,
  NO_DOC,
  type Numeric,
  nullable,
  type Text,
  type Type,
} from "../model.js";
import { pascalCase } from "../names.js";
import type { Warn } from "../report.js";
import type { Parts } from "./parts.js";
import { withHexEscapes } from "./quirks.js";
import type { Reader } from "./reader.js";
import { type Site, sizeOf, valuesOf } from "./schema.js";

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

const isRounded = (number: number): boolean => Math.abs(number) > Number.MAX_SAFE_INTEGER;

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

const jsonTypeOf = (value: unknown): string => {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
};

const isConstant = (value: unknown): value is Constant =>
  typeof value === "number" ? !isRounded(value) : typeof value !== "object";

export const constantName = (value: Constant): string =>
  pascalCase(typeof value === "number" && value < 0 ? `minus${-value}` : `${value}`);

export const constantMember = (value: Constant): Member => ({
  name: constantName(value),
  type: { kind: "constant", value },
  doc: NO_DOC,
});

/** What `const` and `enum` allow, or `undefined` if there are none. */
export const readConstants = ({ own, types }: Parts, { warn }: Reader): Type | undefined => {
  const site = own.find(({ schema }) => valuesOf(schema));
  if (!site) return undefined;
  const pointer = `${site.pointer}/${"const" in site.schema ? "const" : "enum"}`;
  const values = [...new Set(valuesOf(site.schema))].filter(
    (value) => types?.includes(jsonTypeOf(value)) ?? true,
  );
  if (!values.every((value) => value === null || isConstant(value))) {
    warn(pointer, "an object, an array or a number past 2^53 is not checked as a constant");
    return types ? undefined : ANY;
  }
  const others = own.filter((other) => other !== site).map(({ schema }) => valuesOf(schema));
  const shared = values.filter((value) => others.every((list) => list?.includes(value) ?? true));
  const members = shared.filter(isConstant).map(constantMember);
  const type: Type =
    members.length > 1
      ? { kind: "union", members, isExclusive: true, pointer }
      : (members[0]?.type ?? NEVER);
  return shared.includes(null) ? nullable(type) : type;
};
