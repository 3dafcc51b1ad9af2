import type { Input } from "../enum/tools.js";
import type { Option } from "../result/option.js";
import { none, some } from "../result/option-value.js";
import { toCodec } from "./codec.js";
import { shapeOf } from "./description.js";
import { cannotEncode } from "./error.js";
import { isFailed, readFlat, type Shape } from "./shape.js";
import type { Described, Description, SerdeCodec } from "./types.js";

/** Rust's `Option`, held as `present(value)` or `absent()`. */
const optionalShape = (
  inner: Shape,
  present: (value: unknown) => unknown,
  absent: () => unknown,
  write: Shape["write"],
): Shape => ({
  kind: "option",
  read(json, depth, run) {
    if (json === undefined || json === null) return absent();
    const value = inner.read(json, depth, run);
    return isFailed(value) ? value : present(value);
  },
  write,
  absent,
  // As in serde, a flattened option is none wherever its content does not fit.
  flat(rest, depth, run) {
    const value = readFlat(inner, rest, depth, run);
    if (!isFailed(value)) return present(value);
    return run.tooDeep ? value : absent();
  },
});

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
  const shape = shapeOf(inner, "an option's content");
  return toCodec(
    optionalShape(shape, some, none, (value) => {
      const given = value as Input; // Any property can be read from anything with `?.`.
      if (given?.tag === "Some") return shape.write(given.data) ?? null;
      return given?.tag === "None" ? null : cannotEncode(value, "an Option");
    }),
  );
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
  const shape = shapeOf(inner, "a nullable's content");
  return toCodec(
    optionalShape(
      shape,
      (value) => value,
      () => null,
      (value) => (value === undefined || value === null ? null : shape.write(value)),
    ),
  );
}
