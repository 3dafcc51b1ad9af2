// Exhaustiveness. The first value is split into cases, as deep as the patterns go. For each
// case, the patterns that fit it must cover the other values. No product of cases is built.
import type { Tagged } from "../../enum/types/arms.js";
import type { Names } from "./literals.js";
import type { Matchable, PayloadOf } from "./steps.js";
import type { First, Others } from "./subject.js";
import type { Paths, Uninherited } from "./syntax.js";

/** The patterns that the patterns `Keys` lack, to cover values of the types `Types`. */
export type Missing<Types, Keys extends string> = Types extends readonly [infer T, ...infer Rest]
  ? Rest extends []
    ? "_" extends Paths<Keys>
      ? never
      : Uncovered<Cases<T, Paths<Keys>>, Paths<Keys>>[0]
    : MissingAfter<Cases<T, Heads<Keys>>, Heads<Keys>, ByHead<Keys>, Rest>[0]
  : "_";

/**
 * The cases of the first value that no pattern begins with, for the editor to offer. It stays
 * short where `Missing` can be vast. The empty path has the value split even if no other does.
 */
export type Unopened<Types, Keys extends string> =
  Others<Types> extends []
    ? Missing<[First<Types>], Keys | "">
    : `${Missing<[First<Types>], Heads<Keys> | "">}, ${Missing<Others<Types>, never>}`;

type Heads<Key> = Key extends `${infer Column},${string}` ? Paths<Column> : never;

type Tail<Key> = Key extends `${string},${infer Rest}` ? Rest : never;

/** The rest of each pattern, under each of the paths in its first column. */
type ByHead<Keys extends string> = { [Key in Keys as Heads<Key>]: Tail<Key> };

// A test of `keyof Tails` would work out each key again.
type Pluck<Tails, Head> = Head extends string
  ? Tails extends Record<Head, infer Rest extends string>
    ? Rest
    : never
  : never;

// These two answer in a tuple: of a type parameter's constraint, a bare `never` is not believed.
type MissingAfter<Case, Head, Tails, Rest> = Case extends string
  ? [`${Case}, ${Missing<Rest, Pluck<Tails, Head & Wider<Case>>>}`]
  : never;

type Uncovered<Case, Path> = Case extends string
  ? [[Wider<Case> & Path] extends [never] ? Uninherited<Case> : never]
  : never;

/** The paths that fit all of a case: itself, each beginning of it, and `_`. */
type Wider<Case, Before extends string = ""> = Case extends `${infer Step}.${infer Rest}`
  ? `${Before}${Step}` | Wider<Rest, `${Before}${Step}.`>
  : `${Before}${Case & string}` | "_";

/**
 * Splits `T` into paths, so that each of `Path` fits either all of one or none of it.
 * `Above` is the way to `T`: it is empty, or ends with a dot.
 */
type Cases<T, Path, Above extends string = ""> = [Path] extends ["_"]
  ? Written<Above, "_">
  : MemberCases<Matchable<T>, ByStep<Extract<Path, `${string}.${string}`>>, Above>;

type MemberCases<Member, Below, Above extends string> = Member extends Tagged
  ? VariantCases<Names<Member["tag"]>, PayloadOf<Member>, Below, Above>
  : Written<Above, Names<Member>>;

type VariantCases<Name, Data, Below, Above extends string> = Name extends "_"
  ? Written<Above, "_">
  : Cases<Data, Pluck<Below, Name>, `${Above}${Name & string}.`>;

/** The rest of each path, under its first step: `"Ok.Some"` gives `{ Ok: "Some" }`. */
type ByStep<Path> = {
  [P in Path as P extends `${infer Step}.${string}`
    ? Step
    : never]: P extends `${string}.${infer Rest}` ? Rest : never;
};

/** `"Ok._"` is written `"Ok"`. */
type Written<Above extends string, Name> = Name extends "_"
  ? Above extends `${infer Steps}.`
    ? Steps
    : "_"
  : `${Above}${Name & string}`;
