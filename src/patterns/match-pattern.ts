import { show } from "../enum/show.js";
import type { ExhaustiveResult } from "../enum/types/callbacks.js";
import { attempt, type LooseArm, type LooseArms, MISS, valuesOf } from "./fit.js";
import { planOf } from "./plan.js";
import type { OnUnknown } from "./types/arm.js";
import type { PatternArms, PatternKeys, Unknowns } from "./types/pattern-arms.js";
import type { AnySubject, Subject, Values } from "./types/subject.js";

const MAX_VALUES_SHOWN = 8;

/**
 * Calls the first arm whose pattern fits a value, or several values in a tuple. In a pattern,
 * `,` separates the values, `|` the alternatives, and `.` steps into a payload. An arm gets what
 * lies at the end of its path in each value. A bare `_` is tried last, wherever it stands.
 * In its place, `onUnknown` gets values that escape their types; the arms must then be exhaustive.
 *
 * @throws If nothing takes the values, or a pattern has the wrong number of values.
 * @ironEnumMatcher matchPattern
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
  U = never,
  Wanted = U,
  Stage extends string = "call",
>(
  subject: Subject<S, Length>,
  arms: H & PatternKeys<Types, Given>,
  onUnknown?: OnUnknown<Unknowns<Types>, Given, U, Wanted, Stage>,
): ExhaustiveResult<H, R, U, Wanted, Stage>;
export function matchPattern(subject: unknown, arms: LooseArms, onUnknown?: LooseArm): unknown {
  let values: unknown[] | undefined;
  for (const key in arms) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 has a fast path for this call in `for...in`
    if (key === "_" || !Object.prototype.hasOwnProperty.call(arms, key)) continue;
    const plan = planOf(key);
    // The first pattern tells whether an array is one value or several.
    values ??= valuesOf(subject, plan.length);
    const arm = arms[key];
    if (!arm) continue;
    const result = attempt(values, key, plan, arm);
    if (result !== MISS) return result;
  }

  values ??= valuesOf(subject);
  const fallback = arms._ ?? onUnknown;
  if (fallback) return fallback(...values);
  // Each value is cut short alone, so that a long one does not hide the others.
  const shown = values.slice(0, MAX_VALUES_SHOWN).map((value) => show(value));
  throw new Error(`No pattern fits ${shown.join(", ")}`);
}
