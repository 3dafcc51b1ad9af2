// From what a user writes to its shape.

import { show } from "../../enum/show.js";
import { isStandardSchema } from "../../schema/standard.js";
import { fail } from "../core/fail.js";
import { SHAPE, type Shape } from "../core/shape.js";
import { schemaShape } from "../validators/schema-shape.js";
import { lazyShape } from "./lazy-shape.js";
import { codecShape, unitShape, valueShape } from "./leaves.js";

type ToShape = (description: unknown, place: string) => Shape;

const recognize = (description: unknown): Shape | undefined => {
  const object = Object(description);
  if (Object.hasOwn(object, SHAPE)) return object[SHAPE];
  const isCodec = "encode" in object && "decode" in object;
  if (!isStandardSchema(description)) return isCodec ? codecShape(object) : undefined;
  // A Zod schema has `encode` and `decode` too, but its `decode` returns no `Result`.
  const isCopyOfOurs = isCodec && description["~standard"].vendor === "iron-enum";
  return isCopyOfOurs ? codecShape(object) : schemaShape(description);
};

export const isDescription = (value: unknown): boolean => recognize(value) !== undefined;

export const shapeOf: ToShape = (description, place) =>
  recognize(description) ??
  fail(`${place} must be a Standard Schema or a codec, got ${show(description)}`);

export const variantShapeOf: ToShape = (description, place) => {
  if (description === "unit") return unitShape;
  if (description === "value") return valueShape;
  return (
    recognize(description) ??
    fail(`${place} must be "unit", "value", a Standard Schema or a codec, got ${show(description)}`)
  );
};

/** The shape of each field or variant. A getter may name a codec that does not exist yet. */
export const shapesOf = (members: unknown, toShape: ToShape): Map<string, Shape> => {
  if (Object(members) !== members || Array.isArray(members) || isStandardSchema(members)) {
    fail(`expected an object with a description for each name, got ${show(members)}`);
  }
  const described = members as Record<string, unknown>; // As checked above.
  return new Map(
    Object.keys(described).map((name) => {
      const find = (): Shape => toShape(described[name], `'${name}'`);
      const isGetter = Object.getOwnPropertyDescriptor(described, name)?.get;
      return [name, isGetter ? lazyShape(find) : find()];
    }),
  );
};
