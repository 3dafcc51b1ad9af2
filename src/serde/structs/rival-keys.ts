// A field such as `line2` may be `line_2` in Rust. An object that has that rival key in place of the
// field's own is refused, since the value would be lost, unless something else may have written it.

import { refuseAt } from "../core/faults.js";
import { type Fields, has } from "../core/json.js";
import { neighbourMayOwn } from "../core/neighbours.js";
import type { Run } from "../core/run.js";
import type { Field } from "./fields.js";

/** Checks the `object` at `depth`, which lacks the field. */
export const checkRivals = (field: Field, object: Fields, depth: number, run: Run): unknown => {
  const rivals = field.rivals.filter((key) => has(object, key));
  const rival = rivals.find((key) => !neighbourMayOwn(key, depth, run));
  if (rival === undefined) {
    run.hasPassedRival ||= rivals.length > 0;
    return object;
  }
  const advice = `if Rust spells it so, write rename: { ${field.name}: "${rival}" }`;
  return refuseAt(
    run,
    rival,
    () => `Found '${rival}' in place of the field '${field.key}': ${advice}`,
  );
};
