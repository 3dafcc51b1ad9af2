// A struct reads its named fields in the order of their definition, in two phases:
//
// 1. `read` walks the object's keys beside the fields. Serde writes them in that order, and `for…in`
//    is much faster than look-ups are. A field that the walk does not meet next is looked up.
// 2. `finish` looks up the fields that are left, and sees to aliases, flattened parts and unknown keys.
//
// With the fields `a`, `b`, `c`, `d`, the object `{ a: 1, c: 3 }` is read so: `a` by the walk, `b` by
// look-up, `c` by the walk, and `d` by `finish`.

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
import { checkAliases, countPassed, keyIn, lookUpField } from "./look-up.js";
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
  const readRest = restReader(flattened, keys, denyUnknownFields);
  // The walk assigns with `=`, which for `__proto__` would set the prototype.
  const walked = named.some(({ name }) => name === "__proto__") ? [] : named;
  // Without a field, the walk would not have shown that the input is an object.
  const mayEndWithWalk = named.length > 0 && aliased.length === 0 && !readsRest;

  /** The first `done` fields are in `value`. It takes any kind of object, a `Map` too. */
  const finish = (json: unknown, value: Fields, done: number, depth: number, run: Run): unknown => {
    const object = asObject(json);
    if (!object) return expected(run, "an object", json);
    for (let index = done; index < named.length; index++) {
      if (isFailed(lookUpField(named, index, object, value, depth, run))) return FAILED;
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
    // How many fields are in `value`, and so the index of the next. No field is read twice.
    let done = 0;
    for (const key in json) {
      if (tag !== undefined && key === tag) continue;
      // Catches up with the key. After a key of no later field, that has read them all.
      let field = walked[done];
      while (field !== undefined && field.key !== key && isObject(json)) {
        if (isFailed(lookUpField(named, done, json, value, depth, run))) return FAILED;
        field = walked[++done];
      }
      if (field === undefined || field.key !== key || !hasOwn(json, key)) break;
      const part = field.read((json as Fields)[key], depth + 1, run); // It has the key.
      if (isFailed(part)) return under(run, key, countPassed(named, done, json as Fields));
      value[field.name] = part;
      done++;
    }
    if (mayEndWithWalk && done === named.length) return value;
    return finish(json, value, done, depth, run);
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
    // Rival keys count: it would take an internal tag `line_2` for a misspelt `line2`, unless that
    // is taken out.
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
