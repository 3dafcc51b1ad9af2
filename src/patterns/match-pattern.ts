import type { ArmKeys, MatchResult } from "../enum/arms.js";
import type { PatternArms } from "./arms.js";
import { fit, type LooseArms, noArm, valuesOf } from "./fit.js";

/**
 * Calls the first arm whose pattern fits a value, or several values in a tuple. In a pattern,
 * `,` separates the values, `|` the alternatives, and `.` steps into a payload. An arm gets what
 * lies at the end of its path in each value. A bare `_` is tried last, wherever it stands.
 *
 * @throws If no arm fits, or a pattern has the wrong number of values.
 * @example
 * ```ts
 * const greet = (user: Result<Option<string>, 401 | 500>, isLoud: boolean) =>
 *   matchPattern([user, isLoud], {
 *     "Ok.Some, true": (name) => `HELLO, ${name.toUpperCase()}`,
 *     "Ok.Some, false": (name) => `hello, ${name}`,
 *     "Ok.None | Err.401, _": () => "please sign in",
 *     "Err.500, _": () => "try later",
 *   });
 * greet(Ok(Some("Ada")), true); // => "HELLO, ADA"
 * greet(Err(401), true); // => "please sign in"
 * ```
 */
export function matchPattern<
  const S,
  Given extends PropertyKey = never,
  R = unknown,
  Expected = PatternArms<S, Given, R>,
  H extends Expected = Expected,
>(subject: S, arms: H & ArmKeys<Given>): MatchResult<H, R>;
export function matchPattern(subject: unknown, arms: LooseArms): unknown {
  const values = valuesOf(subject);
  for (const key of Object.keys(arms)) {
    const args = key !== "_" && fit(values, key);
    const arm = args && arms[key];
    if (arm) return arm(...args);
  }
  const fallback = arms._;
  return fallback ? fallback(...values) : noArm(subject);
}
