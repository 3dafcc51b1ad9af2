// The sparse form of a field, which leaves none out as `skip_serializing_if` does. All three forms
// keep one rule: none is left out only if a missing field is read back as none.

import { isFailed, probe } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import type { Shape } from "../core/shape.js";
import type { FieldForm } from "./field-form.js";
import type { Holder } from "./option-builders.js";
import {
  type DefaultKind,
  defaultsToSome,
  fieldWriterOf,
  isNone,
  isOption,
  readLeftOut,
  readNone,
  readOr,
} from "./presence.js";

/** With a default of 5, a missing field would be 5, so none is written as `null`. */
const writeNone = (shape: Shape, kind: DefaultKind): null | undefined =>
  defaultsToSome(shape, kind) ? null : undefined;

/**
 * The sparse form of any shape. `skipNone: true` is only for options; a field that `isNamed` may be
 * any.
 */
export const sparseOf = (shape: Shape, isNamed: boolean): Shape => {
  if (shape.sparse) return shape.sparse(isNamed);
  return isNamed || isOption(shape) ? sparseLeaf(shape) : shape;
};

/** That of a schema, a user's codec or `unchecked`. */
const sparseLeaf = (shape: Shape): Shape => ({
  read: shape.read,
  readField: shape.readField,
  absent(depth, run) {
    const value = readLeftOut(shape, depth, run);
    if (!isFailed(value)) return value;
    // `unchecked()` is otherwise never missing, but here `{ a: null }` is written as `{}`.
    const none = probe(run, () => readNone(shape, depth, run));
    return isFailed(none) ? none : lastResort(run, none);
  },
  write(value) {
    const json = shape.write(value);
    return json === null && isNone(value) ? writeNone(shape, "anyKind") : json;
  },
});

/** Whether a shape may take `null` only because it takes all JSON, as `z.unknown()` does. */
const mayTakeAllJson = ({ holds }: Shape): boolean =>
  holds === undefined || ["unknown", "any", "custom", "lazy"].includes(holds);

/**
 * That of `option` and `nullable`. None is a missing field, which frees `null` for the content:
 * `option(option(d))` reads it as `Some(None)`. A default takes that freedom away again.
 */
export const sparseOption = (
  { read, absent }: Pick<FieldForm, "read" | "absent">,
  content: Shape,
  { some, none, write }: Holder,
): Shape => ({
  absent,
  read(json, depth, run) {
    if (json !== undefined && json !== null) return read(json, depth, run);
    if (mayTakeAllJson(content) || defaultsToSome(content, "anyKind")) return none();
    const value = probe(run, () => readNone(content, depth, run));
    return isFailed(value) ? none() : some(value);
  },
  write(value) {
    const json = write(content, value);
    return json === undefined ? writeNone(content, "withDefault") : json;
  },
});

/** That of the `withDefault` that is `shape`, whose content has the sparse form `content`. */
export const sparseDefault = (shape: Shape, content: Shape, absent: () => unknown): Shape => {
  const readSparse = readOr(content.read, absent);
  return {
    absent,
    read(json, depth, run) {
      // Where none is written as `null`, `option(option(d))` must read that as `None`.
      const isWrittenNone =
        (json === null || json === undefined) && defaultsToSome(shape, "anyKind");
      return (isWrittenNone ? shape.read : readSparse)(json, depth, run);
    },
    write(value) {
      if (value === undefined && fieldWriterOf(shape)(value) === undefined) return undefined;
      const json = content.write(value);
      return json === undefined ? writeNone(shape, "anyKind") : json;
    },
  };
};
