import type { Absent, DefaultKind } from "../presence/presence.js";
import type { RenameRule } from "../types.js";
import type { Fields } from "./json.js";
import type { Run } from "./run.js";

/** The key under which a codec keeps its shape. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("iron-enum.serde.shape");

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
