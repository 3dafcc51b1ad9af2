import type { Shape } from "../core/shape.js";
import { toCodec } from "../core/to-codec.js";
import { shapeOf, shapesOf } from "../descriptions/shape-of.js";
import type { Description, SerdeCodec, Struct, StructOptions } from "../types.js";
import { createFields } from "./fields.js";
import { structReader } from "./reader.js";
import { structWriter } from "./writer.js";

const structShape = (shapes: Map<string, Shape>, options: StructOptions): Shape => {
  const fields = createFields(shapes, options);
  const { denyUnknownFields = false } = options;
  const reader = structReader(fields, denyUnknownFields);
  const shape: Shape = {
    ...reader,
    write: structWriter(fields, reader.read, denyUnknownFields),
    renamed: (renameAll) =>
      options.renameAll ? shape : structShape(shapes, { ...options, renameAll }),
  };
  return shape;
};

/**
 * Describes a `struct`, or the fields of a struct variant.
 *
 * @throws If an option is unknown or names no field, or two fields get one name.
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Task = struct({ id: z.int(), dueAt: option(z.string()) }, { renameAll: "snake_case" });
 * Task.decode({ id: 1, due_at: "noon" }); // => Ok({ id: 1, dueAt: Some("noon") })
 * Task.encode({ id: 1, dueAt: None() }); // => { id: 1, due_at: null }
 * ```
 */
export function struct<F extends { readonly [K in keyof F]: Description }>(
  fields: F,
  options?: StructOptions<keyof F & string>,
): SerdeCodec<Struct<F>>;
export function struct(fields: object, options: StructOptions = {}): unknown {
  return toCodec(structShape(shapesOf(fields, shapeOf), options));
}
