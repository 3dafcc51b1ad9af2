import { MAX_DEPTH } from "../../schema/depth.js";
import { writeAt } from "../core/encode-trail.js";
import { cannotEncode } from "../core/fail.js";
import { isFailed, refuse, refuseDepth, under } from "../core/faults.js";
import { asObject, type Fields, put } from "../core/json.js";
import { expected } from "../core/refusals.js";
import type { Shape } from "../core/shape.js";
import { toCodec } from "../core/to-codec.js";
import { isDescription, shapeOf } from "../descriptions/shape-of.js";
import type { Described, Description, SerdeCodec } from "../types.js";
import { readKey } from "./map-keys.js";

/** An array whose items have the shapes `shapeAt`, and of just `length` items if that is given. */
const arrayShape = (shapeAt: (index: number) => Shape, length?: number): Shape => {
  const what = length === undefined ? "an array" : `an array of length ${length}`;
  const fits = (items: unknown[]): boolean => length === undefined || items.length === length;
  return {
    read(json, depth, run) {
      if (!Array.isArray(json)) return expected(run, what, json);
      if (!fits(json)) return refuse(run, () => `Expected ${what}, got one of ${json.length}`);
      if (depth === MAX_DEPTH) return refuseDepth(run);
      const items = new Array(json.length);
      for (let index = 0; index < json.length; index++) {
        const item = shapeAt(index).read(json[index], depth + 1, run);
        if (isFailed(item)) return under(run, index, index);
        items[index] = item;
      }
      return items;
    },
    write(items) {
      if (!Array.isArray(items) || !fits(items)) cannotEncode(items, what);
      const json: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        json.push(writeAt(shapeAt(index).write, items[index], index) ?? null);
      }
      return json;
    },
  };
};

/**
 * Describes a `Vec`, or any other sequence or set.
 *
 * @example
 * ```ts
 * const Light = createSerdeEnum({ On: "unit", Off: "unit" });
 * list(Light).encode([Light.self.On(), Light.self.Off()]); // => ["On", "Off"]
 * ```
 */
export function list<D extends Description>(item: D): SerdeCodec<Described<D>[]>;
export function list(item: unknown): unknown {
  const shape = shapeOf(item, "a list's item");
  return toCodec(arrayShape(() => shape));
}

/**
 * Describes a tuple, a tuple struct, or the fields of a tuple variant.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * tuple(z.string(), option(z.int())).decode(["a", 1]); // => Ok(["a", Some(1)])
 * ```
 */
export function tuple<Ds extends readonly Description[]>(
  ...items: Ds
): SerdeCodec<{ -readonly [I in keyof Ds]: Described<Ds[I]> }>;
export function tuple(...items: unknown[]): unknown {
  const shapes = items.map((item, index) => shapeOf(item, `a tuple's item ${index}`));
  // The length is checked before any item is.
  return toCodec(arrayShape((index) => shapes[index] as Shape, shapes.length));
}

const recordShape = (values: Shape, keys?: Shape): Shape => ({
  read(json, depth, run) {
    const object = asObject(json);
    if (!object) return expected(run, "an object", json);
    if (depth === MAX_DEPTH) return refuseDepth(run);
    const entries: Fields = {};
    for (const key of Object.keys(object)) {
      if (keys && isFailed(readKey(keys, key, depth + 1, run))) return under(run, key);
      const entry = values.read(object[key], depth + 1, run);
      if (isFailed(entry)) return under(run, key, Object.keys(entries).length);
      put(entries, key, entry);
    }
    return entries;
  },
  keysOf: (entries) => Object.keys(entries as Fields), // `read` made it.
  write(value) {
    const entries = asObject(value) ?? cannotEncode(value, "an object");
    const json: Fields = {};
    for (const key of Object.keys(entries)) {
      put(json, key, writeAt(values.write, entries[key], key) ?? null);
    }
    return json;
  },
});

/**
 * Describes a map with string keys, as an object.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * record(option(z.int())).decode({ a: 1, b: null }); // => Ok({ a: Some(1), b: None() })
 * ```
 */
export function record<D extends Description>(value: D): SerdeCodec<Record<string, Described<D>>>;
export function record(first: unknown, second?: unknown): unknown {
  // JavaScript lets through Zod's form, `record(keys, values)`.
  if (!isDescription(second)) return toCodec(recordShape(shapeOf(first, "a record's value")));
  return toCodec(
    recordShape(shapeOf(second, "a record's value"), shapeOf(first, "a record's key")),
  );
}
