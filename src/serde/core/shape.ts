// The protocol between descriptions. A codec of one copy of the package nests in another's, released
// copies included. So the symbols are registered, and no member may change its name or meaning.
import type { Presence } from "../presence/presence.js";
import type { RenameRule } from "../types.js";
import type { Fields } from "./json.js";
import type { Run } from "./run.js";

/** The key under which a codec keeps its shape. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("iron-enum.serde.shape");

/** The run time of a description. `depth` counts the arrays and objects around `json`. */
export interface Shape extends Presence {
  /**
   * Gives the value or `FAILED`. `tag` is the key of an internal tag, which a shape with `keys`
   * steps over.
   */
  read(json: unknown, depth: number, run: Run, tag?: string): unknown;
  /** Gives JSON data, or `undefined` for a field that is left out. */
  write(value: unknown): unknown;
  /** What it reads, where that is known: `"enum"`, or a schema's name for it, such as `"number"`. */
  readonly holds?: string | undefined;
  /** A struct with `rule` as its `renameAll`, if it has none of its own. */
  renamed?(rule: RenameRule): Shape;

  // The rest serves `flatten` and internal tags, where several shapes share one object.

  /** The keys that it reads from an object, if it is blind to all others. */
  readonly keys?: readonly string[] | undefined;
  /** The keys of an object that may be its own, aliases too. It is unset if any key may be. */
  readonly owns?: readonly string[] | undefined;
  /** What `keysOf` gives, where it need not write the whole value to tell. */
  keysOf?(value: unknown, object: Fields): readonly string[];
  /** Reads a flattened field, and takes its keys out of `rest`. */
  flat?(rest: Fields, depth: number, run: Run): unknown;
}
