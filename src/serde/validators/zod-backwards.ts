// Writes a value through the Zod 4 codecs in its schema, as `z.encode` would. Zod is not imported.

import { show } from "../../enum/show.js";
import { type Write, writeAt } from "../core/encode-trail.js";
import { fail } from "../core/fail.js";
import { isObject, put } from "../core/json.js";
import { checkedPartsOf, definitionOf } from "./definitions.js";
import type { Zod } from "./zod-internals.js";

const runBackwards = (schema: Zod, value: unknown): unknown => {
  const outcome = schema._zod.run({ value, issues: [] }, { direction: "backward", async: false });
  if (!outcome.issues) fail(`cannot encode ${show(value)}: its Zod codec is async`);
  const [issue] = outcome.issues;
  if (!issue) return outcome.value;
  const place = issue.path?.length ? ` at ${show(issue.path)}` : "";
  fail(`cannot encode ${show(value)}: its Zod schema refuses it${place}`);
};

const passThrough: Write = (value) => value;

const createWriter = (schema: Zod): Write => {
  const definitions = checkedPartsOf(schema, "running").map(definitionOf);
  if (!definitions.some(({ reverseTransform }) => reverseTransform)) return passThrough;
  const hasTransform = definitions.some(({ type }) => type === "transform");
  const byParts = hasTransform ? partsWriter(schema) : undefined;
  return byParts ?? ((value) => runBackwards(schema, value));
};

/** A transform cannot run backwards, so the codecs beside one are run one by one. */
const partsWriter = (schema: Zod): Write | undefined => {
  const { shape, element, out, innerType = schema._zod.innerType } = schema._zod.def;
  if (innerType) {
    const write = backwards(innerType);
    return (value) => (value === undefined || value === null ? value : write(value));
  }
  if (element) {
    const write = backwards(element);
    return (value) =>
      Array.isArray(value) ? value.map((item, index) => writeAt(write, item, index)) : value;
  }
  if (shape) return fieldsWriter(shape);
  // `z.stringbool().transform(Number)` writes 1 as 1: the codec before the transform is out of reach.
  return out?._zod.def.type === "transform" ? passThrough : undefined;
};

const fieldsWriter = (shape: Record<string, Zod>): Write => {
  const fields = new Map(Object.entries(shape).map(([key, part]) => [key, backwards(part)]));
  return (value) => {
    if (!isObject(value)) return value;
    const json = { ...value };
    for (const [key, write] of fields) {
      if (Object.hasOwn(value, key)) put(json, key, writeAt(write, value[key], key));
    }
    return json;
  };
};

/** One writer for each schema, so that a recursive schema is looked at once. */
const writers: WeakMap<Zod, Write> = /* @__PURE__ */ new WeakMap();

/**
 * Runs the codecs in a schema backwards. It looks for them at the first write, when all getters
 * work.
 */
export const backwards = (schema: Zod): Write => {
  const known = writers.get(schema);
  if (known) return known;
  let created: Write | undefined;
  const write: Write = (value) => {
    created ??= createWriter(schema);
    return created(value);
  };
  writers.set(schema, write);
  return write;
};
