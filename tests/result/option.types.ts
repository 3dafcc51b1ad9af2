import { expectTypeOf } from "expect-type";
import { None, Option, type Result, Some } from "iron-enum";
import { flag, option, result } from "./fixtures.js";

expectTypeOf(Some(1)).toEqualTypeOf<Option<number>>();
expectTypeOf(None()).toEqualTypeOf<Option<never>>();
expectTypeOf(None<Date>()).toEqualTypeOf<Option<Date>>();
export const fits: Option<"a" | "b">[] = [Some("a"), None()];
// @ts-expect-error: another type
export const misfit: Option<string> = Some(1);

const Port = Option<number>();
expectTypeOf([Port.Some(1), Port.None(), Port._.parse(null)]).toEqualTypeOf<Option<number>[]>();

if (option.isSome()) expectTypeOf(option.data).toBeNumber();
else expectTypeOf(option.data).toBeUndefined();
export function passOn(): Option<Date> {
  return option.isNone() ? option : Some(new Date(option.data));
}

const o = flag ? Some(1) : None();
const text = Some("a");
expectTypeOf(o.isSomeAnd((n) => n > 0) && o.isNoneOr((n) => n > 0)).toBeBoolean();
expectTypeOf([
  o.okOr("x"),
  o.ok_or("x"),
  o.okOrElse(() => "x"),
  o.ok_or_else(() => "x"),
]).toEqualTypeOf<Result<number, string>[]>();
expectTypeOf([o.unwrap(), o.expect(""), o.unwrap_or(0), o.unwrap_or_else(() => 0)]).toEqualTypeOf<
  number[]
>();
expectTypeOf(o.unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(o.unwrapOrElse(() => null)).toEqualTypeOf<number | null>();
expectTypeOf(o.toNullable()).toEqualTypeOf<number | null>();
expectTypeOf(o.toUndefined()).toEqualTypeOf<number | undefined>();
expectTypeOf([o, text].flatMap((each) => each.toArray())).toEqualTypeOf<(number | string)[]>();
expectTypeOf(o.map((n) => [n])).toEqualTypeOf<Option<number[]>>();
expectTypeOf(o.mapOr(null, (n) => [n])).toEqualTypeOf<number[] | null>();
expectTypeOf(
  o.mapOrElse(
    () => null,
    (n) => [n],
  ),
).toEqualTypeOf<number[] | null>();
expectTypeOf(o.inspect((n) => n.toFixed()).filter((n) => n > 0)).toEqualTypeOf<Option<number>>();
expectTypeOf(o.or(text).filter((x): x is string => x === "a")).toEqualTypeOf<Option<string>>();
expectTypeOf(o.and(text)).toEqualTypeOf<Option<string>>();
expectTypeOf(o.andThen((n) => (n > 1 ? text : n ? Some(n) : None()))).toEqualTypeOf<
  Option<string | number>
>();
expectTypeOf([o.or(text), o.orElse(() => text), o.xor(text)]).toEqualTypeOf<
  Option<number | string>[]
>();
expectTypeOf(o.zip(text)).toEqualTypeOf<Option<[number, string]>>();
expectTypeOf(o.zip(text).unzip()).toEqualTypeOf<[Option<number>, Option<string>]>();
expectTypeOf(Some(o).flatten()).toEqualTypeOf<Option<number>>();
expectTypeOf(Some(result).transpose()).toEqualTypeOf<Result<Option<number>, string>>();
expectTypeOf(o.match({ Some: (n) => n, None: () => null })).toEqualTypeOf<number | null>();
// @ts-expect-error: a missing arm
o.match({ Some: (n) => n });
// @ts-expect-error: not a pair
o.unzip();
// @ts-expect-error: not an option of an option
o.flatten();
// @ts-expect-error: not an option of a result
o.transpose();
// @ts-expect-error: the callback returns no option
o.andThen(() => result);

declare const anything: unknown;
if (Option.isOption(anything)) expectTypeOf(anything).toEqualTypeOf<Option<unknown>>();

declare const nullable: string | null | undefined;
expectTypeOf(Option.fromNullable(nullable)).toEqualTypeOf<Option<string>>();
expectTypeOf(Option.all([o, text])).toEqualTypeOf<Option<[number, string]>>();
expectTypeOf(Option.all({ o, text })).toEqualTypeOf<Option<{ o: number; text: string }>>();
// @ts-expect-error: a result
Option.all([result]);

expectTypeOf(
  Option.gen(function* () {
    return Some([yield* o.try()]);
  }),
).toEqualTypeOf<Option<number[]>>();
const mixed = function* () {
  return Some(yield* result.try());
};
// @ts-expect-error: a result's step
Option.gen(mixed);

export const wrap = <T>(given: Option<T>): Option<T[]> => given.map((value) => [value]);

// A bare None does not take its type from a constraint.
expectTypeOf([o.or(None()), o.xor(None()), o.orElse(() => None()), o.orElse(None)]).toEqualTypeOf<
  Option<number>[]
>();
expectTypeOf(o.andThen(() => None())).toEqualTypeOf<Option<never>>();
expectTypeOf(Option.all([o, None()])).toEqualTypeOf<Option<[number, never]>>();
expectTypeOf(
  Option.gen(function* () {
    return flag ? Some(1) : None();
  }),
).toEqualTypeOf<Option<number>>();

if (option.isSome()) expectTypeOf(option.value).toBeNumber();
// @ts-expect-error: not narrowed
option.value;
expectTypeOf(
  Option.gen({ option }, function* () {
    return Some([yield* this.option.try()]);
  }),
).toEqualTypeOf<Option<number[]>>();
