import { createTools } from "../enum/tools.js";
import { allOk, any, partition, validate } from "./collect.js";
import { runBlock } from "./gen.js";
import { err, ok } from "./result-value.js";
import type { ErrValue, OkValue } from "./types/result.js";
import type { OkArgs, ResultStatic } from "./types/result-static.js";

/** A value of the type `T`, or an error of the type `E`. */
export type Result<T, E> = OkValue<T> | ErrValue<E>;

// Each `as never` below hands an untyped run time to its public type.

/** Makes a successful `Result`. `Ok()` is `Ok(undefined)`. */
// With two overloads in place of this one signature, `items.map(Ok)` would infer `unknown`.
export const Ok: <T>(...args: OkArgs<T>) => Result<T, never> = ok as never;

/** Makes a failed `Result`. */
export const Err: <E>(error: E) => Result<never, E> = err as never;

const make = (tag: string, data: unknown): unknown => (tag === "Ok" ? ok(data) : err(data));

/** Makes factories for results, and combines results. */
export const Result: ResultStatic = /* @__PURE__ */ Object.assign(
  () => ({ Ok: ok, Err: err, _: createTools(["Ok", "Err"], make, "unwrap") }),
  {
    all: allOk,
    validate,
    any,
    partition,
    gen: (first: unknown, second: unknown) => runBlock(first, second, "Ok", "Err"),
  },
) as never;
