// From what a user writes to its shape.
import { show } from "../../enum/show.js";
import { MAX_DEPTH } from "../../schema/depth.js";
import { isStandardSchema } from "../../schema/standard.js";
import { fail } from "../core/decode-error.js";
import {
  absentOf,
  fieldReaderOf,
  fieldWriterOf,
  type Run,
  readFlat,
  readOnce,
  refuseDepth,
  SHAPE,
  type Shape,
} from "../core/shape.js";
import { keysOf } from "../core/shared-object.js";
import { toCodec } from "../core/to-codec.js";
import { sparseOf } from "../presence/skip-none.js";
import type { Described, Description, SerdeCodec } from "../types.js";
import { schemaShape } from "../validators/schema-shape.js";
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

/** How many `lazy` descriptions may be open at once: three for each level of the input. */
const MAX_LAZIES = 3 * MAX_DEPTH;

const lazyShape = (find: () => Shape): Shape => {
  let found: Shape | undefined;
  const shape = (): Shape => {
    found ??= find();
    return found;
  };
  // A description can hold itself with no array or object between, so levels alone would not end it.
  const counted = (run: Run, read: () => unknown): unknown => {
    if (run.lazies === MAX_LAZIES) return refuseDepth(run);
    run.lazies++;
    try {
      return read();
    } finally {
      run.lazies--;
    }
  };
  const read: Shape["read"] = (json, depth, run) =>
    counted(run, () => shape().read(json, depth, run));
  // An internal tag and `flatten` hand on copies, so only here is an object known again.
  const readShared: Shape["read"] = (json, depth, run) =>
    run.memos ? readOnce(read, json, depth, run) : read(json, depth, run);
  return {
    get kind() {
      return shape().kind;
    },
    get holds() {
      return shape().holds;
    },
    read: readShared,
    // Only `null` is read otherwise there.
    readField: (json, depth, run) =>
      json === null
        ? counted(run, () => fieldReaderOf(shape())(json, depth, run))
        : readShared(json, depth, run),
    write: (value) => shape().write(value),
    writeField: (value) => fieldWriterOf(shape())(value),
    keysOf: (value, object) => keysOf(shape(), value, object),
    takesUndefined: () => shape().takesUndefined?.() ?? false,
    absent: (depth, run) => counted(run, () => absentOf(shape())(depth, run)),
    makeDefault: (kind) => shape().makeDefault?.(kind),
    sparse: (isNamed) => lazyShape(() => sparseOf(shape(), isNamed)),
    flat: (rest, depth, run) => counted(run, () => readFlat(shape(), rest, depth, run)),
  };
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

/**
 * Stands for a description that does not exist yet, so that a type can hold itself.
 *
 * @example
 * ```ts
 * import type { SerdeCodec } from "iron-enum/serde";
 *
 * type Tree = { children: Tree[] };
 * const Tree: SerdeCodec<Tree> = struct({ children: list(lazy(() => Tree)) });
 * Tree.decode({ children: [{ children: [] }] }); // => Ok({ children: [{ children: [] }] })
 * ```
 */
export function lazy<D extends Description>(get: () => D): SerdeCodec<Described<D>>;
export function lazy(get: () => unknown): unknown {
  if (typeof get !== "function" || isStandardSchema(get)) {
    fail("lazy needs a function that returns a description");
  }
  return toCodec(lazyShape(() => shapeOf(get(), "what lazy's function returns")));
}

/** Passes a part through in both directions, as `unknown`. */
export function unchecked(): SerdeCodec<unknown>;
/**
 * Passes a part through in both directions, and takes your word for its type.
 *
 * @example
 * ```ts
 * struct({ pid: unchecked<number>() }).decode({ pid: 7 }); // => Ok({ pid: 7 })
 * ```
 */
export function unchecked<T>(): SerdeCodec<T>;
export function unchecked(): unknown {
  return toCodec(valueShape);
}
