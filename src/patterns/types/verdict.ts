// A verdict on a pattern is `unknown` if it is sound, or else a `BadPattern`.
import type { Tagged } from "../../enum/types/arms.js";
import type { EnumMethods } from "../../enum/types/value.js";
import type { Candidates } from "./candidates.js";
import type { LiteralNamed, TextOf } from "./literals.js";
import type { Matchable, PayloadOf, Single } from "./steps.js";
import type { First, Others } from "./subject.js";
import type { Columns, Paths } from "./syntax.js";

/** No arm and no pattern fits this, so the compiler prints the message. */
export interface BadPattern<Message> {
  fault(): Message;
}

/** The verdict on the pattern `Text`, for values of the types `Types`. */
export type Verdict<Types, Text, Count = Types["length" & keyof Types]> = number extends Count
  ? BadPattern<"an array of unknown length takes no pattern: pass a tuple">
  : [Count] extends [Columns<Text>["length"]]
    ? ColumnsVerdict<Types, Text>
    : [Count] extends [1]
      ? Fault<First<Types>, Text, Miscount<"1 value", Text>>
      : BadPattern<Miscount<`${Count & number} values`, Text>>;

type Miscount<
  Values extends string,
  Text,
> = `expected ${Values}, but this pattern has ${Columns<Text>["length"]}`;

/** The `Message`, unless all of `Text` is a name in `T`, which a separator has torn apart. */
type Fault<T, Text, Message> =
  unknown extends Holds<T, Text>
    ? BadPattern<`a pattern cannot spell '${Text & string}': use matchBy, where '.' and ',' are part of a name`>
    : BadPattern<Message>;

type ColumnsVerdict<Types, Text> = Text extends `${infer Column},${infer Rest}`
  ? ColumnVerdict<First<Types>, Column> & ColumnsVerdict<Others<Types>, Rest>
  : ColumnVerdict<First<Types>, Text>;

type ColumnVerdict<T, Text, Sofar = unknown> = Text extends `${infer Path}|${infer Rest}`
  ? ColumnVerdict<T, Rest, Sofar & ColumnVerdict<T, Path>>
  : Sofar & (Paths<Text> extends "_" ? unknown : PathVerdict<T, Paths<Text>, "">);

// One member of `T` that has the path is enough. Each is asked in turn and answers in a tuple,
// since in that form the compiler will also ask the members of a type parameter's constraint.
type PathVerdict<T, Path, Above extends string> = Path extends `${infer Step}.${infer Rest}`
  ? Step extends "_"
    ? BadPattern<"'_' can only be the last step">
    :
        | AnyOf<Through<Candidates<Matchable<T>, Step>, Step, Rest, Above>>
        | Stray<T, Step, Above, Path>
  : AnyOf<Has<Candidates<Matchable<T>, Path>, Path>> | Stray<T, Path & string, Above, Path>;

/**
 * The union of the answers, some of which may wait for a type parameter. A plain index would need
 * both members of `A | null` to agree. So the first half reads the answers that are known, and the
 * second hides the union until the compiler turns to the constraint.
 */
export type AnyOf<Answers extends [unknown]> =
  | (Answers extends [infer Known] ? Known : never)
  | ([Answers] extends [unknown] ? Answers : never)[0];

type Through<Member, Step extends string, Rest, Above extends string> = Member extends Tagged
  ? Step extends TextOf<Member["tag"]>
    ? Single<PathVerdict<PayloadOf<Member>, Rest, Above extends "" ? Step : `${Above}.${Step}`>>
    : [never]
  : [
      unknown extends Has<Member, Step>[0]
        ? Fault<Member, `${Step}.${Rest & string}`, `'${Step}' is a literal, and has no payload`>
        : never,
    ];

/** `[unknown]` for each member that `Step` can name, and `[never]` for the others. */
type Has<Member, Step> = Member extends Tagged
  ? [Step extends TextOf<Member["tag"]> ? unknown : never]
  : Spells<Member, Step>;

/** `unknown` if `Step` can name some member of `T`, or else `never`. */
type Holds<T, Step> = Has<Candidates<Matchable<T>, Step>, Step>[0];

/** Like `Has`, for literals alone. A boolean that is narrowed may keep both arms. */
export type Spells<Member, Step> = Member extends unknown
  ? [
      [LiteralNamed<Member extends boolean ? boolean : Member, Step>] extends [never]
        ? never
        : unknown,
    ]
  : never;

/** The variants that narrowing may have taken from a live value. They may keep their arms. */
type RuledOut<Member> = Member extends EnumMethods<infer V> ? keyof V : never;

// Nothing is known of the payload `never`, so no step into it is wrong.
type Stray<T, Step extends string, Above extends string, Path> =
  unknown extends Holds<T, Step>
    ? never
    : [T] extends [never]
      ? unknown
      : Step extends RuledOut<T>
        ? unknown
        : Fault<T, Path, `'${Step}' is not a variant or literal of ${Place<Above>}`>;

type Place<Above extends string> = Above extends "" ? "this value" : `the payload of '${Above}'`;
