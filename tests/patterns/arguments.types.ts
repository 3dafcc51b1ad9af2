// An argument's type holds all that the arm can be given.
import { expectTypeOf } from "expect-type";
import type { Option, Result } from "iron-enum";
import { matchBy, matches, matchPattern } from "iron-enum/patterns";

declare function make<T>(): T;
declare function stop(): never;
type Id = string & { readonly brand: "Id" };

// A literal that has the text of a tag, or of another literal.
expectTypeOf(
  matchPattern(make<Result<1, Id | Option<number>>>(), { "Err.Some": (x) => x, _: stop }),
).toEqualTypeOf<number | (Id & "Some")>();
expectTypeOf(
  matchPattern(make<Option<string | null>>(), { "Some.null": (x) => x, _: stop }),
).toEqualTypeOf<null | "null">();
expectTypeOf(matchPattern(make<Id | null>(), { null: (x) => x, _: stop })).toEqualTypeOf<
  null | (Id & "null")
>();
expectTypeOf(
  matchPattern(make<string | number | bigint>(), { 1: (x) => x, _: stop }),
).toEqualTypeOf<"1" | 1 | 1n>();
export function nullIn<T>(option: Option<T | null>): null {
  // @ts-expect-error: a `T` may be the string "null"
  return matchPattern(option, { "Some.null": (x) => x, _: () => null });
}

// Numbers that have no literal type.
expectTypeOf(matchPattern(make<number | "NaN">(), { NaN: (x) => x, _: stop })).toEqualTypeOf<
  number | "NaN"
>();
expectTypeOf(
  matchPattern(make<number>(), { Infinity: (x) => x, "-Infinity": (x) => x, _: stop }),
).toEqualTypeOf<number>();
expectTypeOf(matchPattern(make<1 | "NaN">(), { NaN: (x) => x, 1: stop })).toEqualTypeOf<"NaN">();
// @ts-expect-error: it covers no other number
matchPattern(make<number>(), { NaN: () => 0 });
matchBy(make<{ n: number | "NaN" }>(), "n", {
  NaN: ({ n }) => expectTypeOf(n).toEqualTypeOf<number | "NaN">(),
  _: ({ n }) => expectTypeOf(n).toEqualTypeOf<number>(),
});
{
  const size = make<number | "NaN">();
  if (matches(size, "NaN")) expectTypeOf(size).exclude<number>().toEqualTypeOf<"NaN">();
  else expectTypeOf(size).toEqualTypeOf<number>();
  const found = make<Option<number>>();
  if (!matches(found, "Some.Infinity")) expectTypeOf(found.tag).toEqualTypeOf<"Some" | "None">();
}

// Types that are wide enough to hold a literal or a variant.
expectTypeOf(matchPattern(make<object | Option<1>>(), { Some: (x) => x, _: stop })).toBeUnknown();
expectTypeOf(
  matchPattern(make<Record<string, string> | Option<1>>(), { Some: (x) => x, _: stop }),
).toEqualTypeOf<string | 1>();
expectTypeOf(
  matchPattern(make<{ tag?: "Some"; data: 2 } | Option<1>>(), { Some: (x) => x, _: stop }),
).toEqualTypeOf<1 | 2>();
expectTypeOf(
  matchPattern(make<{ tag: Id; data: 2 } | Option<1>>(), { Some: (x) => x, _: stop }),
).toEqualTypeOf<1 | 2>();
expectTypeOf(
  matchPattern(make<Iterable<string> | Option<1>>(), { Some: (x) => x, _: stop }),
).toEqualTypeOf<1 | "Some">();
expectTypeOf(
  matchPattern(make<Option<string | void>>(), { "Some.undefined": (x) => x, _: stop }),
).toEqualTypeOf<undefined | "undefined">();
expectTypeOf(
  matchPattern(make<Error | Option<1>>(), { Some: (x) => x, _: stop }),
).toEqualTypeOf<1>();

// The bare `_` of one subject loses `null` and `undefined` where they have arms, and nothing else.
{
  const maybe = make<Option<1> | "a" | null | undefined>();
  expectTypeOf(matchPattern(maybe, { null: stop, _: (x) => x })).toEqualTypeOf<
    Option<1> | "a" | undefined
  >();
  expectTypeOf(matchPattern(maybe, { _: (x) => x, undefined: stop })).toEqualTypeOf<
    Option<1> | "a" | null
  >();
  expectTypeOf(
    matchPattern(maybe, { "Some | a | undefined | null._": stop, _: (x) => x }),
  ).toEqualTypeOf<Option<1> | "a">();
  expectTypeOf(matchPattern(make<string | null>(), { null: stop, _: (x) => x })).toBeString();
  expectTypeOf(
    matchPattern(make<Option<null> | null>(), { "Some.null": stop, _: (x) => x }),
  ).toEqualTypeOf<Option<null> | null>();
  expectTypeOf(matchPattern([maybe, 1], { "null, 1": stop, _: (x) => x })).toEqualTypeOf<
    typeof maybe
  >();
  const wrap = <T>(value: T): T[] => [value];
  expectTypeOf(matchPattern(make<1 | null>(), { null: stop, _: wrap })).toEqualTypeOf<1[]>();
}
export function orElse<T>(value: T | null | undefined, fallback: T): T {
  return matchPattern(value, { "null | undefined": () => fallback, _: (x) => x });
}
export function nameOf<T extends { name: string } | null>(value: T): string {
  return matchPattern(value, { null: () => "", _: (x) => x.name });
}
