// `option` and `nullable`: Rust's `Option`, in the two forms that TypeScript may hold it in.

import type { Input } from "../../enum/tools.js";
import type { Option } from "../../result/option.js";
import { none, some } from "../../result/option-value.js";
import { writeAt } from "../core/encode-trail.js";
import { cannotEncode } from "../core/fail.js";
import { isFailed } from "../core/faults.js";
import type { Shape } from "../core/shape.js";
import { keysOf } from "../core/shared-object.js";
import { toCodec } from "../core/to-codec.js";
import { shapeOf } from "../descriptions/shape-of.js";
import type { Described, Description, SerdeCodec } from "../types.js";
import { readFlatOption } from "./flat-option.js";
import { type DefaultKind, isNone, takesUndefined } from "./presence.js";
import { sparseOption } from "./skip-none.js";

/** How TypeScript holds Rust's `Option`. */
export interface Holder {
  some(content: unknown): unknown;
  none(): unknown;
  /** The content of a value that is not none. */
  contentOf(value: unknown): unknown;
  /** Gives `undefined` for none. */
  write(inner: Shape, value: unknown): unknown;
}

const asOption: Holder = {
  some,
  none,
  contentOf: (value) => (value as Input)?.data, // It is a `Some`.
  write(inner, value) {
    const given = value as Input; // Any property can be read from anything with `?.`.
    if (given?.tag === "Some") return writeAt(inner.write, given.data, "data") ?? null;
    return given?.tag === "None" ? undefined : cannotEncode(value, "an Option");
  },
};

const asNullable: Holder = {
  some: (content) => content,
  none: () => null,
  contentOf: (value) => value,
  write: (inner, value) =>
    value === undefined || value === null ? undefined : (inner.write(value) ?? null),
};

const optionShape = (inner: Shape, holder: Holder): Shape => {
  const { some, none, contentOf, write } = holder;
  const read: Shape["read"] = (json, depth, run) => {
    if (json === undefined || json === null) return none();
    const content = inner.read(json, depth, run);
    return isFailed(content) ? content : some(content);
  };

  const makeDefault = (kind: DefaultKind): unknown => {
    const content = inner.makeDefault?.(kind);
    return content === undefined || content === null ? undefined : some(content);
  };
  // A missing `option(withDefault(d, () => 5))` is `Some(5)`, but `option(z.int().default(5))` is
  // `None`.
  const absent = (): unknown => makeDefault("withDefault") ?? none();

  return {
    kind: "option",
    holds: "option",
    owns: inner.owns,
    keysOf: (value, object) => (isNone(value) ? [] : keysOf(inner, contentOf(value), object)),
    takesUndefined: () => some(undefined) === undefined && takesUndefined(inner),
    read,
    write: (value) => write(inner, value) ?? null,
    absent,
    makeDefault,
    sparse: () => sparseOption({ read, absent }, inner, holder),
    flat: readFlatOption(inner, some, none),
  };
};

/**
 * Describes Rust's `Option<T>` as an `Option`. `null` and a missing field are `None`.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * struct({ note: option(z.string()) }).decode({}); // => Ok({ note: None() })
 * option(z.string()).encode(Some("hi")); // => "hi"
 * ```
 */
export function option<D extends Description>(inner: D): SerdeCodec<Option<Described<D>>>;
export function option(inner: unknown): unknown {
  return toCodec(optionShape(shapeOf(inner, "an option's content"), asOption));
}

/**
 * Describes Rust's `Option<T>` as `T | null`. A missing field is `null`.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * struct({ note: nullable(z.string()) }).decode({}); // => Ok({ note: null })
 * ```
 */
export function nullable<D extends Description>(inner: D): SerdeCodec<Described<D> | null>;
export function nullable(inner: unknown): unknown {
  return toCodec(optionShape(shapeOf(inner, "a nullable's content"), asNullable));
}
