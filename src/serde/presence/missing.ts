import { FAILED, isFailed, probe } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { absentOf, isNone } from "./presence.js";

/** Reads the value that is written as `null`, and so adds no fields to another's object. */
export const readNoFields = (shape: Shape, depth: number, run: Run): unknown =>
  probe(run, () => {
    const value = shape.read(null, depth, run);
    if (!isFailed(value) && (shape.write(value) ?? null) === null) return lastResort(run, value);
    // `z.coerce.number().optional()` reads `null` as 0.
    return shape.takesUndefined?.() ? lastResort(run, undefined) : FAILED;
  });

/** Serde lets only an `Option` be missing beside a tag, so a default or a coercion does not count. */
export const readMissingContent = (shape: Shape, depth: number, run: Run): unknown => {
  run.thrown = undefined;
  const data = absentOf(shape)(depth, run);
  if (isFailed(data) || isNone(data)) return data;
  return shape.kind === "option" ? shape.read(null, depth, run) : FAILED;
};
