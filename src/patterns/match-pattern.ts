import { show } from "../enum/show.js";
import type { MatchResult } from "../enum/types/arms.js";
import type { PatternArms, PatternKeys } from "./arms.js";
import { attempt, type LooseArms, MISS, valuesOf } from "./fit.js";
import type { AnySubject, Subject, Values } from "./subject.js";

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
  const S extends AnySubject,
  Length extends number = never,
  Types = Values<S, Length>,
  Given extends PropertyKey = never,
  R = unknown,
  Expected = PatternArms<Types, Given, R>,
  H extends Expected = Expected,
>(subject: Subject<S, Length>, arms: H & PatternKeys<Types, Given>): MatchResult<H, R>;
export function matchPattern(subject: unknown, arms: LooseArms): unknown {
  const values = valuesOf(subject);
  for (const key of Object.keys(arms)) {
    const arm = arms[key];
    if (key === "_" || !arm) continue;
    const result = attempt(values, key, arm);
    if (result !== MISS) return result;
  }
  const fallback = arms._;
  if (fallback) return fallback(...values);
  // Each value is cut short alone, so that a long one does not hide the others.
  throw new Error(`No pattern fits ${values.slice(0, 8).map(show).join(", ")}`);
}
