import { FAILED } from "../core/faults.js";
import {
  addGuesses,
  endGuesses,
  hasUsedLastResort,
  MISSING_UNIT,
  startGuesses,
} from "../core/guesses.js";
import type { Fields } from "../core/json.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";

export type Absent = (depth: number, run: Run) => unknown;

/** Which defaults count: only those of `withDefault`, or a validator's too. */
export type DefaultKind = "withDefault" | "anyKind";

export const isNone = (value: unknown): boolean =>
  value === undefined || value === null || (value as Fields).tag === "None";

/** Reads `null`, but fails if that gives more than none, as a coercion to `0` would. */
export const readNone = (shape: Shape, depth: number, run: Run): unknown => {
  const before = startGuesses(run);
  try {
    const value = shape.read(null, depth, run);
    return isNone(value) && !hasUsedLastResort(run) ? value : FAILED;
  } finally {
    addGuesses(run, endGuesses(run, before) & MISSING_UNIT);
  }
};

export const fieldReaderOf = (shape: Shape): Shape["read"] => shape.readField ?? shape.read;

export const fieldWriterOf = (shape: Shape): Shape["write"] => shape.writeField ?? shape.write;

/** What a missing field or content stands for. The caller words the failure. */
export const absentOf = (shape: Shape): Absent =>
  shape.absent ?? ((depth, run) => readNone(shape, depth, run));
