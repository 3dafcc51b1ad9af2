// What a field that is missing stands for.

import { show } from "../../enum/show.js";
import { fail } from "../core/fail.js";
import { FAILED, isFailed, probe } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";
import { inNewRun, toCodec } from "../core/to-codec.js";
import { isDescription, shapeOf } from "../descriptions/shape-of.js";
import type { Described, Description, OptionalCodec, SerdeCodec } from "../types.js";
import { readFlatOption } from "./flat-option.js";
import { fieldReaderOf, fieldWriterOf } from "./presence.js";
import { sparseOf, writeNone } from "./skip-none.js";

/** A shape that is `inner` in all but the members `own`. `skipNone` leaves it alone. */
const wrap = (inner: Shape, own: Partial<Shape>): Shape => {
  const shape: Shape = {
    // A lazy shape cannot answer these yet.
    get kind() {
      return inner.kind;
    },
    get holds() {
      return inner.holds;
    },
    owns: inner.owns,
    keysOf: (value, object) => (value === undefined ? [] : keysOf(inner, value, object)),
    takesUndefined: () => inner.takesUndefined?.() ?? false,
    read: inner.read,
    write: (value) => inner.write(value) ?? null,
    flat: (rest, depth, run) => readFlat(inner, rest, depth, run),
    sparse: () => shape,
  };
  return Object.assign(shape, own);
};

/** `undefined` is how wasm-bindgen says `null`, so it counts as missing only if `inner` refuses it. */
const readOr =
  (read: Shape["read"], absent: () => unknown): Shape["read"] =>
  (json, depth, run) => {
    const value = read(json, depth, run);
    return json === undefined && isFailed(value) ? absent() : value;
  };

/**
 * Describes a field that may be missing. It is then `undefined`, and is not written.
 * `null` goes to `inner`, so `optional(nullable(d))` keeps the three states of a patch apart.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Patch = struct({ note: optional(nullable(z.string())) });
 * Patch.decode({}); // => Ok({})
 * Patch.encode({ note: null }); // => { note: null }
 * ```
 */
export function optional<D extends Description>(inner: D): OptionalCodec<Described<D>>;
export function optional(description: unknown): unknown {
  const inner = shapeOf(description, "an optional field");
  const absent = (): undefined => undefined;
  const readField = readOr(fieldReaderOf(inner), absent);
  const shape = wrap(inner, {
    // Where `undefined` cannot be left out, it is written as `null`.
    read(json, depth, run) {
      const value = readField(json, depth, run);
      return json === null && isFailed(value) ? lastResort(run, undefined) : value;
    },
    readField,
    takesUndefined: () => true,
    write: (value) => (value === undefined ? undefined : (inner.write(value) ?? null)),
    absent,
    flat: readFlatOption(inner, (value) => value, absent),
  });
  return toCodec(shape, { isOptional: true });
}

/** Whether `undefined` is one of a shape's values. Where it is not, it stands for a missing field. */
const holdsUndefined = (shape: Shape): boolean =>
  shape.takesUndefined?.() ||
  // A codec may have its own word for it.
  inNewRun((run) => probe(run, () => shape.read(shape.write(undefined) ?? null, 0, run))) ===
    undefined;

/** A field with a default, under `skipNone`. Unless the default is none, none must be written. */
const sparseDefault = (shape: Shape, sparse: Shape, absent: () => unknown): Shape => {
  const readSparse = readOr(sparse.read, absent);
  return {
    absent,
    read(json, depth, run) {
      const mayBeNone = (json === null || json === undefined) && writeNone(shape) === null;
      return (mayBeNone ? shape.read : readSparse)(json, depth, run);
    },
    write(value) {
      if (value === undefined && fieldWriterOf(shape)(value) === undefined) return undefined;
      const json = sparse.write(value);
      return json === undefined ? writeNone(shape) : json;
    },
  };
};

const defaultShape = (inner: Shape, make: () => unknown): Shape => {
  const absent = (): unknown => make();
  let isValue: boolean | undefined;

  /** It is left out, unless it is a value that the default would take the place of. */
  const writeUndefined = (): unknown => {
    isValue ??= holdsUndefined(inner);
    if (!isValue) return undefined;
    return inner.write(undefined) ?? (make() === undefined ? undefined : null);
  };

  const shape = wrap(inner, {
    read: readOr(inner.read, absent),
    writeField: (value) => (value === undefined ? writeUndefined() : (inner.write(value) ?? null)),
    absent,
    makeDefault: absent,
    sparse: (isNamed) => sparseDefault(shape, sparseOf(inner, isNamed), absent),
  });
  return shape;
};

/**
 * Describes a field with `#[serde(default)]`. Each time it is missing, `make` gives its value.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Task = struct({ labels: withDefault(list(z.string()), () => []) });
 * Task.decode({}); // => Ok({ labels: [] })
 * ```
 */
export function withDefault<
  D extends Description,
  Make extends () => Described<D> = () => Described<D>,
>(
  inner: D,
  // As a type parameter, it knows `D` in time to keep a literal or a tuple from widening.
  make: Make,
): SerdeCodec<Described<D>>;
export function withDefault(description: unknown, make: () => unknown): unknown {
  const inner = shapeOf(description, "a field with a default");
  if (typeof make !== "function" || isDescription(make)) {
    fail(`withDefault needs a function that returns the default, got ${show(make)}`);
  }
  return toCodec(defaultShape(inner, make));
}

/**
 * Describes a field that must be there, though it may be `null`: `()`, or a newtype of an `Option`.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Reply = struct({ done: required(z.null()) });
 * Reply.decode({ done: null }); // => Ok({ done: null })
 * Reply.decode({}).unwrapErr().reason; // => "Missing field 'done'"
 * ```
 */
export function required<D extends Description>(inner: D): SerdeCodec<Described<D>>;
export function required(description: unknown): unknown {
  return toCodec(wrap(shapeOf(description, "a required field"), { absent: () => FAILED }));
}
