// The arms of `matchBy`.
import type { Arm, Demanded, EarlyArms, Offered, SureFallback } from "./arm.js";
import type { Candidates } from "./candidates.js";
import type { LiteralNamed, Names, NonFinite } from "./literals.js";
import type { Matchable } from "./steps.js";
import type { KeyText, NamesIn, Uninherited } from "./syntax.js";
import type { AnyOf, BadPattern, Spells } from "./verdict.js";

/** What arms with the keys `Given` must look like to match a `T` by its property `Key`. */
export type ArmsBy<T, Key, Given extends PropertyKey, R> = [Given] extends [never]
  ? EarlyArms<Unnamed<T, Key, never>[0], R>
  : {
      [Text in Given]: Arm<[value: Argument<T, Key, Text, Given>], R, Given> &
        NamesVerdict<T, Key, KeyText<Text>>;
    } & ("_" extends NamesIn<Given>
      ? Offered<Unnamed<T, Key, NamesIn<Given>>[0] | Given> & SureFallback<Given>
      : Demanded<Unnamed<T, Key, NamesIn<Given>>[0] | Given> & Offered<Given>);

/** The twin of `PatternKeys`. The index keeps the compiler from inferring `T` from an arm. */
export type KeysBy<T, Key, Given extends PropertyKey> = [Given] extends [unknown]
  ? NonNullable<unknown>
  : {
      [Text in Given]: (
        value: [Argument<T, Key, Text, Given>][Text extends unknown ? 0 : never],
      ) => unknown;
    };

/** What tells a member apart. `null` and `undefined` are their own tags. */
type TagOf<Member, Key> = Member extends null | undefined ? Member : Member[Key & keyof Member];

type Argument<T, Key, Text, Given> = Text extends "_"
  ? Without<T, Key, NamesIn<Exclude<Given, "_">>>
  : With<T, Key, NamesIn<Text>>;

// These two answer in a tuple, as `Uncovered` does.
type Unnamed<T, Key, Given> = T extends unknown
  ? [Besides<Names<TagOf<T, Key>, "|">, Given>[0]]
  : never;

type Besides<Name, Given> = Name extends string
  ? [Name extends Given ? never : Uninherited<Name>]
  : never;

type NamesVerdict<T, Key, Text, Sofar = unknown> = Text extends `${infer First}|${infer Rest}`
  ? NamesVerdict<T, Key, Rest, Sofar & NamesVerdict<T, Key, First>>
  : Sofar & NameVerdict<T, Key, NamesIn<Text>>;

type NameVerdict<T, Key, Name extends string> = Name extends "_"
  ? unknown
  :
      | AnyOf<Spells<Candidates<Matchable<TagOf<T, Key>>, Name>, Name>>
      | BadPattern<`'${Name}' is not a value of '${KeyText<Key>}'`>;

type With<T, Key, Name> = "_" extends Name
  ? T
  : Named<Name extends unknown ? Candidates<T, Name, Key> : never, Key, Name>;

type Named<T, Key, Name> = T extends unknown
  ? Having<T, Key, LiteralNamed<Matchable<TagOf<T, Key>>, Name>>
  : never;

type Without<T, Key, Name> = T extends unknown ? Having<T, Key, Other<TagOf<T, Key>, Name>> : never;

// An arm for `NaN` gets a `number`, yet leaves the other numbers.
type Other<Tag, Name> = Tag extends number
  ? Exclude<Tag, LiteralNamed<Tag, Exclude<Name, NonFinite>>>
  : Exclude<Tag, LiteralNamed<Tag, Name>>;

/** The member `T`, where its tag is known to be among `Tag`. */
type Having<T, Key, Tag> = [Tag] extends [never]
  ? never
  : TagOf<T, Key> extends Tag
    ? T
    : T & { [K in Key & PropertyKey]: Tag };
