// The codecs of strings, numbers and constants.
import type { Bound, Scalar } from "../model.js";
import type { Format, Leaf } from "./types.js";

const FORMATS: readonly Format[] = ["date", "date-time", "ipv4", "ipv6", "uri", "uuid"];

/** The bound with a whole limit that lets the same integers pass: `< 1.5` is `< 2`. */
const wholeBound = ({ method, limit }: Bound): Bound => ({
  method,
  limit: method === "min" || method === "lt" ? Math.ceil(limit) : Math.floor(limit),
});

export const planLeaf = (type: Scalar): Leaf => {
  if (type.kind === "bigint") return { ...type, bounds: type.bounds.map(wholeBound) };
  if (type.kind !== "string") return type;
  const { checksFormat, format, ...text } = type;
  return { ...text, format: checksFormat ? FORMATS.find((each) => each === format) : undefined };
};
