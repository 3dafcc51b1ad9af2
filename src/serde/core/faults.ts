// How a read fails: it gives `FAILED`, and leaves a fault in the run.

import { TOO_DEEP } from "../../schema/depth.js";
import type { Run } from "./run.js";

/** What a read gives in place of a value. It is registered, as `SHAPE` is. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for("iron-enum.serde.failed");

/** The same as `=== FAILED`, which on mixed values costs V8 a call. */
export const isFailed = (value: unknown): boolean => typeof value === "symbol" && value === FAILED;

/**
 * Why a read failed: a step of the path, or at its end the reason or a user's error.
 * Backtracking discards most faults, so the reason is not worded until it is asked for.
 */
export type Fault = Step | End;

interface Step {
  readonly key: PropertyKey;
  readonly inner: Fault;
  /**
   * How many parts of the array or object had been read, which ranks the faults of untagged variants.
   * A missing key takes a half off: at the field `b`, `{ a: 1, b: "x" }` has 1, and `{ a: 1 }` 0.5.
   */
  readonly passed?: number | undefined;
}

export interface End {
  /** Without a `reason` of its own, the `cause` gives the reason and the rest of the path. */
  (): string | { cause: unknown; reason?: string; passed?: number };
  /** Set if it is the error of a user's codec or the issue of a schema, which may have a path. */
  source?: "codec" | "schema";
  /** Why each variant of an untagged enum failed. The tagged variants count as one, without a tag. */
  attempts?: readonly { readonly tag: string | undefined; readonly fault: Fault }[];
}

export const refuse = (run: Run, fault: Fault): typeof FAILED => {
  run.fault = fault;
  return FAILED;
};

/** Restates the run's fault as seen from one level up. */
export const under = (run: Run, key: PropertyKey, passed?: number): typeof FAILED =>
  refuseAt(run, key, run.fault as Fault, passed); // It is called only after a failure.

export const refuseAt = (
  run: Run,
  key: PropertyKey,
  inner: Fault,
  passed?: number,
): typeof FAILED => refuse(run, { key, inner, passed });

/** The fault that a user's error or a schema's issue is. */
export const foreign = (source: "codec" | "schema", end: End): End => {
  end.source = source;
  return end;
};

/**
 * Whether a builder refused an object or one of its keys: true of "a: Missing field 'a'", but not
 * at `a.b`.
 */
export const isNear = (fault: Fault): boolean => {
  const end = typeof fault === "function" ? fault : fault.inner;
  return typeof end === "function" && !end.source && !end.attempts;
};

export const refuseDepth = (run: Run): typeof FAILED => {
  run.tooDeep = true;
  return refuse(run, () => TOO_DEEP);
};

/**
 * Asks a user's code about input that is not there, which it may not be ready for: a codec that
 * reads `json.length` throws on `null`. That counts as a refusal, and is kept as its cause.
 */
export const probe = (run: Run, read: () => unknown): unknown => {
  try {
    return read();
  } catch (cause) {
    run.thrown = { cause };
    return FAILED;
  }
};
