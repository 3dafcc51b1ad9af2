// Most Zod leaves ask for a `typeof` and a range, which costs far less than a call of the validator.
import type { Shape } from "../core/shape.js";
import type { Check, Zod } from "./zod-internals.js";

type Read = Shape["read"];

interface Range {
  min: number;
  max: number;
  isWhole: boolean;
}

const INTEGER_FORMATS: Record<string, readonly [min: number, max: number] | undefined> = {
  safeint: [-9_007_199_254_740_991, 9_007_199_254_740_991],
  int32: [-2_147_483_648, 2_147_483_647],
  uint32: [0, 4_294_967_295],
};

/** The numbers that pass all `checks`, or `undefined` if a check asks for more than a range. */
const rangeOf = (checks: Check[]): Range | undefined => {
  const range = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, isWhole: false };
  for (const { check, format = "", value } of checks) {
    const limits = check === "number_format" ? INTEGER_FORMATS[format] : undefined;
    if (limits) {
      range.min = Math.max(range.min, limits[0]);
      range.max = Math.min(range.max, limits[1]);
      range.isWhole = true;
    } else if (check === "greater_than" && typeof value === "number") {
      range.min = Math.max(range.min, value);
    } else if (check === "less_than" && typeof value === "number") {
      range.max = Math.min(range.max, value);
    } else {
      return undefined;
    }
  }
  return range;
};

const numberShortcut = (checks: Check[], read: Read): Read => {
  const range = rangeOf(checks);
  if (!range || checks.some(({ inclusive }) => inclusive === false)) return read;
  const { min, max, isWhole } = range;
  return (json, depth, run) => {
    const isInRange = typeof json === "number" && json >= min && json <= max;
    return isInRange && (!isWhole || Number.isInteger(json)) ? json : read(json, depth, run);
  };
};

/** Accepts what the schema is sure to give back as it is, and leaves all else to `read`. */
export const withShortcut = ({ _zod: { def, values } }: Zod, read: Read): Read => {
  // A format, such as `z.int()`, is a check itself.
  const checks = (def.checks ?? []).map((check) => check._zod.def).concat(def.check ? [def] : []);
  if (def.type === "number") return numberShortcut(checks, read);
  if (checks.length > 0) return read;
  if (def.type === "string") {
    return (json, depth, run) => (typeof json === "string" ? json : read(json, depth, run));
  }
  if (def.type === "boolean") {
    return (json, depth, run) => (typeof json === "boolean" ? json : read(json, depth, run));
  }
  if (values && (def.type === "literal" || def.type === "enum")) {
    return (json, depth, run) =>
      json !== undefined && values.has(json) ? json : read(json, depth, run);
  }
  return read;
};
