import { show } from "../../enum/show.js";
import type { Tagged } from "../../enum/types/arms.js";
import { MAX_DEPTH } from "../../schema/depth.js";
import { writeAt } from "../core/encode-trail.js";
import { cannotEncode, fail } from "../core/fail.js";
import { isFailed, refuseDepth, under } from "../core/faults.js";
import { type Fields, hasOwn, isMap, isObject, put } from "../core/json.js";
import { expected } from "../core/refusals.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { toCodec } from "../core/to-codec.js";
import { shapeOf } from "../descriptions/shape-of.js";
import type { Described, Description, MapKey, SerdeCodec } from "../types.js";
import { readKey, writeKey } from "./map-keys.js";

/** A `Map` compares objects by address, so it could never find an enum value. */
const toTag = (key: Tagged): unknown => (key.data === undefined ? key.tag : key);

const fromTag = (key: unknown): unknown => (typeof key === "string" ? { tag: key } : key);

const mapShape = (keys: Shape, values: Shape): Shape => {
  /** wasm-bindgen hands over a `Map`, whose keys have no quotes to take off. */
  const readAnyKey = (given: unknown, depth: number, run: Run): unknown => {
    const key =
      typeof given === "string" ? readKey(keys, given, depth, run) : keys.read(given, depth, run);
    return keys.holds === "enum" && !isFailed(key) ? toTag(key as Tagged) : key; // An enum gives one.
  };

  const textOf = (key: unknown): string =>
    writeKey(keys, keys.holds === "enum" ? fromTag(key) : key);

  return {
    keysOf: (entries) => Array.from((entries as Map<unknown, unknown>).keys(), textOf), // `read` made it.
    read(json, depth, run) {
      const isPlain = isObject(json);
      if (!isPlain && !isMap(json)) return expected(run, "an object", json);
      if (depth === MAX_DEPTH) return refuseDepth(run);
      const entries = new Map<unknown, unknown>();
      for (const [given, part] of isPlain ? Object.entries(json) : json) {
        const key = readAnyKey(given, depth + 1, run);
        const value = isFailed(key) ? key : values.read(part, depth + 1, run);
        if (isFailed(value)) {
          return under(run, typeof given === "string" ? given : show(given), entries.size);
        }
        entries.set(key, value);
      }
      return entries;
    },
    write(entries) {
      if (!isMap(entries)) cannotEncode(entries, "a Map");
      const json: Fields = {};
      for (const [key, value] of entries) {
        const text = textOf(key);
        if (hasOwn(json, text)) fail(`two keys of a map would both be written as ${show(text)}`);
        put(json, text, writeAt(values.write, value, text) ?? null);
      }
      return json;
    },
  };
};

/**
 * Describes a `HashMap<K, V>` or a `BTreeMap<K, V>`, as a `Map`.
 * Its keys may be strings, numbers, booleans or unit variants. A unit variant's key is its tag.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * map(z.int(), z.string()).decode({ 7: "seven" }); // => Ok(new Map([[7, "seven"]]))
 *
 * const Light = createSerdeEnum({ On: "unit", Off: "unit" }, { renameAll: "lowercase" });
 * map(Light, z.int()).decode({ on: 2 }).unwrap().get("On"); // => 2
 * ```
 */
export function map<K extends Description, V extends Description>(
  key: K,
  value: V,
): SerdeCodec<Map<MapKey<K>, Described<V>>>;
export function map(key: unknown, value: unknown): unknown {
  return toCodec(mapShape(shapeOf(key, "a map's key"), shapeOf(value, "a map's value")));
}
