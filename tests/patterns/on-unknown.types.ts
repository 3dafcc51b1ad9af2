import { expectTypeOf } from "expect-type";
import { Err, Ok, type Option, type Result } from "iron-enum";
import { matchPattern } from "iron-enum/patterns";

declare const reply: Result<Option<string>, 404>;
declare const flag: boolean;

// It gets each value as `unknown`, and its result joins those of the arms.
expectTypeOf(
  matchPattern(reply, { Ok: () => 0, Err: () => null }, (...values) => values),
).toEqualTypeOf<number | null | [unknown]>();
expectTypeOf(
  matchPattern([reply, flag], { "Ok, _": () => 0, "Err, _": () => 1 }, (...values) => values),
).toEqualTypeOf<number | [unknown, unknown]>();
expectTypeOf(matchPattern(flag, { "true | false": () => 0 }, undefined)).toEqualTypeOf<number>();
expectTypeOf(
  matchPattern(flag, { "true | false": () => 0 }, () => {
    throw new Error();
  }),
).toEqualTypeOf<number>();

// The expected type reaches it, and is checked.
export const side: "left" | "right" = matchPattern(
  flag,
  { "true | false": () => "left" },
  () => "right",
);
export const checked = (): Result<"yes", "no" | "odd"> =>
  matchPattern(flag, { true: () => Ok("yes"), false: () => Err("no") }, () => Err("odd"));
// @ts-expect-error
export const wrong: number = matchPattern(flag, { "true | false": () => 0 }, () => "odd");

// @ts-expect-error: "Ok.None" is missing
matchPattern(reply, { "Ok.Some | Err": () => 0 }, () => 1);
// @ts-expect-error: `_` would leave it nothing
matchPattern(reply, { Ok: () => 0, _: () => 1 }, () => 2);
// @ts-expect-error: nothing is known of the value
matchPattern(flag, { "true | false": () => 0 }, (value: boolean) => value);

export function orElse<T>(option: Option<T>, fallback: T): T {
  return matchPattern(option, { Some: (x) => x, None: () => fallback }, () => fallback);
}

// An annotation says nothing about the subject.
expectTypeOf(matchPattern(flag, { "true | false": (x) => x }, (_: unknown) => 0)).toEqualTypeOf<
  boolean | number
>();
