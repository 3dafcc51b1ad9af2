import { isFailed, probe } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import type { Shape } from "../core/shape.js";
import { absentOf, isNone, readNone } from "./presence.js";

/** What to write for none: nothing, unless a missing field would come back as a default. */
export const writeNone = (shape: Shape): null | undefined =>
  isNone(shape.makeDefault?.("anyKind")) ? undefined : null;

/**
 * A field's shape under `skipNone`, which leaves none out as `skip_serializing_if` does.
 * Unless the field `isNamed` there, only a description of an `Option` is affected.
 */
export const sparseOf = (shape: Shape, isNamed: boolean): Shape => {
  if (shape.sparse) return shape.sparse(isNamed);
  if (!isNamed && !shape.kind) return shape;
  return {
    read: shape.read,
    readField: shape.readField,
    absent(depth, run) {
      // Even `()` is meant to be missing here, so it is no guess.
      if (shape.holds === "null") return shape.read(null, depth, run);
      const value = absentOf(shape)(depth, run);
      if (!isFailed(value)) return value;
      // What `write` leaves out must be read, though `unchecked` is otherwise never missing.
      const none = probe(run, () => readNone(shape, depth, run));
      return isFailed(none) ? none : lastResort(run, none);
    },
    write(value) {
      const json = shape.write(value);
      return json === null && isNone(value) ? writeNone(shape) : json;
    },
  };
};
