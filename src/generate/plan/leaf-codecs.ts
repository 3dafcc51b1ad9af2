// The codecs of strings, numbers and constants.
import type { Bound, Scalar } from "../model.js";
import type { Options } from "../options.js";
import { isFormat } from "./formats.js";
import type { Codec } from "./types.js";

/** The bound with a whole limit that lets the same integers pass: `< 1.5` is `< 2`. */
const wholeBound = ({ method, limit }: Bound): Bound => ({
  method,
  limit: method === "min" || method === "lt" ? Math.ceil(limit) : Math.floor(limit),
});

export const planLeaf = (type: Scalar, { dates }: Options): Codec => {
  if (type.kind === "bigint") return { ...type, bounds: type.bounds.map(wholeBound) };
  if (type.kind === "constant" && type.isRefused)
    return { kind: "checked", inner: { kind: "required", inner: type }, check: { kind: "never" } };
  if (type.kind !== "string") return type;
  const { checksFormat, format, ...text } = type;
  if (dates && format === "date-time") return { kind: "timestamp", inner: { ...text, format } };
  return { ...text, format: checksFormat && isFormat(format) ? format : undefined };
};
