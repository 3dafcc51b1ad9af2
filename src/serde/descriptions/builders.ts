import { isStandardSchema } from "../../schema/standard.js";
import { fail } from "../core/fail.js";
import { toCodec } from "../core/to-codec.js";
import type { Described, Description, SerdeCodec } from "../types.js";
import { lazyShape } from "./lazy-shape.js";
import { valueShape } from "./leaves.js";
import { shapeOf } from "./shape-of.js";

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
