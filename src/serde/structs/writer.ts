import { show } from "../../enum/show.js";
import { writeAt } from "../core/encode-trail.js";
import { cannotEncode, fail } from "../core/fail.js";
import { type Fields, hasOwn, isObject, put } from "../core/json.js";
import { entryOf } from "../core/names.js";
import type { Shape } from "../core/shape.js";
import { fieldsOf } from "../core/shared-object.js";
import { clashChecker } from "./clashes.js";
import type { Field } from "./fields.js";

const textOf = (json: unknown): string =>
  JSON.stringify(json, (_, part) => (typeof part === "bigint" ? `${part}` : part));

const writeField = (json: Fields, key: string, part: unknown): void => {
  // Serde gives a flattened map the keys of a flattened enum too, so the same key can come twice.
  if (hasOwn(json, key) && textOf(json[key]) !== textOf(part)) {
    fail(`the key ${show(key)} would be both ${show(json[key])} and ${show(part)}`);
  }
  put(json, key, part);
};

export const structWriter = (
  fields: Field[],
  read: Shape["read"],
  denyUnknownFields: boolean,
): Shape["write"] => {
  const checkClashes = clashChecker(fields, read, denyUnknownFields);
  return (value) => {
    if (!isObject(value)) cannotEncode(value, "an object");
    const json: Fields = {};
    const parts: unknown[] | undefined = checkClashes && [];
    for (const { name, key, isFlat, write } of fields) {
      const given = name in Object.prototype ? entryOf(value, name) : value[name];
      const part = writeAt(write, given, name);
      parts?.push(part);
      if (isFlat) {
        const inner = fieldsOf(part, given);
        if (!inner) fail(`flattened '${name}' needs an object, got ${show(part)}`);
        for (const innerKey of Object.keys(inner)) writeField(json, innerKey, inner[innerKey]);
      } else if (part !== undefined) {
        writeField(json, key, part);
      }
    }
    if (parts) checkClashes?.(json, parts);
    return json;
  };
};
