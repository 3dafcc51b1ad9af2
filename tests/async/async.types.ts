import { expectTypeOf } from "expect-type";
import {
  AsyncResult,
  Err,
  Ok,
  type Option,
  type Result,
  Try,
  TryInto,
  type VariantOf,
} from "iron-enum";
import { type Faults, faulty, option, other, result } from "../result/fixtures.js";

// Try.
expectTypeOf(Try.sync(() => 1)).toEqualTypeOf<Result<number, unknown>>();
expectTypeOf(Try.sync(() => 1, String)).toEqualTypeOf<Result<number, string>>();
expectTypeOf(Try.async(async () => 1)).toEqualTypeOf<Promise<Result<number, unknown>>>();
expectTypeOf(
  Try.async(
    () => 1,
    async (thrown) => [thrown],
  ),
).toEqualTypeOf<Promise<Result<number, unknown[]>>>();
// @ts-expect-error: only mapError can vouch for the error type
export const claimed: Result<number, Error> = Try.sync(() => 1);

declare function format(this: Date, width: number, fill?: string): string;
const safeFormat = TryInto.sync(format, String);
expectTypeOf(safeFormat).toEqualTypeOf<
  (this: Date, width: number, fill?: string) => Result<string, string>
>();
expectTypeOf(TryInto.sync((n: number) => [n])(1)).toEqualTypeOf<Result<number[], unknown>>();
expectTypeOf(TryInto.async(async (n: number) => [n])(1)).toEqualTypeOf<
  Promise<Result<number[], unknown>>
>();
expectTypeOf(TryInto.async(format, String)).returns.toEqualTypeOf<
  Promise<Result<string, string>>
>();
// @ts-expect-error: no `this`
safeFormat(1);

// AsyncResult.
const a = AsyncResult.from(Promise.resolve(result));
expectTypeOf(a).toEqualTypeOf<AsyncResult<number, string>>();
expectTypeOf<Awaited<typeof a>>().toEqualTypeOf<Result<number, string>>();
expectTypeOf([AsyncResult.from(result), AsyncResult.from(a)]).toEqualTypeOf<(typeof a)[]>();
expectTypeOf(AsyncResult.try(async () => 1)).toEqualTypeOf<AsyncResult<number, unknown>>();
expectTypeOf(AsyncResult.try(async () => 1, String)).toEqualTypeOf<typeof a>();
export const wider: AsyncResult<number | null, unknown> = a;
export const returned = async (): Promise<Result<number, string>> => a;
// @ts-expect-error: a narrower value
export const narrower: AsyncResult<1, string> = a;
// @ts-expect-error: a promise of no result
AsyncResult.from(Promise.resolve(1));

expectTypeOf(a.map(async (n) => [n])).toEqualTypeOf<AsyncResult<number[], string>>();
expectTypeOf(a.mapErr(async (e) => [e])).toEqualTypeOf<AsyncResult<number, string[]>>();
expectTypeOf(a.inspect(async (n) => n.toFixed()).inspectErr((e) => e.length)).toEqualTypeOf<
  typeof a
>();
expectTypeOf([
  a.and(other),
  a.andThen(() => other),
  a.andThen(async () => other),
  a.andThen(() => AsyncResult.from(other)),
  a.map(() => other).flatten(),
]).toEqualTypeOf<AsyncResult<Date, string | Error>[]>();
expectTypeOf([a.or(Promise.resolve(other)), a.orElse(async () => other)]).toEqualTypeOf<
  AsyncResult<number | Date, Error>[]
>();
const three = a.andThen(async (n) =>
  n > 2 ? Err(n) : n > 1 ? Err(null) : n ? Err([n]) : Ok(true),
);
expectTypeOf(three).toEqualTypeOf<AsyncResult<boolean, string | number | null | number[]>>();
expectTypeOf(AsyncResult.from(faulty).recover("Slow", async (ms) => Ok(ms))).toEqualTypeOf<
  AsyncResult<number, VariantOf<Faults, "Missing" | "Denied">>
>();
expectTypeOf(a.map(() => option).transpose()).toEqualTypeOf<
  Promise<Option<Result<number, string>>>
>();
expectTypeOf(a.ok()).toEqualTypeOf<Promise<Option<number>>>();
expectTypeOf(a.err()).toEqualTypeOf<Promise<Option<string>>>();
expectTypeOf([
  a.unwrap(),
  a.expect(""),
  a.unwrap_or(0),
  a.unwrap_or_else(async () => 0),
]).toEqualTypeOf<Promise<number>[]>();
expectTypeOf([a.unwrapErr(), a.expectErr("")]).toEqualTypeOf<Promise<string>[]>();
expectTypeOf([
  a.unwrapOr(null),
  a.unwrapOrElse(async () => null),
  a.mapOr(null, async (n) => n),
  a.mapOrElse(
    () => null,
    async (n) => n,
  ),
  a.match({ Ok: async (n) => n, Err: () => null }),
]).toEqualTypeOf<Promise<number | null>[]>();
// @ts-expect-error: a missing arm
a.match({ Ok: (n) => n });
// @ts-expect-error: the callback returns no result
a.andThen(async (n) => n);
// @ts-expect-error: not a result of a result
a.flatten();

expectTypeOf(AsyncResult.all([a, other, Promise.resolve(Ok(true))])).toEqualTypeOf<
  AsyncResult<[number, Date, boolean], string | Error>
>();
expectTypeOf(AsyncResult.all({ a, other })).toEqualTypeOf<
  AsyncResult<{ a: number; other: Date }, string | Error>
>();

expectTypeOf(AsyncResult.all([Ok(), Promise.resolve(Ok())])).toEqualTypeOf<
  AsyncResult<[undefined, undefined], never>
>();

const block = AsyncResult.gen(async function* () {
  const n = yield* a.try();
  const date = yield* other.try();
  return n ? Ok([n, date] as const) : Err(null);
});
expectTypeOf(block).toEqualTypeOf<AsyncResult<readonly [number, Date], string | Error | null>>();
const noOk = async function* () {
  return yield* a.try();
};
// @ts-expect-error: no final Ok
AsyncResult.gen(noOk);

export const retry = <T, E>(attempt: () => AsyncResult<T, E>): AsyncResult<T, E> =>
  attempt().orElse(attempt);

// ok and err.
expectTypeOf(AsyncResult.ok(1)).toEqualTypeOf<AsyncResult<number, never>>();
expectTypeOf(AsyncResult.ok()).toEqualTypeOf<AsyncResult<undefined, never>>();
expectTypeOf(AsyncResult.ok(Promise.resolve(1))).toEqualTypeOf<AsyncResult<number, never>>();
expectTypeOf([1].map(AsyncResult.ok)).toEqualTypeOf<AsyncResult<number, never>[]>();
expectTypeOf(AsyncResult.err("gone")).toEqualTypeOf<AsyncResult<never, "gone">>();
expectTypeOf(AsyncResult.err(404)).toEqualTypeOf<AsyncResult<never, 404>>();
expectTypeOf(AsyncResult.err(true)).toEqualTypeOf<AsyncResult<never, true>>();
expectTypeOf(AsyncResult.err({ id: 1 })).toEqualTypeOf<AsyncResult<never, { id: number }>>();
expectTypeOf(AsyncResult.err(1 as unknown)).toEqualTypeOf<AsyncResult<never, unknown>>();
export const started: AsyncResult<true, { kind: "gone" }>[] = [
  AsyncResult.ok(true),
  AsyncResult.err({ kind: "gone" }),
];
declare const done: Promise<void>;
export const settled: Promise<Result<void, never>> = done.then(AsyncResult.ok);
expectTypeOf(AsyncResult.err()).toEqualTypeOf<AsyncResult<never, undefined>>();
export const failed: AsyncResult<number, void> = AsyncResult.err();
// @ts-expect-error: a string is expected
export const unexplained: AsyncResult<number, string> = AsyncResult.err();
export const nothing: AsyncResult<void, string> = AsyncResult.ok();
// @ts-expect-error: a number is expected
export const empty: AsyncResult<number, string> = AsyncResult.ok();
export const either = <T, E>(value: T, error: E): AsyncResult<T, E>[] => [
  AsyncResult.ok(value),
  AsyncResult.err(error),
];

// try with a promise, wrap and andThrough.
expectTypeOf(AsyncResult.try(Promise.resolve(1))).toEqualTypeOf<AsyncResult<number, unknown>>();
expectTypeOf(AsyncResult.try(Promise.resolve(1), String)).toEqualTypeOf<typeof a>();
// @ts-expect-error: neither a function nor a promise
AsyncResult.try(1);
expectTypeOf(AsyncResult.wrap(format, String)).toEqualTypeOf<
  (this: Date, width: number, fill?: string) => AsyncResult<string, string>
>();
expectTypeOf(AsyncResult.wrap(async (n: number) => [n])(1)).toEqualTypeOf<
  AsyncResult<number[], unknown>
>();
expectTypeOf(a.andThrough(async () => other)).toEqualTypeOf<AsyncResult<number, string | Error>>();
// @ts-expect-error: the callback returns no result
a.andThrough(async () => {});

// As a promise.
export const promise: Promise<Result<number, string>> = a;
expectTypeOf(a.finally(() => {})).toEqualTypeOf<typeof a>();
expectTypeOf(a.catch(() => null)).toEqualTypeOf<Promise<Result<number, string> | null>>();
expectTypeOf(a.then((settled) => settled.isOk())).toEqualTypeOf<Promise<boolean>>();

expectTypeOf(
  AsyncResult.gen({ a }, async function* () {
    return Ok([yield* this.a.try()]);
  }),
).toEqualTypeOf<AsyncResult<number[], string>>();

// Signatures that are taken apart.
export const viaStep = (step: Parameters<AsyncResult<1, 2>["andThen"]>[0]) =>
  AsyncResult.from(step(1));
export const boundGen = AsyncResult.gen.bind(AsyncResult);

// A step that gives a narrowed type parameter.
export const narrowedStep = <T>(
  chain: AsyncResult<1, 2>,
  step: () => T & Result<unknown, unknown>,
) => chain.andThen(step).map((value) => value);
