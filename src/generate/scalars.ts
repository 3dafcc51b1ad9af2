// Whether some JSON fits a string, a number or a constant.
import type { Bound, Scalar } from "./model.js";

const isWithin = (number: number, { method, limit }: Bound): boolean =>
  ({ min: number >= limit, max: number <= limit, gt: number > limit, lt: number < limit })[method];

export const hasSize = (
  { length }: unknown[],
  { min, max }: { min: number; max: number },
): boolean => length >= min && length <= max;

export const fitsScalar = (type: Scalar, json: unknown): boolean => {
  switch (type.kind) {
    case "never":
      return false;
    case "null":
      return json === null;
    case "boolean":
      return typeof json === "boolean";
    case "constant":
      return json === type.value;
    case "string":
      return (
        typeof json === "string" &&
        hasSize([...json], type) &&
        type.patterns.every((pattern) => new RegExp(pattern, "u").test(json))
      );
    case "number":
    case "integer":
    case "bigint":
      return (
        (type.kind === "number" ? Number.isFinite(json) : Number.isSafeInteger(json)) &&
        type.bounds.every((bound) => isWithin(Number(json), bound))
      );
  }
};
