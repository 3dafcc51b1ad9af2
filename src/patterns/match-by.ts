import { show } from "../enum/show.js";
import type { MatchResult } from "../enum/types/arms.js";
import type { ExactTags } from "../enum/types/value.js";
import type { Arm, Demanded, EarlyArms, Offered } from "./arms.js";
import { type LooseArms, textOf } from "./fit.js";
import { cached, split } from "./parse.js";
import { shared } from "./plan.js";
import type { LiteralNamed, Matchable, Names } from "./steps.js";
import type { Alternatives, KeyText } from "./syntax.js";
import type { BadPattern, Spells } from "./verdict.js";

/** What arms with the keys `Given` must look like to match a `T` by its property `Key`. */
type ArmsBy<T, Key extends keyof T, Given extends PropertyKey, R> = [Given] extends [never]
  ? EarlyArms<Unnamed<T, Key, never>[0], R>
  : {
      [Text in Given]: Arm<[value: Argument<T, Key, Text, Given>], R, Given> &
        NamesVerdict<T[Key], Key, KeyText<Text>>;
    } & ("_" extends Named<Given>
      ? Offered<Unnamed<T, Key, Named<Given>>[0] | Given> & Demanded<"_" & Given>
      : Demanded<Unnamed<T, Key, Named<Given>>[0] | Given>);

/** The twin of `PatternKeys`. The index keeps the compiler from inferring `T` from an arm. */
type KeysBy<T, Key extends keyof T, Given extends PropertyKey> = [Given] extends [unknown]
  ? NonNullable<unknown>
  : {
      [Text in Given]: (
        value: [Argument<T, Key, Text, Given>][Text extends unknown ? 0 : never],
      ) => unknown;
    };

type Argument<T, Key extends keyof T, Text, Given> = Text extends "_"
  ? Without<T, Key, Named<Exclude<Given, "_">>>
  : With<T, Key, Named<Text>>;

type Named<Text> = Alternatives<KeyText<Text>> & string;

// These two answer in a tuple, as `Uncovered` does.
type Unnamed<T, Key extends keyof T, Given> = T extends unknown
  ? [Besides<Names<T[Key], "|">, Given>[0]]
  : never;

type Besides<Name, Given> = Name extends string ? [Exclude<Name, Given>] : never;

type NamesVerdict<Tag, Key, Text, Sofar = unknown> = Text extends `${infer First}|${infer Rest}`
  ? NamesVerdict<Tag, Key, Rest, Sofar & NamesVerdict<Tag, Key, First>>
  : Sofar & NameVerdict<Tag, Key, Named<Text>>;

type NameVerdict<Tag, Key, Name extends string> = Name extends "_"
  ? unknown
  : Spells<Matchable<Tag>, Name>[0] | BadPattern<`'${Name}' is not a value of '${KeyText<Key>}'`>;

type With<T, Key extends keyof T, Name> = "_" extends Name
  ? T
  : T extends unknown
    ? Having<T, Key, LiteralNamed<Matchable<T[Key]>, Name>>
    : never;

type Without<T, Key extends keyof T, Name> = T extends unknown
  ? Having<T, Key, Exclude<T[Key], LiteralNamed<T[Key], Name>>>
  : never;

/** The member `T`, where its tag is known to be among `Tag`. */
type Having<T, Key extends keyof T, Tag> = [Tag] extends [never]
  ? never
  : T[Key] extends Tag
    ? T
    : T & { [K in Key]: Tag };

const namesOf = /* @__PURE__ */ cached((text) => split(text, "|").map(shared));

/**
 * Matches any union of objects by the property `key`, and passes the narrowed object to the first
 * arm that names it. An arm's key may hold `|` and `_`. A `.` or `,` is part of the name.
 *
 * @throws If the value is no object, or no arm fits.
 * @example
 * ```ts
 * type Action = { type: "add" | "insert"; item: string } | { type: "clear" };
 * const itemOf = (action: Action) =>
 *   matchBy(action, "type", { "add | insert": (a) => a.item, clear: () => null });
 * itemOf({ type: "insert", item: "tea" }); // => "tea"
 * ```
 */
export function matchBy<
  T extends object,
  Key extends keyof T,
  Given extends PropertyKey = never,
  R = unknown,
  Expected = ArmsBy<T, Key, Given, R>,
  H extends Expected = Expected,
>(value: T, key: Key & ExactTags<[Key]>, arms: H & KeysBy<T, Key, Given>): MatchResult<H, R>;
export function matchBy(
  value: Record<PropertyKey, unknown>,
  key: PropertyKey,
  arms: LooseArms,
): unknown {
  if (Object(value) !== value) throw new Error(`matchBy expected an object, got ${show(value)}`);
  const tag = value[key];
  const own = textOf(tag);
  for (const text of Object.keys(arms)) {
    const arm = arms[text];
    if (text === "_" || !arm) continue;
    for (const name of namesOf(text)) if (name === own || name === "_") return arm(value);
  }
  const fallback = arms._;
  if (fallback) return fallback(value);
  throw new Error(`No arm for the ${show(key)} ${show(tag)} in ${show(value)}`);
}
