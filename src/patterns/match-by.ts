import type { ArmKeys, Hint, MatchResult } from "../enum/arms.js";
import { show } from "../enum/show.js";
import type { AnyArms } from "./arms.js";
import { type LooseArms, noArm, textOf } from "./fit.js";
import { cached, split } from "./parse.js";
import type { Names, Spelt } from "./steps.js";
import type { Alternatives, KeyText } from "./syntax.js";

/** What arms with the keys `Given` must look like to match a `T` by its property `Key`. */
export type ArmsBy<T, Key extends keyof T, Given extends PropertyKey, R> = ([Given] extends [never]
  ? AnyArms<R>
  : unknown) & {
  [Text in Given]: Text extends "_"
    ? (rest: Without<T, Key, Named<Exclude<Given, "_">>>) => Hint<R>
    : [Stray<T[Key], Named<Text>>] extends [never]
      ? (value: With<T, Key, Named<Text>>) => Hint<R>
      : `'${Stray<T[Key], Named<Text>>}' is not a value of '${KeyText<Key>}'`;
} & ("_" extends Named<Given>
    ? unknown
    : { [Name in Exclude<Names<T[Key], "|">, Named<Given>>]: unknown });

type Named<Text> = Alternatives<KeyText<Text>> & string;

type Stray<Tag, Name extends string> = Name extends "_"
  ? never
  : [Spelt<Tag, Name>] extends [never]
    ? Name
    : never;

type With<T, Key extends keyof T, Name> = "_" extends Name
  ? T
  : T extends unknown
    ? Having<T, Key, Spelt<T[Key], Name>>
    : never;

type Without<T, Key extends keyof T, Name> = T extends unknown
  ? Having<T, Key, Exclude<T[Key], Spelt<T[Key], Name>>>
  : never;

/** The member `T`, where its tag is known to be among `Tag`. */
type Having<T, Key extends keyof T, Tag> = [Tag] extends [never]
  ? never
  : T[Key] extends Tag
    ? T
    : T & { [K in Key]: Tag };

const namesOf = /* @__PURE__ */ cached((text) => split(text, "|"));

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
>(value: T, key: Key, arms: H & ArmKeys<Given>): MatchResult<H, R>;
export function matchBy(
  value: Record<PropertyKey, unknown>,
  key: PropertyKey,
  arms: LooseArms,
): unknown {
  if (Object(value) !== value) throw new Error(`matchBy expected an object, got ${show(value)}`);
  const tag = textOf(value[key]);
  for (const text of Object.keys(arms)) {
    const arm =
      text !== "_" && namesOf(text).some((name) => name === tag || name === "_") && arms[text];
    if (arm) return arm(value);
  }
  const fallback = arms._;
  return fallback ? fallback(value) : noArm(value);
}
