import { expectTypeOf } from "expect-type";
import {
  AsyncResult,
  type EnumOf,
  Err,
  None,
  Ok,
  type Option,
  Result,
  Some,
  type VariantOf,
} from "iron-enum";
import { type Fault, type Faults, faulty, flag, other, result } from "./fixtures.js";

expectTypeOf(Ok(1)).toEqualTypeOf<Result<number, never>>();
expectTypeOf(Ok()).toEqualTypeOf<Result<undefined, never>>();
expectTypeOf(Err("x")).toEqualTypeOf<Result<never, string>>();
expectTypeOf([1].map(Ok)).toEqualTypeOf<Result<number, never>[]>();
expectTypeOf(Promise.resolve(1).then(Ok)).toEqualTypeOf<Promise<Result<number, never>>>();
expectTypeOf(Ok(flag ? 1 : undefined)).toEqualTypeOf<Result<number | undefined, never>>();
expectTypeOf(Ok<string | null>(null)).toEqualTypeOf<Result<string | null, never>>();
export const literal: Result<"a" | "b", never> = Ok("a");
// @ts-expect-error: a number is expected
export const empty: Result<number, string> = Ok();
export const fits: Result<void, "a" | "b">[] = [Ok(), Err("a")];
export const asEnum: EnumOf<{ Ok: number; Err: string }> = result;
// @ts-expect-error: another success type
export const misfit: Result<string, string> = Ok(1);

// No payload.
declare const done: Promise<void>;
declare const saved: Result<void, void>;
expectTypeOf(Err()).toEqualTypeOf<Result<never, undefined>>();
expectTypeOf(["x"].map(Err)).toEqualTypeOf<Result<never, string>[]>();
export const applied = [Ok.apply(null, [1]), Ok.apply(null, []), Err.apply(null, ["x"])];
expectTypeOf(AsyncResult.ok.apply(null, [1])).toEqualTypeOf<AsyncResult<unknown, never>>();
expectTypeOf(Ok(...([1] as unknown[]))).toEqualTypeOf<Result<unknown, never>>();
declare const numbers: number[];
expectTypeOf(Ok<unknown>(...numbers)).toEqualTypeOf<Result<unknown, never>>();
expectTypeOf(Ok(...numbers)).toEqualTypeOf<Result<number | undefined, never>>();
// @ts-expect-error the array may be empty
Ok<number>(...numbers);
export const listed: Parameters<typeof Ok> = numbers;
export const forwarded = [
  (...args: Parameters<typeof Ok>) => Ok(...args),
  (...args: Parameters<typeof Err>) => Err(...args),
  (...args: Parameters<typeof AsyncResult.ok>) => AsyncResult.ok(...args),
];
export const passedOn: Result<void, void> = saved.andThen(Ok).orElse(Err);
export const settled: Promise<Result<void, void>> = done.then(Ok, () => done.then(Err));
export const failed: Result<number, void> = Err();
export const absent = <T>(): Result<T | undefined, never> => Ok<T | undefined>();
// @ts-expect-error: a string is expected
export const unexplained: Result<number, string> = Err();
// @ts-expect-error: a string is expected
Err<string>();
export let reassigned = Err("a");
reassigned = Err("b");

declare const anything: unknown;
declare const orText: Result<number, string> | string;
if (Result.isResult(anything)) expectTypeOf(anything).toEqualTypeOf<Result<unknown, unknown>>();
if (Result.isResult(orText)) expectTypeOf(orText).toEqualTypeOf<Result<number, string>>();
else expectTypeOf(orText).toBeString();

const Parsed = Result<number, string>();
expectTypeOf([Parsed.Ok(1), Parsed.Err(""), Parsed._.parse(null)]).toEqualTypeOf<
  Result<number, string>[]
>();
expectTypeOf<typeof Parsed._.typeOf>().toEqualTypeOf<Result<number, string>>();
// @ts-expect-error: another success type
Parsed.Ok("1");

// Narrowing.
if (result.isOk()) expectTypeOf(result.data).toBeNumber();
else expectTypeOf(result.data).toBeString();
export function passOn(): Result<Date, string> {
  if (result.isErr()) return result;
  return Ok(new Date(result.data));
}

// Every method, on an unannotated union.
const r = flag ? Ok(1) : Err("x");
expectTypeOf(r.isOkAnd((n) => n > 0) && r.isErrAnd((e) => e.length > 0)).toBeBoolean();
expectTypeOf(r.ok()).toEqualTypeOf<Option<number>>();
expectTypeOf(r.err()).toEqualTypeOf<Option<string>>();
expectTypeOf([r.unwrap(), r.expect(""), r.unwrapOr(0), r.unwrap_or(0)]).toEqualTypeOf<number[]>();
expectTypeOf([r.unwrapErr(), r.expectErr("")]).toEqualTypeOf<string[]>();
expectTypeOf(r.unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(Ok(["a"]).unwrapOr([])).toEqualTypeOf<string[]>();
expectTypeOf(r.unwrapOrElse((e) => e.length)).toBeNumber();
expectTypeOf(r.unwrap_or_else((e) => [e])).toEqualTypeOf<number | string[]>();
expectTypeOf(r.map((n) => [n])).toEqualTypeOf<Result<number[], string>>();
expectTypeOf(r.mapErr((e) => [e])).toEqualTypeOf<Result<number, string[]>>();
expectTypeOf(r.mapOr(null, (n) => [n])).toEqualTypeOf<number[] | null>();
expectTypeOf(
  r.mapOrElse(
    (e) => e,
    (n) => n,
  ),
).toEqualTypeOf<string | number>();
expectTypeOf(r.inspect((n) => n.toFixed()).inspectErr((e) => e.length)).toEqualTypeOf<
  Result<number, string>
>();
expectTypeOf(r.and(other)).toEqualTypeOf<Result<Date, string | Error>>();
expectTypeOf(r.andThen(() => other)).toEqualTypeOf<Result<Date, string | Error>>();
expectTypeOf(r.or(other)).toEqualTypeOf<Result<number | Date, Error>>();
expectTypeOf(r.orElse((e) => Ok(e))).toEqualTypeOf<Result<number | string, never>>();
expectTypeOf(r.map(() => other).flatten()).toEqualTypeOf<Result<Date, string | Error>>();
expectTypeOf(r.map((n) => (flag ? Some(n) : None())).transpose()).toEqualTypeOf<
  Option<Result<number, string>>
>();
expectTypeOf(r.match({ Ok: (n) => n, Err: (e) => [e] })).toEqualTypeOf<number | string[]>();
expectTypeOf(r.if("Ok", (n) => n)).toEqualTypeOf<number | false>();
expectTypeOf(r.as("Err").data).toBeString();
// @ts-expect-error: a missing arm, even on a plain Ok
Ok(1).match({ Ok: (n) => n });
// @ts-expect-error: the callback returns no result
r.andThen((n) => n);
// @ts-expect-error: the callback is async
r.andThen(async (n) => Ok(n));
// @ts-expect-error: not a result of a result
r.flatten();
// @ts-expect-error: not a result of an option
r.transpose();

// Three different errors.
const three = result.andThen((n) => {
  if (n < 0) return Err({ negative: n });
  if (n > 9) return Err(new Date());
  return n ? Ok(`${n}`) : Err(null);
});
expectTypeOf(three).toEqualTypeOf<Result<string, string | { negative: number } | Date | null>>();

// recover.
const recovered = faulty.recover("Missing", ({ id }) => (id ? Ok([id]) : Err("none")));
expectTypeOf(recovered).toEqualTypeOf<
  Result<number | number[], VariantOf<Faults, "Denied" | "Slow"> | string>
>();
faulty
  .recover("Missing", () => Ok(0))
  .mapErr((left) => left.match({ Denied: () => 0, Slow: (ms) => ms }));
expectTypeOf(result.and(faulty).recover("Slow", Ok).unwrapErr()).toEqualTypeOf<
  string | VariantOf<Faults, "Missing" | "Denied">
>();
// @ts-expect-error: no such variant
faulty.recover("Lost", () => Ok(0));

// Generic functions.
export function pairUp<T, E>(first: Result<T, E>, second: Result<T, E>): Result<T[], E> {
  return first.andThen((a) => second.map((b) => [a, b]));
}
export function orDefault<T, E>(given: Result<T, E>, fallback: T): T {
  return flag
    ? given.unwrapOr(fallback)
    : given.match({ Ok: (value) => value, Err: () => fallback });
}
export function sequence<T, E>(results: Result<T, E>[]): Result<T[], E> {
  return Result.all(results);
}
export function twice<T, E>(given: Result<T, E>): Result<T[], E> {
  return Result.gen(function* () {
    return Ok([yield* given.try(), yield* given.try()]);
  });
}
expectTypeOf(pairUp(r, r)).toEqualTypeOf<Result<number[], string>>();

// Collections.
const seven = Result.all([result, other, Ok(true), Ok([1]), faulty, Ok(null), r]);
expectTypeOf(seven).toEqualTypeOf<
  Result<[number, Date, boolean, number[], number, null, number], string | Error | Fault>
>();
declare const list: readonly Result<number, string>[];
declare const record: Record<string, Result<number, string>>;
interface Fields {
  readonly a: Result<number, string>;
}
declare const fields: Fields;
expectTypeOf(Result.all(list)).toEqualTypeOf<Result<number[], string>>();
expectTypeOf(Result.all(record)).toEqualTypeOf<Result<{ [key: string]: number }, string>>();
expectTypeOf(Result.all(fields)).toEqualTypeOf<Result<{ a: number }, string>>();
expectTypeOf(Result.all({ a: result, b: other })).toEqualTypeOf<
  Result<{ a: number; b: Date }, string | Error>
>();
expectTypeOf(Result.all([])).toEqualTypeOf<Result<[], never>>();
expectTypeOf(Result.validate([result, other])).toEqualTypeOf<
  Result<[number, Date], (string | Error)[]>
>();
expectTypeOf(Result.any([result, other])).toEqualTypeOf<
  Result<number | Date, (string | Error)[]>
>();
expectTypeOf(Result.partition(list)).toEqualTypeOf<[number[], string[]]>();
// @ts-expect-error: an item that is no result
Result.all([result, 1]);

// gen.
const block = Result.gen(function* () {
  const n = yield* result.try();
  const date = yield* other.try();
  expectTypeOf([n, date] as const).toEqualTypeOf<readonly [number, Date]>();
  return n ? Ok(date) : Err(null);
});
expectTypeOf(block).toEqualTypeOf<Result<Date, string | Error | null>>();
expectTypeOf(
  Result.gen(function* () {
    return Ok(1);
  }),
).toEqualTypeOf<Result<number, never>>();
const noOk = function* () {
  return yield* result.try();
};
// @ts-expect-error: no final Ok
Result.gen(noOk);
const noStar = function* () {
  yield result.try();
  return Ok();
};
// @ts-expect-error: yield without a star
Result.gen(noStar);
const mixed = function* () {
  return Ok(yield* Some(1).try());
};
// @ts-expect-error: an option's step
Result.gen(mixed);
export function* noTry() {
  // @ts-expect-error: results are not iterable
  yield* result;
}

// A bare Ok does not take its type from a constraint.
expectTypeOf([r.and(Ok()), r.andThen(() => Ok())]).toEqualTypeOf<Result<undefined, string>[]>();
expectTypeOf(Result.all([Ok(), Ok(1)])).toEqualTypeOf<Result<[undefined, number], never>>();
expectTypeOf(
  Result.gen(function* () {
    return Ok();
  }),
).toEqualTypeOf<Result<undefined, never>>();

// value, error, andThrough and this in a block.
if (result.isOk()) expectTypeOf(result.value).toBeNumber();
else expectTypeOf(result.error).toBeString();
// @ts-expect-error: not narrowed
result.value;
// @ts-expect-error: not narrowed
result.error;
expectTypeOf(r.andThrough(() => other)).toEqualTypeOf<Result<number, string | Error>>();
// @ts-expect-error: the callback returns no result
r.andThrough(() => {});
export class Counter {
  private readonly step = result;
  next(): Result<number, string> {
    return Result.gen(this, function* () {
      return Ok(yield* this.step.try());
    });
  }
}
