// `optional`, `withDefault` and `required`: the builders that say what a missing field stands for.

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
import { fieldReaderOf, readOr, takesUndefined } from "./presence.js";
import { sparseDefault, sparseOf } from "./skip-none.js";

/** A shape that is `inner` in all but the members `own`. `skipNone` leaves it alone. */
const wrap = (inner: Shape, own: Partial<Shape>): Shape => {
  const shape: Shape = {
    // These are getters, since `inner` may be a lazy shape whose description does not exist yet.
    get kind() {
      return inner.kind;
    },
    get holds() {
      return inner.holds;
    },
    owns: inner.owns,
    keysOf: (value, object) => (value === undefined ? [] : keysOf(inner, value, object)),
    takesUndefined: () => takesUndefined(inner),
    read: inner.read,
    write: (value) => inner.write(value) ?? null,
    flat: (rest, depth, run) => readFlat(inner, rest, depth, run),
    sparse: () => shape,
  };
  return Object.assign(shape, own);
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
    // An item cannot be left out, so `[undefined]` is written as `[null]`.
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
  takesUndefined(shape) ||
  // A user's codec does not say, but may write it as `"nothing"` and read that back.
  inNewRun((run) => probe(run, () => shape.read(shape.write(undefined) ?? null, 0, run))) ===
    undefined;

const defaultShape = (inner: Shape, make: () => unknown): Shape => {
  const absent = (): unknown => make();
  let isValue: boolean | undefined;

  /** It is left out, unless it is a value: `withDefault(optional(d), () => 5)` would read that as 5. */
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
