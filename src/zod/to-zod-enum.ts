import type * as z3 from "zod/v3";
import type * as z4 from "zod/v4";

/** What `z.enum(values)` returns in the version of Zod that `Z` is. */
export type ZodStringEnum<Z, Values extends readonly [string, ...string[]]> = Z extends {
  never(): { _zod: unknown };
}
  ? z4.ZodEnum<{ [Value in Values[number]]: Value }>
  : z3.ZodEnum<[...Values]>;

/**
 * Calls `z.enum`, and keeps the literal types on Zod 3 and 4.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * toZodEnum(z, ["debug", "info"]).parse("info"); // => "info"
 * ```
 */
export function toZodEnum<
  Z extends { enum: (values: never) => unknown },
  const Values extends readonly [string, ...string[]],
>(z: Z, values: Values): ZodStringEnum<Z, Values>;
export function toZodEnum(
  z: { enum(values: readonly string[]): unknown },
  values: readonly string[],
): unknown {
  return z.enum(values);
}
