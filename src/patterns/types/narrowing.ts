// The pattern that `matches` takes, and what a hit says about the subject.
import type { Tagged } from "../../enum/types/arms.js";
import type { ExactTags } from "../../enum/types/tags.js";
import type { IsOpen, LiteralNamed, Names, NonFinite } from "./literals.js";
import type { Matchable, PayloadOf } from "./steps.js";
import type { Values } from "./subject.js";
import type { Columns, Paths } from "./syntax.js";
import type { Verdict } from "./verdict.js";

/** Any string. The paths of up to two steps are there for the editor to offer. */
export type AnyPattern<S> =
  | (string & NonNullable<unknown>)
  | (S extends Tagged ? FirstSteps<S> | `${S["tag"]}.${FirstSteps<PayloadOf<S>>}` : FirstSteps<S>);

type FirstSteps<T> = Exclude<Names<T extends Tagged ? T["tag"] : T>, "_">;

/** Each pattern that `Pattern` may be, with the verdict on it. */
export type Checked<Types, Pattern> = Pattern extends "_"
  ? Pattern
  : Pattern & Verdict<Types, Pattern>;

/** `unknown` if `Pattern` is one known text, or else `never`: only then can it narrow. */
export type Exact<Pattern extends string> =
  IsOpen<Pattern> extends true ? never : ExactTags<[Pattern]>;

/** The part of `S` that `Pattern` fits. */
export type Matched<S, Length, Pattern> = Pattern extends "_"
  ? S
  : Values<0, Length> extends 0
    ? NarrowedItems<S, Columns<Pattern>>
    : Narrowed<S, Paths<Pattern>>;

type NarrowedItems<S, Texts> = { [I in keyof S]: Narrowed<S[I], Paths<Texts[I & keyof Texts]>> };

type Narrowed<T, Path> = Path extends "_"
  ? T
  : Path extends `${infer Step}.${infer Rest}`
    ? WithPayload<Variant<Matchable<T>, Step>, Rest>
    : Variant<Matchable<T>, Path> | Hit<LiteralNamed<Matchable<T>, Path>, Path>;

// `NaN` is just a `number` to the compiler. Without a mark, a miss would rule out every number.
type Hit<Found, Step> = Step extends NonFinite
  ? Exclude<Found, number> | (Extract<Found, number> & Record<Step, never>)
  : Found;

type Variant<T, Step> = T extends Tagged ? WithTag<T, LiteralNamed<T["tag"], Step>> : never;

type WithTag<Member extends Tagged, Tag> = [Tag] extends [never]
  ? never
  : Member["tag"] extends Tag
    ? Member
    : Member & { readonly tag: Tag };

type WithPayload<Member, Path> = Member extends Tagged
  ? Member & { readonly data: Narrowed<PayloadOf<Member>, Path> }
  : never;
