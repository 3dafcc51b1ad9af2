// "Missing or none". Rust has one `None`, but JSON has a missing key and `null`, and TypeScript has
// `undefined`, `null` and `None()`. Each shape states its `Presence`, and the functions of this
// folder draw the conclusions. docs/rust-reference.md has them as a table.

import type { Input } from "../../enum/tools.js";
import { FAILED, isFailed } from "../core/faults.js";
import {
  addGuesses,
  endGuesses,
  hasUsedLastResort,
  MISSING_UNIT,
  startGuesses,
} from "../core/guesses.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";

/** Gives what a missing field stands for, or `FAILED`. The caller words the fault. */
export type Absent = (depth: number, run: Run) => unknown;

/** Which defaults count: only those of `withDefault`, or also such as `z.int().default(5)`. */
export type DefaultKind = "withDefault" | "anyKind";

/** What a shape says of "missing or none". One that says nothing, as a `list`, must be there. */
export interface Presence {
  /**
   * `"option"` is `option` or `nullable`, and `"nullish"` a schema such as `z.int().nullable()`.
   * `"unit"` is the payload of a unit variant, and so never a field.
   */
  readonly kind?: "option" | "nullish" | "unit" | undefined;
  /** What a missing field stands for. Without it, that is none if `null` is read as none. */
  absent?: Absent;
  /** Its default of that kind, or `undefined`. */
  makeDefault?(kind: DefaultKind): unknown;
  /** Whether `undefined` is one of its values, however it is written. */
  takesUndefined?(): boolean;
  /** Its `read` as a field, if that differs: `optional(z.int())` takes `null` only as an item. */
  readonly readField?: Shape["read"] | undefined;
  /** Its `write` as a field, if that differs: `withDefault` leaves `undefined` out only there. */
  readonly writeField?: Shape["write"] | undefined;
  /** Its form under `skipNone`, if `sparseOf` cannot tell that from the above. */
  sparse?(isNamed: boolean): Shape;
}

/** Whether a value is `None()`. */
export const isNoneVariant = (value: unknown): boolean =>
  // Any property can be read from anything with `?.`.
  (value as Input)?.tag === "None";

/** Whether a value is any of TypeScript's three words for none. */
export const isNone = (value: unknown): boolean =>
  value === undefined || value === null || isNoneVariant(value);

/** Whether a shape describes Rust's `Option`, by a builder or by a schema. */
export const isOption = ({ kind }: Presence): boolean => kind === "option" || kind === "nullish";

/** Whether a shape describes Rust's `()`, as `z.null()` does. */
export const isUnitType = (shape: Shape): boolean => shape.holds === "null";

/** Whether a missing field would come back as a default other than none. */
export const defaultsToSome = (shape: Presence, kind: DefaultKind): boolean =>
  !isNone(shape.makeDefault?.(kind));

export const takesUndefined = (shape: Presence): boolean => shape.takesUndefined?.() ?? false;

/** Reads `null`, but fails unless that is plainly none: `z.coerce.number()` makes `0` of it. */
export const readNone = (shape: Shape, depth: number, run: Run): unknown => {
  const before = startGuesses(run);
  try {
    const value = shape.read(null, depth, run);
    return isNone(value) && !hasUsedLastResort(run) ? value : FAILED;
  } finally {
    addGuesses(run, endGuesses(run, before) & MISSING_UNIT);
  }
};

export const absentOf = (shape: Shape): Absent =>
  shape.absent ?? ((depth, run) => readNone(shape, depth, run));

/**
 * As `absentOf`, where `encode` itself leaves a `()` out, so that to find it missing is no guess.
 * Under `skipNone: ["a"]`, `struct({ a: z.null() })` writes `{}` and reads that as `{ a: null }`.
 */
export const readLeftOut = (shape: Shape, depth: number, run: Run): unknown =>
  isUnitType(shape) ? shape.read(null, depth, run) : absentOf(shape)(depth, run);

export const fieldReaderOf = (shape: Shape): Shape["read"] => shape.readField ?? shape.read;

export const fieldWriterOf = (shape: Shape): Shape["write"] => shape.writeField ?? shape.write;

/** `undefined` is how wasm-bindgen says `null`, so it counts as missing only if `read` refuses it. */
export const readOr =
  (read: Shape["read"], absent: () => unknown): Shape["read"] =>
  (json, depth, run) => {
    const value = read(json, depth, run);
    return json === undefined && isFailed(value) ? absent() : value;
  };
