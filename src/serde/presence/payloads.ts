// "Missing or none" where no field's key is concerned: for a payload, and for a flattened part.

import { FAILED, type Fault, isFailed, probe, refuse } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import { entrust } from "../core/neighbours.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import {
  absentOf,
  isNone,
  isNoneVariant,
  isOption,
  readLeftOut,
  takesUndefined,
} from "./presence.js";

/** Reads the value that is written as `null`, and so adds no fields to another's object. */
export const readNoFields = (shape: Shape, depth: number, run: Run): unknown =>
  probe(run, () => {
    const value = shape.read(null, depth, run);
    if (!isFailed(value) && (shape.write(value) ?? null) === null) return lastResort(run, value);
    // `z.coerce.number().optional()` reads `null` as 0, but only `undefined` is written as no fields.
    return takesUndefined(shape) ? lastResort(run, undefined) : FAILED;
  });

/**
 * The payload of `{ t: "A" }`, which lacks its content. Serde lets only an `Option` be missing
 * there, so `withDefault(option(d), () => Some(5))` gives `None`, and `z.int().default(5)` fails.
 */
export const readMissingContent = (shape: Shape, depth: number, run: Run): unknown => {
  run.thrown = undefined;
  const data = absentOf(shape)(depth, run);
  if (isFailed(data) || isNone(data)) return data;
  return shape.kind === "option" ? shape.read(null, depth, run) : FAILED;
};

/**
 * The payload beside an internal tag, once `shape` has refused the object's other `keys`. It may
 * have been written as no fields: with `A: z.null()`, `{ t: "A" }` is `A(null)`.
 */
export const readBesideTag = (shape: Shape, keys: string[], depth: number, run: Run): unknown => {
  if (isOption(shape)) return FAILED;
  const fault = run.fault as Fault; // The failure has set it.
  if (keys.length === 0) {
    const unit = readLeftOut(shape, depth, run);
    if (unit === null || unit === undefined) return unit;
  }
  if (!keys.every((key) => entrust(key, depth, run))) return FAILED;
  const bare = readNoFields(shape, depth, run);
  return isFailed(bare) || isNoneVariant(bare) ? refuse(run, fault) : bare;
};

/**
 * Whether `data`, written as `payload`, is an `Option`, which serde cannot put beside an internal
 * tag.
 */
export const isOptionPayload = ({ kind }: Shape, payload: unknown, data: unknown): boolean =>
  kind === "option" || (payload === null && (kind === "nullish" || isNoneVariant(data)));
