import type { Shape } from "../core/shape.js";
import { type Absent, absentOf, fieldReaderOf, fieldWriterOf } from "./presence.js";
import { sparseOf } from "./skip-none.js";

/** All that a struct knows of "missing or none": a field's shape, with `skipNone` applied. */
export interface FieldForm {
  /** Reads what stands under the field's key, `null` included. */
  readonly read: Shape["read"];
  /** Gives what a missing key stands for. */
  readonly absent: Absent;
  /** Gives `undefined` for a field that is left out. */
  readonly write: Shape["write"];
}

/** How `skipNone` bears on one field: not at all, by being `true`, or by naming it. */
export type Skip = "never" | "ifOption" | "named";

export const fieldFormOf = (described: Shape, skip: Skip): FieldForm => {
  const shape = skip === "never" ? described : sparseOf(described, skip === "named");
  return { read: fieldReaderOf(shape), absent: absentOf(shape), write: fieldWriterOf(shape) };
};
