import { FAILED } from "../core/faults.js";
import { GUESS, LAST_RESORT } from "../core/guesses.js";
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
  const hadGuessed = run.hasGuessed;
  run.hasGuessed = 0;
  try {
    const value = shape.read(null, depth, run);
    return isNone(value) && run.hasGuessed < LAST_RESORT ? value : FAILED;
  } finally {
    run.hasGuessed = hadGuessed | (run.hasGuessed & GUESS);
  }
};

export const fieldReaderOf = (shape: Shape): Shape["read"] => shape.readField ?? shape.read;

export const fieldWriterOf = (shape: Shape): Shape["write"] => shape.writeField ?? shape.write;

/** What a missing field or content stands for. The caller words the failure. */
export const absentOf = (shape: Shape): Absent =>
  shape.absent ?? ((depth, run) => readNone(shape, depth, run));
