import type { Tagged } from "../enum/arms.js";
import type { ExactTags } from "../enum/value-types.js";
import type { Fault } from "./faults.js";
import { fit, valuesOf } from "./fit.js";
import type { Known, Payload, Spelt, Values } from "./steps.js";
import type { Columns, Paths } from "./syntax.js";

/** `Pattern` if it suits the subject `S`, or else a sentence on why it does not. */
export type CheckedPattern<S, Pattern> = Pattern extends "_"
  ? Pattern
  : [Fault<Values<S>, Pattern>] extends [never]
    ? Pattern
    : Fault<Values<S>, Pattern>;

/** The part of `S` that `Pattern` fits. */
export type Matched<S, Pattern> = Pattern extends "_"
  ? S
  : Values<S> extends [S]
    ? Narrowed<S, Paths<Pattern>>
    : NarrowedItems<S, Columns<Pattern>>;

type NarrowedItems<S, Path> = { [I in keyof S]: Narrowed<S[I], Path[I & keyof Path]> };

type Narrowed<T, Path> = Path extends "_"
  ? T
  : Path extends `${infer Step}.${infer Rest}`
    ? WithPayload<Variant<Known<T>, Step>, Rest>
    : Variant<Known<T>, Path> | Spelt<Known<T>, Path>;

type Variant<T, Step> = T extends Tagged
  ? `${T["tag"]}` extends Step
    ? T
    : Step extends `${T["tag"]}`
      ? T & { readonly tag: Spelt<T["tag"], Step> }
      : never
  : never;

type WithPayload<Member, Path> = Member extends Tagged
  ? Member & { readonly data: Narrowed<Payload<Member>, Path> }
  : never;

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
export function matches<const S, Pattern extends string>(
  subject: S,
  pattern: CheckedPattern<S, Pattern> & ExactTags<[Pattern]>,
): subject is S & Matched<S, Pattern>;
/** Tells whether the pattern fits, where it is one of several. */
export function matches<const S, Pattern extends string>(
  subject: S,
  pattern: CheckedPattern<S, Pattern>,
): boolean;
export function matches(subject: unknown, pattern: string): boolean {
  return pattern === "_" || fit(valuesOf(subject), pattern) !== undefined;
}
