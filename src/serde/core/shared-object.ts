// What an internal tag and `flatten` share: both put a value's fields into another's object.
import type { Input } from "../../enum/tools.js";
import { neighbourMayOwn, takenNulls } from "../structs/rival-keys.js";
import { has, isObject } from "./json.js";
import {
  FAILED,
  type Fields,
  GUESS,
  isFailed,
  lastResort,
  probe,
  type Run,
  readFlat,
  readOnce,
  type Shape,
} from "./shape.js";

/** Tells a unit variant, also one inside untagged variants, from a variant that holds a string. */
const isUnitVariant = (value: Input): boolean =>
  typeof value?.tag === "string" &&
  (value.data === undefined || value.data === null || isUnitVariant(value.data as Input));

/** The fields of `json`, which `value` was written as, or `undefined` if it has none. */
export const fieldsOf = (json: unknown, value: unknown): Fields | undefined => {
  if (json === undefined || json === null) return {};
  // Here serde writes the unit variant "A" as "A": null. Any value can be read as an `Input`.
  if (typeof json === "string" && isUnitVariant(value as Input)) return { [json]: null };
  const fields = isObject(json) && typeof json.toJSON === "function" ? json.toJSON() : json;
  return isObject(fields) ? fields : undefined;
};

/** The keys of `object` that `value` stands for, once `shape` has read it from there. */
export const keysOf = (shape: Shape, value: unknown, object: Fields): readonly string[] =>
  shape.keysOf?.(value, object) ?? Object.keys(fieldsOf(shape.write(value), value) ?? {});

/**
 * For a reader that hands on copies, which no memo knows again. Once flattened parts are read
 * twice, it remembers the originals, or the work would double at each level of a recursion.
 */
export const rememberOnReread =
  (read: Shape["read"]): Shape["read"] =>
  (json, depth, run) =>
    run.hasReread ? readOnce(read, json, depth, run) : read(json, depth, run);

/** Reads the value that is written as `null`, and so adds no fields to another's object. */
export const readNoFields = (shape: Shape, depth: number, run: Run): unknown =>
  probe(run, () => {
    const value = shape.read(null, depth, run);
    if (!isFailed(value) && (shape.write(value) ?? null) === null) return lastResort(run, value);
    // `z.coerce.number().optional()` reads `null` as 0.
    return shape.takesUndefined?.() ? lastResort(run, undefined) : FAILED;
  });

/** Reads a flattened field that is none wherever its content does not fit, as in serde. */
export const readFlatOption =
  (
    shape: Shape,
    some: (value: unknown) => unknown,
    none: () => unknown,
  ): NonNullable<Shape["flat"]> =>
  (rest, depth, run) => {
    const given = { ...rest };
    const { hasGuessed: hadGuessed, hasPassedRival: hadPassedRival } = run;
    run.hasPassedRival = false;
    run.hasGuessed = 0;
    const value = readFlat(shape, rest, depth, run);
    const { hasGuessed, hasPassedRival } = run;
    run.hasPassedRival = hadPassedRival;
    run.hasGuessed = hadGuessed;
    if (isFailed(value)) return run.tooDeep ? FAILED : none();
    if (!hasGuessed && !hasPassedRival) return some(value);
    // A user's codec tells its keys by `encode`, which a program that only reads may lack.
    const keys = probe(run, () => keysOf(shape, value, given));
    if (!Array.isArray(keys)) return none();
    // Serde refuses a missing `()`. But `encode` writes one `"a": null` for two fields `a`.
    const isShared = takenNulls(given, depth, run).some((key) => keys.includes(key));
    if (hasGuessed & GUESS && !isShared) return none();
    const held = keys.filter((key) => has(given, key));
    // After a guess, none is the better reading unless it would lose a key. So it is for content
    // that has only a rival key to show, as `{ userID?: number }` has in `{ "userId": 1 }`.
    const isNeeded = held.some((key) => !hasGuessed || !neighbourMayOwn(key, depth, run));
    return isNeeded ? some(value) : none();
  };
