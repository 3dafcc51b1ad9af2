import { MAX_DEPTH } from "../../schema/depth.js";
import { refuseDepth } from "../core/faults.js";
import { onceIfRemembering } from "../core/memos.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";
import { absentOf, fieldReaderOf, fieldWriterOf, takesUndefined } from "../presence/presence.js";
import { sparseOf } from "../presence/skip-none.js";

/** How many `lazy` descriptions may be open at once: three for each level of the input. */
const MAX_LAZIES = 3 * MAX_DEPTH;

export const lazyShape = (find: () => Shape): Shape => {
  let found: Shape | undefined;
  const shape = (): Shape => {
    found ??= find();
    return found;
  };
  // A description can hold itself with no array or object between, so levels alone would not end it.
  const counted = (run: Run, read: () => unknown): unknown => {
    if (run.lazies === MAX_LAZIES) return refuseDepth(run);
    run.lazies++;
    try {
      return read();
    } finally {
      run.lazies--;
    }
  };
  const read: Shape["read"] = (json, depth, run) =>
    counted(run, () => shape().read(json, depth, run));
  // Every recursion passes through here, so one memo here keeps it linear.
  const readShared = onceIfRemembering(read);
  return {
    get kind() {
      return shape().kind;
    },
    get holds() {
      return shape().holds;
    },
    read: readShared,
    // A field differs from an item only in how it reads `null`, so all else may use the memo.
    readField: (json, depth, run) =>
      json === null
        ? counted(run, () => fieldReaderOf(shape())(json, depth, run))
        : readShared(json, depth, run),
    write: (value) => shape().write(value),
    writeField: (value) => fieldWriterOf(shape())(value),
    keysOf: (value, object) => keysOf(shape(), value, object),
    takesUndefined: () => takesUndefined(shape()),
    absent: (depth, run) => counted(run, () => absentOf(shape())(depth, run)),
    makeDefault: (kind) => shape().makeDefault?.(kind),
    sparse: (isNamed) => lazyShape(() => sparseOf(shape(), isNamed)),
    flat: (rest, depth, run) => counted(run, () => readFlat(shape(), rest, depth, run)),
  };
};
