import { isNone, readAbsent, type Shape } from "./shape.js";

/**
 * A field's shape under `skipNone`, which leaves none out as `skip_serializing_if` does.
 * Unless the field `isNamed` there, only a description of an `Option` is affected.
 */
export const sparseOf = (shape: Shape, isNamed: boolean): Shape => {
  if (shape.sparse) return shape.sparse(isNamed);
  if (!isNamed && !shape.kind) return shape;
  return {
    read: shape.read,
    absent: (depth, run) => readAbsent(shape, depth, run),
    write(value) {
      const json = shape.write(value);
      return json === null && isNone(value) ? undefined : json;
    },
  };
};
