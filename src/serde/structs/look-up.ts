// Reads one field of a struct by asking the object for its key, wherever that stands.

import { FAILED, isFailed, refuseAt, under } from "../core/faults.js";
import { type Fields, has, put } from "../core/json.js";
import { refuseMissing } from "../core/refusals.js";
import type { Run } from "../core/run.js";
import type { Field } from "./fields.js";
import { checkRivals } from "./rival-keys.js";

const findKey = (object: Fields, keys: readonly string[]): string | undefined => {
  for (const key of keys) {
    if (has(object, key)) return key;
  }
  return undefined;
};

export const keyIn = (object: Fields, { key, aliases }: Field): string | undefined =>
  has(object, key) ? key : findKey(object, aliases);

/** As serde does, refuses an object that has the field under two of its keys. */
export const checkAliases = (field: Field, object: Fields, run: Run): unknown => {
  const first = keyIn(object, field);
  for (const alias of field.aliases) {
    if (alias === first || !has(object, alias)) continue;
    return refuseAt(run, alias, () => `Duplicate field '${field.key}'`);
  }
  return object;
};

/**
 * Ranks a fault in the field `named[index]` against those of other untagged variants, by how many
 * of the fields before it the object has. For `c` of the fields `a`, `b`, `c`, that is 1 in `{ b: 1 }`.
 */
export const countPassed = (named: readonly Field[], index: number, object: Fields): number => {
  let count = 0;
  for (let before = 0; before < index; before++) {
    if (keyIn(object, named[before] as Field) !== undefined) count++; // The index is in range.
  }
  return count;
};

/**
 * Reads the field `named[index]` of the `object` at `depth` into `value`, or what stands for it if
 * missing.
 */
export const lookUpField = (
  named: readonly Field[],
  index: number,
  object: Fields,
  value: Fields,
  depth: number,
  run: Run,
): unknown => {
  const field = named[index] as Field; // The index is in range.
  const key = keyIn(object, field);
  if (key !== undefined) {
    const part = field.read(object[key], depth + 1, run);
    if (isFailed(part)) return under(run, key, countPassed(named, index, object));
    put(value, field.name, part);
    return part;
  }
  if (field.rivals.length > 0 && isFailed(checkRivals(field, object, depth, run))) return FAILED;
  run.thrown = undefined;
  const part = field.absent(depth + 1, run);
  if (isFailed(part)) return refuseMissingField(field, countPassed(named, index, object), run);
  if (part !== undefined) put(value, field.name, part);
  return part;
};

const refuseMissingField = ({ key }: Field, passed: number, run: Run): unknown =>
  refuseMissing(run, key, () => `Missing field '${key}'`, passed);
