import { MAX_DEPTH } from "../schema/depth.js";
import { toCodec } from "./codec.js";
import { shapeOf } from "./description.js";
import { cannotEncode, expected } from "./error.js";
import { asObject, put } from "./json.js";
import { type Fields, isFailed, refuse, refuseDepth, type Shape, under } from "./shape.js";
import type { Described, Description, SerdeCodec } from "./types.js";

/** An array whose items have the shapes `shapeAt`, and of just `length` items if that is given. */
const arrayShape = (shapeAt: (index: number) => Shape, length?: number): Shape => {
  const what = length === undefined ? "an array" : `an array of length ${length}`;
  const fits = ({ length: given }: unknown[]): boolean => given === (length ?? given);
  return {
    read(json, depth, run) {
      if (!Array.isArray(json)) return expected(run, what, json);
      if (!fits(json)) return refuse(run, () => `Expected ${what}, got one of ${json.length}`);
      if (depth === MAX_DEPTH) return refuseDepth(run);
      const items = new Array(json.length);
      for (let index = 0; index < json.length; index++) {
        const item = shapeAt(index).read(json[index], depth + 1, run);
        if (isFailed(item)) return under(run, index);
        items[index] = item;
      }
      return items;
    },
    write: (value) =>
      Array.isArray(value) && fits(value)
        ? Array.from(value, (item, index) => shapeAt(index).write(item) ?? null)
        : cannotEncode(value, what),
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
 * tuple(z.string(), option(z.number())).decode(["a", 1]); // => Ok(["a", Some(1)])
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

/**
 * Describes a map with string keys, as an object.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * record(option(z.number())).decode({ a: 1, b: null }); // => Ok({ a: Some(1), b: None() })
 * ```
 */
export function record<D extends Description>(value: D): SerdeCodec<Record<string, Described<D>>>;
export function record(value: unknown): unknown {
  const shape = shapeOf(value, "a record's value");
  return toCodec({
    read(json, depth, run) {
      const object = asObject(json);
      if (!object) return expected(run, "an object", json);
      if (depth === MAX_DEPTH) return refuseDepth(run);
      const entries: Fields = {};
      for (const key of Object.keys(object)) {
        const entry = shape.read(object[key], depth + 1, run);
        if (isFailed(entry)) return under(run, key);
        put(entries, key, entry);
      }
      return entries;
    },
    write: (entries) =>
      Object.fromEntries(
        Object.entries(asObject(entries) ?? cannotEncode(entries, "an object")).map(
          ([key, entry]) => [key, shape.write(entry) ?? null],
        ),
      ),
  });
}
