// What the arms of `matchPattern` and of `matchBy` have in common.
import type { AnythingOr, Refusable } from "../../enum/types/arms.js";
import type { KeepAwaited } from "../../enum/types/async-arms.js";
import type { Returning } from "../../enum/types/callbacks.js";
import type { BadPattern } from "./verdict.js";

/** An arm that keeps the literals of the expected result `R`, even if async. It waits for `Keys`. */
export type Arm<Args extends unknown[], R, Keys> = KeepAwaited<
  { arm: (...values: Args) => AnythingOr<R> },
  R,
  Keys
>["arm"];

/** Brings the expected type to arms without parameters, which are read before the keys are known. */
export type EarlyArms<Keys extends PropertyKey, R> = {
  [Key in Keys | "_"]: Arm<never, R, Keys>;
} & {
  [key: string]: Arm<never, R, Keys>;
};

// The `Keys` of these two must hold the given keys too. Otherwise a type parameter is not judged by
// its constraint, and TypeScript 5.0 holds an arm named `toString` against that of `Object`.

/** Requires the keys. */
export type Demanded<Keys extends PropertyKey> = { [Key in Keys]: unknown };

/** Has the editor offer the keys, and makes the arms {@link Refusable}. */
export type Offered<Keys extends PropertyKey> = {
  [Key in Keys | keyof Refusable<unknown>]?: unknown;
};

/** Keys that the compiler cannot read are not sure to hold `_`. */
export type SureFallback<Given> = string extends Given ? Demanded<"_"> : unknown;

/** The callback for values that escape their types. As on `matchExhaustive`, it rules out `_`. */
export type OnUnknown<Args extends unknown[], Given, U, Wanted, Stage> = "_" extends Given
  ? BadPattern<"with onUnknown, the arms must be exhaustive without '_'"> &
      ((...values: Args) => unknown)
  : ((...values: Args) => Wanted) & Returning<U, Stage>;
