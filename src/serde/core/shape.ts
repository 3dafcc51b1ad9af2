import { TOO_DEEP } from "../../schema/depth.js";
import type { RenameRule } from "../types.js";

// The symbols are registered, so that descriptions from two copies of the package nest.

/** What a read gives in place of a value. The reason is then in the run's `fault`. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for("iron-enum.serde.failed");

/** The same as `=== FAILED`, which on mixed values costs V8 a call. */
export const isFailed = (value: unknown): boolean => typeof value === "symbol" && value === FAILED;

/** The key under which a codec keeps its shape. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("iron-enum.serde.shape");

export type Fields = Record<string, unknown>;

export type Absent = (depth: number, run: Run) => unknown;

/** Which defaults count: only those of `withDefault`, or a validator's too. */
export type DefaultKind = "withDefault" | "anyKind";

/** The run time of a description. `depth` counts the arrays and objects around `json`. */
export interface Shape {
  /** `"nullish"` is a user's schema for an `Option`, and `"option"` one of ours. */
  readonly kind?: "unit" | "option" | "nullish" | undefined;
  /** What it reads, where that is known: `"enum"`, or a schema's name for it, such as `"number"`. */
  readonly holds?: string | undefined;
  /** The keys that it reads from an object, if it is blind to all others. */
  readonly keys?: readonly string[] | undefined;
  /** The keys of an object that may be its own, aliases too. It is unset if any key may be. */
  readonly owns?: readonly string[] | undefined;
  /** What `keysOf` gives, where it need not write the whole value to tell. */
  keysOf?(value: unknown, object: Fields): readonly string[];
  /** Whether `undefined` is one of its values, however it is written. */
  takesUndefined?(): boolean;
  /** `tag` is the key of an enum's internal tag, which a shape with `keys` may step over. */
  read(json: unknown, depth: number, run: Run, tag?: string): unknown;
  /** Its `read` as a struct's field, where `undefined` is left out and so `null` never means it. */
  readonly readField?: Shape["read"] | undefined;
  /** Gives `undefined` for a field that is left out. */
  write(value: unknown): unknown;
  /** Its `write` as a struct's field, where that differs. */
  readonly writeField?: Shape["write"] | undefined;
  /** What a missing field stands for, where that is not as `absentOf` has it. */
  absent?: Absent;
  /** Its default of that kind, or `undefined`. */
  makeDefault?(kind: DefaultKind): unknown;
  /** A struct with `rule` as its `renameAll`, if it has none of its own. */
  renamed?(rule: RenameRule): Shape;
  /** Its form under `skipNone`, where that is not as `sparseOf` has it. */
  sparse?(isNamed: boolean): Shape;
  /** Reads a flattened field, and takes its keys out of `rest`. */
  flat?(rest: Fields, depth: number, run: Run): unknown;
}

/**
 * Why a read failed: a step of the path, or at its end the reason or a user's error.
 * Backtracking discards most faults, so the reason is not worded until it is asked for.
 */
export type Fault = Step | End;

interface Step {
  readonly key: PropertyKey;
  readonly inner: Fault;
  /** How many parts of the array or object had been read. A missing key takes a half off. */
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

/** A missing field is read as `()`, which serde refuses. */
export const GUESS = 1;

/** The input fits only as something that `encode` writes for want of better, as `null` for `undefined`. */
export const LAST_RESORT = 2;

/** An object as a nested `decode` last saw it. The times count those calls. */
export interface Snapshot {
  contents: unknown[];
  changedAt: number;
  comparedAt: number;
  /** The inputs of the calls that found it far down. */
  readonly inputs: unknown[];
}

interface Snapshots {
  time: number;
  readonly byObject: Map<object, Snapshot>;
}

/** What is flattened into the `object` at `depth`, beside the part that is being read. */
export interface Neighbours {
  readonly owns: Shape["owns"];
  readonly object: Fields;
  readonly depth: number;
  /** The keys that a part has passed over, trusting that another holds them. */
  readonly entrusted: string[];
  readonly outer: Neighbours | undefined;
}

/** The state of the outermost `decode`. */
export interface Run {
  fault: Fault | undefined;
  /** Once set, nothing backtracks. */
  tooDeep: boolean;
  /**
   * The bits `GUESS` and `LAST_RESORT`. Of two readings, that with the lower number is better.
   * An older copy of the package sets it to `true`, which counts as `GUESS`.
   */
  hasGuessed: number;
  /** What a user's code threw when it was asked about a missing field. */
  thrown: { readonly cause: unknown } | undefined;
  /** The depth at which a user's code was last called, which may call `decode` again. */
  depth: number;
  /** How many calls of `decode` are open. */
  decodes: number;
  /** How many `lazy` descriptions are open. */
  lazies: number;
  neighbours: Neighbours | undefined;
  /** Whether a missing field's rival key was let pass, as a neighbour's. */
  hasPassedRival: boolean;
  /** What each reader made of each object. It is kept once a part may be read twice. */
  memos: Map<object, Map<unknown, unknown>> | undefined;
  snapshots: Snapshots | undefined;
  /** Whether a flattened part has been read a second time. */
  hasReread: boolean;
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

/** Whether a fault is about an object or one of its keys, and not about what lies further down. */
export const isNear = (fault: Fault): boolean => {
  const end = typeof fault === "function" ? fault : fault.inner;
  return typeof end === "function" && !end.source && !end.attempts;
};

/** Gives `value`, as a reading to which an untagged enum prefers any other. */
export const lastResort = (run: Run, value: unknown): unknown => {
  run.hasGuessed |= LAST_RESORT;
  return value;
};

export const refuseDepth = (run: Run): typeof FAILED => {
  run.tooDeep = true;
  return refuse(run, () => TOO_DEEP);
};

export const memoOf = (run: Run, reader: object): Map<unknown, unknown> => {
  run.memos ??= new Map();
  const memo = run.memos.get(reader) ?? new Map<unknown, unknown>();
  run.memos.set(reader, memo);
  return memo;
};

interface Outcome {
  readonly value: unknown;
  readonly fault: Fault | undefined;
  readonly hasGuessed: number;
  readonly tooDeep: boolean;
}

/** Reads each object once, where backtracking would take exponential time. */
export const readOnce = (read: Shape["read"], json: unknown, depth: number, run: Run): unknown => {
  // Equal primitives are not one part, and must not share a payload made from them.
  if (typeof json !== "object" || json === null) return read(json, depth, run);
  const memo = memoOf(run, read) as Map<unknown, Outcome>; // As set below.
  const hadGuessed = run.hasGuessed;
  let outcome = memo.get(json);
  if (!outcome) {
    run.hasGuessed = 0;
    const value = read(json, depth, run);
    outcome = { value, fault: run.fault, hasGuessed: run.hasGuessed, tooDeep: run.tooDeep };
    memo.set(json, outcome);
  }
  run.fault = outcome.fault;
  run.hasGuessed = hadGuessed | outcome.hasGuessed;
  run.tooDeep ||= outcome.tooDeep;
  return outcome.value;
};

/** Asks a user's code about input that is not there, which it may not be ready for. */
export const probe = (run: Run, read: () => unknown): unknown => {
  try {
    return read();
  } catch (cause) {
    run.thrown = { cause };
    return FAILED;
  }
};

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

/** Reads a flattened field. As in serde, a shape that does not know its keys takes none out. */
export const readFlat = (
  shape: Pick<Shape, "read" | "flat">,
  rest: Fields,
  depth: number,
  run: Run,
): unknown => (shape.flat ? shape.flat(rest, depth, run) : shape.read({ ...rest }, depth, run));
