// A closed part of an object. Serde gives a flattened `{ a }` only its own key of `{ a: 1, other: 2 }`,
// so that it cannot refuse `other`. The struct around it must.
import type { Struct, Type, Union } from "../model.js";
import { resolved } from "./forms.js";
import type { Enum } from "./variant.js";

interface Part {
  /** Whether it is closed in some messages, and cannot see that for itself. */
  readonly needsHelp: boolean;
  /** Whether it takes its keys out of the object, and is closed in all messages or in none. */
  readonly isPlain: boolean;
}

const partOf = (given: Type, enumOf: (union: Union) => Enum): Part => {
  const type = resolved(given);
  if (type.kind === "struct") {
    const isPlain = type.flattened.length === 0 && !type.rest;
    return { needsHelp: type.isClosed, isPlain };
  }
  const planned = type.kind === "union" ? enumOf(type) : undefined;
  // Internally tagged and untagged variants see all the keys.
  const takesKeys = planned && (planned.key === undefined || planned.content !== undefined);
  const closings = takesKeys ? planned.variants.map(({ isClosed }) => isClosed) : [false];
  return { needsHelp: closings.some(Boolean), isPlain: closings.every(Boolean) };
};

/**
 * Whether a struct refuses unknown keys for a closed part. It cannot beside a part that leaves its keys
 * in the object: serde would take each valid message for a guess, and prefer any later variant.
 */
export const closureOf = (
  struct: Struct,
  enumOf: (union: Union) => Enum,
): "open" | "closed" | "unchecked" => {
  const parts = struct.flattened.map(({ type }) => partOf(type, enumOf));
  if (!parts.some(({ needsHelp }) => needsHelp)) return "open";
  return parts.every(({ isPlain }) => isPlain) ? "closed" : "unchecked";
};
