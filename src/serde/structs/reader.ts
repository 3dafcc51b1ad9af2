import { MAX_DEPTH } from "../../schema/depth.js";
import { FAILED, isFailed, refuseDepth, under } from "../core/faults.js";
import { asObject, type Fields, hasOwn, isObject, take } from "../core/json.js";
import { onceIfRereading } from "../core/memos.js";
import { allKeys } from "../core/neighbours.js";
import { expected } from "../core/refusals.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { keysOf } from "../core/shared-object.js";
import type { Field } from "./fields.js";
import { restReader } from "./flatten.js";
import { checkAliases, countBefore, keyIn, readField } from "./look-up.js";
import { checkRivals } from "./rival-keys.js";

/** Makes plain objects. Those of one constructor get room for all their fields at once. */
const plainConstructor = (): (new () => Fields) =>
  // biome-ignore lint/complexity/useArrowFunction: an arrow function is no constructor
  Object.assign(function () {}, { prototype: Object.prototype }) as never; // `new` gives an object.

export const structReader = (
  fields: Field[],
  denyUnknownFields: boolean,
): Pick<Shape, "keys" | "owns" | "keysOf" | "read" | "flat"> => {
  const named = fields.filter(({ isFlat }) => !isFlat);
  const flattened = fields.filter(({ isFlat }) => isFlat);
  const aliased = named.filter(({ aliases }) => aliases.length > 0);
  const ambiguous = named.filter(({ rivals }) => rivals.length > 0);
  const keys = named.flatMap(({ key, aliases }) => [key, ...aliases]);
  const Plain = plainConstructor();
  const readsRest = denyUnknownFields || flattened.length > 0;
  const assignable = named.some(({ name }) => name === "__proto__") ? [] : named;
  const endsWithFields = named.length > 0 && aliased.length === 0 && !readsRest;
  const readRest = restReader(flattened, keys, denyUnknownFields);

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
      const field = named[index] as Field; // The index is in range.
      if (isFailed(readField(field, object, value, depth + 1, run))) return FAILED;
    }
    for (const field of aliased) {
      if (isFailed(checkAliases(field, object, run))) return FAILED;
    }
    return readsRest ? readRest(object, value, depth, run) : value;
  };

  const read: Shape["read"] = (json, depth, run, tag) => {
    if (typeof json !== "object" || Array.isArray(json)) return expected(run, "an object", json);
    if (depth === MAX_DEPTH && json) return refuseDepth(run);
    const value = new Plain();
    let index = 0;
    // Serde writes the fields in order, and `for…in` reads them much faster than look-ups do.
    for (const key in json) {
      if (tag !== undefined && key === tag) continue;
      let field = assignable[index];
      // Those that it has left out are looked up.
      while (field !== undefined && field.key !== key && isObject(json)) {
        if (isFailed(readField(field, json, value, depth + 1, run))) return FAILED;
        field = assignable[++index];
      }
      if (field === undefined || field.key !== key || !hasOwn(json, key)) break;
      const part = field.read((json as Fields)[key], depth + 1, run); // It has the key.
      if (isFailed(part)) return under(run, key, countBefore(field, json as Fields));
      value[field.name] = part;
      index++;
    }
    if (endsWithFields && index === named.length) return value;
    return readOthers(json, value, index, depth, run);
  };

  const flat = (rest: Fields, depth: number, run: Run): unknown => {
    // Serde reads a struct that flattens others as a map, which takes no keys out.
    if (flattened.length > 0) return read(rest, depth, run);
    for (const field of ambiguous) {
      if (keyIn(rest, field) === undefined && isFailed(checkRivals(field, rest, depth, run)))
        return FAILED;
    }
    return read(take(rest, keys), depth, run);
  };

  return {
    // It is not blind to a rival key, so an internal tag of that name must be taken out for it.
    keys: readsRest ? undefined : [...keys, ...ambiguous.flatMap(({ rivals }) => rivals)],
    owns: allKeys([keys, ...flattened.map(({ shape }) => shape.owns)]),
    keysOf: (value, object) => [
      ...keys,
      ...flattened.flatMap(({ name, shape }) => keysOf(shape, (value as Fields)[name], object)), // `read` made it.
    ],
    read: flattened.length > 0 ? onceIfRereading(read) : read,
    flat,
  };
};
