// Serde's ways to put a variant's name beside its payload.
// Computed keys, spreads and rests all define properties, so `__proto__` is a key like any other.

import { clip, show } from "../../enum/show.js";
import { MAX_DEPTH } from "../../schema/depth.js";
import { fail } from "../core/fail.js";
import { type Fault, isFailed, refuse, refuseAt, refuseDepth, under } from "../core/faults.js";
import { asObject, type Fields, hasOwn, isMap, take } from "../core/json.js";
import { onceIfRereading } from "../core/memos.js";
import { allKeys } from "../core/neighbours.js";
import { expected, refuseField, refuseMissing } from "../core/refusals.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { fieldsOf, keysOf } from "../core/shared-object.js";
import { isOptionPayload, readBesideTag, readMissingContent } from "../presence/payloads.js";
import type { Variant } from "./variants.js";

export type Make = (tag: string, data: unknown) => unknown;

/** An enum's tagged variants. */
export interface Choice {
  readonly variants: Variant[];
  find(name: unknown): Variant | undefined;
  /** The variant that stands for names that `find` does not know. */
  readonly other: Variant | undefined;
  readonly make: Make;
}

export interface Tagging extends Pick<Shape, "owns" | "read" | "flat"> {
  /** The keys of `object` that the variant stands for, with the payload `data`. */
  keysOfVariant?(variant: Variant, data: unknown, object: Fields): readonly string[];
  /** `payload` is what `data` was written as. */
  write(variant: Variant, payload: unknown, data: unknown): unknown;
}

const isUnit = ({ shape }: Variant): boolean => shape.kind === "unit";

const namesOf = (variants: Variant[]): string => show(variants.map(({ name }) => name));

const unexpected =
  (name: string | number, variants: Variant[]): Fault =>
  () =>
    `Unexpected variant '${clip(`${name}`)}': expected one of ${namesOf(variants)}`;

const needsPayload = (name: unknown) => (): string => `Variant '${name}' needs a payload`;

export const external = ({ variants, find, other, make }: Choice): Tagging => {
  const what = "a variant's name, or an object with that as its one key";

  const readName = (name: string, run: Run): unknown => {
    const variant = find(name) ?? other;
    if (!variant) return refuse(run, unexpected(name, variants));
    return isUnit(variant) ? make(variant.tag, undefined) : refuseAt(run, name, needsPayload(name));
  };

  const read: Shape["read"] = (json, depth, run) => {
    if (typeof json === "string") return readName(json, run);
    if (typeof json !== "object" || Array.isArray(json)) return expected(run, what, json);
    let name: string | undefined;
    let payload: unknown;
    for (const key in json) {
      if (!hasOwn(json, key)) continue;
      if (name !== undefined) return expected(run, what, json);
      name = key;
      payload = (json as Fields)[key]; // It has the key.
    }
    if (name === undefined) {
      const object = isMap(json) ? asObject(json) : undefined;
      return object ? read(object, depth, run) : expected(run, what, json);
    }
    if (depth === MAX_DEPTH) return refuseDepth(run);
    const variant = find(name) ?? other;
    if (!variant) return refuse(run, unexpected(name, variants));
    const data = variant.read(payload, depth + 1, run);
    return isFailed(data) ? under(run, name) : make(variant.tag, data);
  };

  return {
    owns: variants.flatMap(({ names }) => names.map(String)),
    // Of a name and its alias, only the first is read.
    keysOfVariant: (variant, _, object) =>
      Object.keys(object)
        .filter((key) => find(key) === variant)
        .slice(0, 1),
    read,
    write: (variant, payload) => (isUnit(variant) ? variant.name : { [variant.name]: payload }),
    flat(rest, depth, run) {
      const name = Object.keys(rest).find(find);
      return name === undefined
        ? expected(run, `one of the keys ${namesOf(variants)}`, rest)
        : read(take(rest, [name]), depth, run);
    },
  };
};

export const numbered = ({ variants, find, other, make }: Choice): Tagging => ({
  read(json, _, run) {
    // serde-wasm-bindgen can hand over a 64-bit integer as a bigint.
    const number = typeof json === "bigint" ? Number(json) : json;
    if (!Number.isInteger(number)) return expected(run, "a variant's number", json);
    const variant = find(number) ?? other;
    return variant ? make(variant.tag, undefined) : refuse(run, unexpected(`${number}`, variants));
  },
  write: ({ name }) => name,
});

type ReadPayload = (variant: Variant, object: Fields, depth: number, run: Run) => unknown;

/** Reads an object that has a variant's name under the key `tag`. */
const keyedReader =
  ({ variants, find, other, make }: Choice, tag: string, readPayload: ReadPayload): Shape["read"] =>
  (json, depth, run) => {
    const object = asObject(json);
    if (!object || !hasOwn(object, tag)) {
      return expected(run, `an object with the key '${tag}'`, json);
    }
    if (depth === MAX_DEPTH) return refuseDepth(run);
    const name = object[tag];
    if (typeof name !== "string") {
      return refuseAt(run, tag, () => `Expected a variant's name, got ${show(name ?? null)}`);
    }
    const variant = find(name) ?? other;
    if (!variant) return refuseAt(run, tag, unexpected(name, variants));
    const data = readPayload(variant, object, depth, run);
    return isFailed(data) ? data : make(variant.tag, data);
  };

const internalReader = (choice: Choice, tag: string): Shape["read"] =>
  keyedReader(choice, tag, ({ shape }, object, depth, run) => {
    const { kind, keys } = shape;
    if (kind === "unit") return undefined;
    // A payload that is blind to the tag needs no copy without it.
    if (keys && !keys.includes(tag)) return shape.read(object, depth, run, tag);
    const { [tag]: _, ...fields } = object;
    const data = shape.read(fields, depth, run);
    return isFailed(data) ? readBesideTag(shape, Object.keys(fields), depth, run) : data;
  });

export const internal = (choice: Choice, tag: string): Tagging => ({
  owns: allKeys([[tag], ...choice.variants.map(({ shape }) => shape.owns)]),
  keysOfVariant: ({ shape }, data, object) => [tag, ...keysOf(shape, data, object)],
  read: onceIfRereading(internalReader(choice, tag)),
  write({ name, shape }, payload, data) {
    if (isOptionPayload(shape, payload, data)) {
      fail(`internally tagged '${name}' cannot hold an Option, got ${show(data)}`);
    }
    const fields = fieldsOf(payload, data);
    if (!fields || hasOwn(fields, tag)) {
      fail(
        `internally tagged '${name}' needs an object without the key '${tag}', got ${show(payload)}`,
      );
    }
    return { [tag]: name, ...fields };
  },
});

export const adjacent = (choice: Choice, tag: string, denyUnknownFields = false): Tagging => {
  const keysWith = (content: string | undefined): string[] =>
    content === undefined ? [tag] : [tag, content];

  const read = keyedReader(choice, tag, (variant, object, depth, run) => {
    const { content } = variant;
    if (denyUnknownFields) {
      const known = keysWith(content);
      const unknown = Object.keys(object).find((key) => !known.includes(key));
      if (unknown !== undefined) return refuseField(run, unknown, known);
    }
    if (content === undefined) return undefined;
    if (hasOwn(object, content)) {
      const data = variant.read(object[content], depth + 1, run);
      return isFailed(data) ? under(run, content, 1) : data;
    }
    const data = readMissingContent(variant.shape, depth + 1, run);
    return isFailed(data) ? refuseMissing(run, content, needsPayload(object[tag]), 1) : data;
  });
  const { find, make } = choice;

  /** Serde writes the tag and then the content, and `for…in` reads them faster than look-ups do. */
  const readInOrder: Shape["read"] = (json, depth, run) => {
    if (typeof json !== "object" || depth === MAX_DEPTH) return read(json, depth, run);
    let variant: Variant | undefined;
    for (const key in json) {
      if (key !== (variant ? variant.content : tag) || !hasOwn(json, key)) break;
      const part = (json as Fields)[key]; // It has the key.
      if (variant) {
        const data = variant.read(part, depth + 1, run);
        return isFailed(data) ? under(run, key, 1) : make(variant.tag, data);
      }
      variant = find(part);
    }
    return read(json, depth, run);
  };

  return {
    owns: choice.variants.flatMap(({ content }) => keysWith(content)),
    keysOfVariant: ({ content }) => keysWith(content),
    read: denyUnknownFields ? read : readInOrder,
    write: (variant, payload) =>
      isUnit(variant)
        ? { [tag]: variant.name }
        : { [tag]: variant.name, [variant.content as string]: payload }, // Only a unit may lack it.
    flat(rest, depth, run) {
      const content = (find(rest[tag]) ?? choice.other)?.content;
      return read(take(rest, keysWith(content)), depth, run);
    },
  };
};
