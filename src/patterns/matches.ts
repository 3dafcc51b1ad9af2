import { attempt, MISS, valuesOf } from "./fit.js";
import { planOf } from "./plan.js";
import type { AnyPattern, Checked, Exact, Matched } from "./types/narrowing.js";
import type { AnySubject, Subject, Values } from "./types/subject.js";

/**
 * Tells whether the pattern fits, and narrows the value along its path. It is Rust's `matches!`.
 *
 * @throws If the pattern has the wrong number of values.
 * @example
 * ```ts
 * const nameIn = (reply: Result<Option<{ name: string }>, Error>) =>
 *   matches(reply, "Ok.Some") ? reply.data.data.name : "nobody";
 * nameIn(Ok(Some({ name: "Ada" }))); // => "Ada"
 * nameIn(Ok(None())); // => "nobody"
 * ```
 */
export function matches<
  const S extends AnySubject,
  Pattern extends AnyPattern<S>,
  Length extends number = never,
>(
  subject: Subject<S, Length>,
  pattern: Pattern & Checked<Values<S, Length>, Pattern> & Exact<Pattern>,
): subject is Subject<S, Length> & Matched<S, Length, Pattern>;
/** Tells whether the pattern fits, where it is known only at run time. */
export function matches<
  const S extends AnySubject,
  Pattern extends AnyPattern<S>,
  Length extends number = never,
>(subject: Subject<S, Length>, pattern: Pattern & Checked<Values<S, Length>, Pattern>): boolean;
export function matches(subject: unknown, pattern: string): boolean {
  if (pattern === "_") return true;
  const plan = planOf(pattern);
  return attempt(valuesOf(subject, plan.length), pattern, plan, () => true) !== MISS;
}
