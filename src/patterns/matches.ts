import type { Tagged } from "../enum/types/arms.js";
import type { ExactTags } from "../enum/types/value.js";
import { attempt, valuesOf } from "./fit.js";
import type { IsOpen, LiteralNamed, Matchable, Names, PayloadOf } from "./steps.js";
import type { AnySubject, Subject, Values } from "./subject.js";
import type { Columns, Paths } from "./syntax.js";
import type { Verdict } from "./verdict.js";

/** Any string. The paths of up to two steps are there for the editor to offer. */
type AnyPattern<S> =
  | (string & NonNullable<unknown>)
  | (S extends Tagged ? FirstSteps<S> | `${S["tag"]}.${FirstSteps<PayloadOf<S>>}` : FirstSteps<S>);

type FirstSteps<T> = Exclude<Names<T extends Tagged ? T["tag"] : T>, "_">;

/** Each pattern that `Pattern` may be, with the verdict on it. */
type Checked<Types, Pattern> = Pattern extends "_" ? Pattern : Pattern & Verdict<Types, Pattern>;

/** `unknown` if `Pattern` is one known text, or else `never`: only then can it narrow. */
type Exact<Pattern extends string> = IsOpen<Pattern> extends true ? never : ExactTags<[Pattern]>;

/** The part of `S` that `Pattern` fits. */
type Matched<S, Length, Pattern> = Pattern extends "_"
  ? S
  : Values<0, Length> extends 0
    ? NarrowedItems<S, Columns<Pattern>>
    : Narrowed<S, Paths<Pattern>>;

type NarrowedItems<S, Texts> = { [I in keyof S]: Narrowed<S[I], Paths<Texts[I & keyof Texts]>> };

type Narrowed<T, Path> = Path extends "_"
  ? T
  : Path extends `${infer Step}.${infer Rest}`
    ? WithPayload<Variant<Matchable<T>, Step>, Rest>
    : Variant<Matchable<T>, Path> | LiteralNamed<Matchable<T>, Path>;

type Variant<T, Step> = T extends Tagged
  ? `${T["tag"]}` extends Step
    ? T
    : Step extends `${T["tag"]}`
      ? T & { readonly tag: LiteralNamed<T["tag"], Step> }
      : never
  : never;

type WithPayload<Member, Path> = Member extends Tagged
  ? Member & { readonly data: Narrowed<PayloadOf<Member>, Path> }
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
  return pattern === "_" || attempt(valuesOf(subject), pattern, () => true) === true;
}
