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

/** How many of the fields before this one the object has. */
export const countBefore = (field: Field, object: Fields): number => {
  let count = 0;
  for (let each = field.previous; each; each = each.previous) {
    if (keyIn(object, each) !== undefined) count++;
  }
  return count;
};

const readMissing = (field: Field, object: Fields, depth: number, run: Run): unknown => {
  if (field.rivals.length > 0 && isFailed(checkRivals(field, object, depth - 1, run)))
    return FAILED;
  run.thrown = undefined;
  const part = field.absent(depth, run);
  if (!isFailed(part)) return part;
  return refuseMissing(
    run,
    field.key,
    () => `Missing field '${field.key}'`,
    countBefore(field, object),
  );
};

/** Reads a field into `value`, wherever it stands in `object`, or what stands for it if missing. */
export const readField = (
  field: Field,
  object: Fields,
  value: Fields,
  depth: number,
  run: Run,
): unknown => {
  const key = keyIn(object, field);
  if (key === undefined) {
    const part = readMissing(field, object, depth, run);
    if (part !== undefined && !isFailed(part)) put(value, field.name, part);
    return part;
  }
  const part = field.read(object[key], depth, run);
  if (isFailed(part)) return under(run, key, countBefore(field, object));
  put(value, field.name, part);
  return part;
};
