// What the adapters for devalue and superjson write. It is a stored format: see tests/compat.

import { type Family, familyOf } from "../data/kinds.js";
import { isReserved } from "../enum/names.js";
import { show } from "../enum/show.js";
import type { UnknownVariant } from "../enum/types/value.js";
import { familyFor, makeLive } from "./make-live.js";

/** A payload that is `undefined` is left out. */
export type Marked = [family: Family, tag: string, payload?: unknown];

const asItIs = (payload: unknown): unknown => payload;

export function writeMarked(value: UnknownVariant, writePayload = asItIs): Marked {
  if (value.data === undefined) return [familyOf(value), value.tag];
  return [familyOf(value), value.tag, writePayload(value.data)];
}

/** The input is not trusted: it may be a request's. */
export function readMarked(input: unknown, readPayload = asItIs): UnknownVariant {
  if (!isMarked(input)) {
    throw new TypeError(`Expected an encoded enum value, Result or Option, got ${show(input)}`);
  }
  const [family, tag, payload] = input;
  const value: unknown = makeLive(
    family,
    tag,
    payload === undefined ? payload : readPayload(payload),
  );
  return value as UnknownVariant; // The run time is cast to its public type.
}

export function isMarked(input: unknown): input is Marked {
  if (!Array.isArray(input)) return false;
  const [family, tag] = input;
  if (typeof tag !== "string" || isReserved(tag)) return false;
  // An enum of the user's may have any tag, `Ok` included.
  return family === "Enum" || family === familyFor(tag);
}
