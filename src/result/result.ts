import { createTools } from "../enum/tools.js";
import { allOk, any, partition, validate } from "./collect.js";
import { runBlock } from "./gen.js";
import { isOfFamily } from "./is-of-family.js";
import { err, ok } from "./result-value.js";
import type { PayloadArgs } from "./types/inference.js";
import type { ErrValue, OkValue } from "./types/result.js";
import type { ResultStatic } from "./types/result-static.js";

/** A value of the type `T`, or an error of the type `E`. */
// Each second argument is `never` once its payload is known, and before that it fits any type. From
// it the payload that a member lacks is inferred as `never`. As an alias it would give each `Result`
// members of its own, and the compiler would share no work between them.
export type Result<T, E> =
  | OkValue<T, E & (E extends unknown ? never : never)>
  | ErrValue<E, T & (T extends unknown ? never : never)>;

// Each `as never` below hands an untyped run time to its public type.

/** Makes a successful `Result`. `Ok()` is `Ok(undefined)`. */
export const Ok: <T>(...args: PayloadArgs<T>) => Result<T, never> = ok as never;

/** Makes a failed `Result`. `Err()` is `Err(undefined)`. */
export const Err: <E>(...args: PayloadArgs<E>) => Result<never, E> = err as never;

const make = (tag: string, data: unknown): unknown => (tag === "Ok" ? ok(data) : err(data));

/** Makes factories for results, and combines results. */
export const Result: ResultStatic = /* @__PURE__ */ Object.assign(
  () => ({ Ok: ok, Err: err, _: createTools({ Ok: ok, Err: err }, ["Ok", "Err"], make, "unwrap") }),
  {
    isResult: (value: unknown) => isOfFamily(value, "isErrAnd", "Ok", "Err"),
    all: allOk,
    validate,
    any,
    partition,
    gen: (first: unknown, second: unknown) => runBlock(first, second, "Ok", "Err"),
  },
) as never;
