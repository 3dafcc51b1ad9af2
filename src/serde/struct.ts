import { show } from "../enum/show.js";
import { MAX_DEPTH } from "../schema/depth.js";
import { toCodec } from "./codec.js";
import { shapeOf, shapesOf } from "./description.js";
import { cannotEncode, expected, fail, refuseField } from "./error.js";
import { createFields, type Field } from "./fields.js";
import { asObject, hasOwn, isObject, put, take } from "./json.js";
import { fieldsOf } from "./merge.js";
import { entryOf } from "./names.js";
import {
  FAILED,
  type Fields,
  isFailed,
  type Run,
  readAbsent,
  readFlat,
  refuseAt,
  refuseDepth,
  type Shape,
  under,
} from "./shape.js";
import type { Description, SerdeCodec, Struct, StructOptions } from "./types.js";

/** Reads a field wherever it stands in `object`, or what stands for it if it is missing. */
const readField = (
  field: Field,
  object: Fields,
  value: Fields,
  depth: number,
  run: Run,
): unknown => {
  const { name, key, shape } = field;
  const isThere = key in {} ? hasOwn(object, key) : key in object;
  const part = isThere ? shape.read(object[key], depth, run) : readAbsent(shape, depth, run);
  if (part === FAILED) {
    return isThere ? under(run, key) : refuseAt(run, key, () => `Missing field '${key}'`);
  }
  if (isThere || part !== undefined) put(value, name, part);
  return part;
};

/** Makes plain objects. Those of one constructor get room for all their fields at once. */
const plainConstructor = (): (new () => Fields) =>
  // biome-ignore lint/complexity/useArrowFunction: an arrow function is no constructor
  Object.assign(function () {}, { prototype: Object.prototype }) as never; // `new` gives an object.

const textOf = (json: unknown): string =>
  JSON.stringify(json, (_, part) => (typeof part === "bigint" ? `${part}` : part));

const writeField = (json: Fields, key: string, part: unknown): void => {
  // Serde gives a flattened map the keys of a flattened enum too, so the same key can come twice.
  if (hasOwn(json, key) && textOf(json[key]) !== textOf(part)) {
    fail(`the key ${show(key)} would be both ${show(json[key])} and ${show(part)}`);
  }
  put(json, key, part);
};

const writeFields = (fields: Field[], value: unknown): Fields => {
  if (!isObject(value)) cannotEncode(value, "an object");
  const json: Fields = {};
  for (const { name, key, isFlat, shape } of fields) {
    const given = name in {} ? entryOf(value, name) : value[name];
    const part = shape.write(given);
    if (isFlat) {
      const inner =
        fieldsOf(part, given) ?? fail(`flattened '${name}' needs an object, got ${show(part)}`);
      for (const key of Object.keys(inner)) writeField(json, key, inner[key]);
    } else if (part !== undefined) {
      writeField(json, key, part);
    }
  }
  return json;
};

const structShape = (fields: Field[], denyUnknownFields = false): Shape => {
  const named = fields.filter(({ isFlat }) => !isFlat);
  const flattened = fields.filter(({ isFlat }) => isFlat);
  const keys = named.map(({ key }) => key);
  const Plain = plainConstructor();
  const readsRest = denyUnknownFields || flattened.length > 0;
  const assignable = named.some(({ name }) => name === "__proto__") ? [] : named;
  // After this many fields in order, nothing is left to read or to check.
  const complete = readsRest || named.length === 0 ? -1 : named.length;

  const readRest = (object: Fields, value: Fields, depth: number, run: Run): unknown => {
    const rest = { ...object };
    take(rest, keys);
    // What one flattened field reads, it may leave for the next.
    if (flattened.length > 1) run.memos ??= new Map();
    for (const { name, shape } of flattened) {
      const part = readFlat(shape, rest, depth, run);
      if (part === FAILED) return part;
      if (part !== undefined) put(value, name, part);
    }
    const [unknown] = denyUnknownFields ? Object.keys(rest) : [];
    return unknown === undefined ? value : refuseField(run, unknown, keys);
  };

  /** Reads on from the field `start`, in an object of any kind and order. */
  const readOthers = (
    json: unknown,
    value: Fields,
    start: number,
    depth: number,
    run: Run,
  ): unknown => {
    const object = asObject(json);
    if (!object) return expected(run, "an object", json);
    for (let index = start; index < named.length; index++) {
      if (readField(named[index] as Field, object, value, depth + 1, run) === FAILED) return FAILED;
    }
    return readsRest ? readRest(object, value, depth, run) : value;
  };

  const read: Shape["read"] = (json, depth, run) => {
    if (typeof json !== "object" || Array.isArray(json)) return expected(run, "an object", json);
    if (depth === MAX_DEPTH && json) return refuseDepth(run);
    const value = new Plain();
    let index = 0;
    // Serde writes the fields in order, and `for…in` reads them much faster than look-ups do.
    for (const key in json) {
      const field = assignable[index];
      if (field === undefined || field.key !== key || !hasOwn(json, key)) break;
      const part = field.read((json as Fields)[key], depth + 1, run); // It has the key.
      if (isFailed(part)) return under(run, key);
      value[field.name] = part;
      index++;
    }
    return index === complete ? value : readOthers(json, value, index, depth, run);
  };

  return {
    keys: readsRest ? undefined : keys,
    read,
    write: (value) => writeFields(fields, value),
    // Serde reads a struct that flattens others as a map, which takes no keys out.
    flat: (rest, depth, run) => read(flattened.length ? rest : take(rest, keys), depth, run),
  };
};

/**
 * Describes a `struct`, or the fields of a struct variant.
 *
 * @throws If an option is unknown or names no field, or two fields get one name.
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Task = struct({ id: z.number(), dueAt: option(z.string()) }, { renameAll: "snake_case" });
 * Task.decode({ id: 1, due_at: "noon" }); // => Ok({ id: 1, dueAt: Some("noon") })
 * Task.encode({ id: 1, dueAt: None() }); // => { id: 1, due_at: null }
 * ```
 */
export function struct<F extends { readonly [K in keyof F]: Description }>(
  fields: F,
  options?: StructOptions<keyof F & string>,
): SerdeCodec<Struct<F>>;
export function struct(fields: object, options: StructOptions = {}): unknown {
  return toCodec(
    structShape(createFields(shapesOf(fields, shapeOf), options), options.denyUnknownFields),
  );
}
