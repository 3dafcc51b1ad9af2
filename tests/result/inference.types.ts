import { expectTypeOf } from "expect-type";
import {
  type AnyResult,
  AsyncResult,
  Err,
  type ErrOf,
  type ErrValue,
  None,
  type NoneValue,
  Ok,
  type OkOf,
  type OkValue,
  type Option,
  Result,
  Some,
  type SomeValue,
  Try,
  TryInto,
  type TryStep,
} from "iron-enum";
import { faulty, flag, option, other, result } from "./fixtures.js";

// Ok takes whatever Some takes.
expectTypeOf(Ok({ close() {} })).toEqualTypeOf<Result<{ close(): void }, never>>();
expectTypeOf(Ok([{ run: () => {} }])).toEqualTypeOf<Result<{ run: () => void }[], never>>();
expectTypeOf(Ok(() => {})).toEqualTypeOf<Result<() => void, never>>();
expectTypeOf(Ok((n = 1) => n)).toEqualTypeOf<Result<(n?: number) => number, never>>();
expectTypeOf(Ok(flag ? { close() {} } : null)).toEqualTypeOf<
  Result<{ close(): void } | null, never>
>();
expectTypeOf(
  Ok({
    size: 1,
    twice() {
      return this.size * 2;
    },
  })
    .unwrap()
    .twice(),
).toBeNumber();
expectTypeOf(Ok(<T>(x: T) => x).unwrap()(1 as number)).toBeNumber();
expectTypeOf(result.andThen(() => Ok({ close() {} }))).toEqualTypeOf<
  Result<{ close(): void }, string>
>();
expectTypeOf(AsyncResult.ok({ close() {} })).toEqualTypeOf<AsyncResult<{ close(): void }, never>>();
expectTypeOf(AsyncResult.err({ retry() {} })).toEqualTypeOf<
  AsyncResult<never, { retry(): void }>
>();
export const handler: Result<{ on(n: number): string }, never> = Ok({ on: (n) => n.toFixed() });
export const callback: Result<(n: number) => string, never> = Ok((n) => n.toFixed());
// @ts-expect-error: nothing is expected
export const unwanted: Result<undefined, never> = Ok({ close() {} });
// @ts-expect-error: another type
Ok<number>({ close() {} });
// @ts-expect-error: another type
Ok<undefined>({ size: 1 });

// Inference keeps the payloads apart.
type ValueIn<R> = R extends Result<infer T, unknown> ? T : never;
type ErrorIn<R> = R extends Result<unknown, infer E> ? E : never;
type BothIn<R> = [R] extends [Result<infer T, infer E>] ? [T, E] : never;
type SomeIn<O> = O extends Option<infer T> ? T : never;
expectTypeOf<ValueIn<Result<number, Error>>>().toBeNumber();
expectTypeOf<ErrorIn<Result<number, Error>>>().toEqualTypeOf<Error>();
expectTypeOf<BothIn<Result<number, Error>>>().toEqualTypeOf<[number, Error]>();
expectTypeOf<SomeIn<Option<number>>>().toBeNumber();
expectTypeOf<[OkOf<typeof other>, ErrOf<typeof other>]>().toEqualTypeOf<[Date, Error]>();
declare function both<T, E>(given: Result<T, E>): [T, E];
declare function bothLater<T, E>(given: PromiseLike<Result<T, E>>): [T, E];
declare function inside<T>(given: Option<T>): [T];
if (result.isErr()) expectTypeOf(both(result)).toEqualTypeOf<[never, string]>();
else expectTypeOf(both(result)).toEqualTypeOf<[number, never]>();
if (option.isNone()) expectTypeOf(inside(option)).toEqualTypeOf<[never]>();
expectTypeOf(both(flag ? Ok(1) : Err("x"))).toEqualTypeOf<[number, string]>();
expectTypeOf(bothLater(AsyncResult.from(result))).toEqualTypeOf<[number, string]>();
expectTypeOf(inside(flag ? Some(1) : None())).toEqualTypeOf<[number]>();
declare function logged<T, E>(given: Result<T, E>): Result<T, E>;
declare function noted<T>(given: Option<T>): Option<T>;
export const passErr = <T, E>(given: Result<T, E>): Result<string, E> =>
  given.isErr() ? logged(given) : Ok("");
export const passNone = <T>(given: Option<T>): Option<string> =>
  given.isNone() ? noted(given) : Some("");
declare const copied: Readonly<Result<number, string>>;
expectTypeOf(both(copied)).toEqualTypeOf<[number, string]>();
if (result.isOk()) expectTypeOf(result).toEqualTypeOf<OkValue<number>>();
export interface Stamped<T> extends OkValue<T> {
  at: Date;
}
export interface Traced<E> extends ErrValue<E> {
  trace: string;
}
expectTypeOf<ValueIn<Stamped<number> | Traced<Error>>>().toBeNumber();
expectTypeOf<ValueIn<typeof copied>>().toBeNumber();
expectTypeOf<ErrorIn<typeof copied>>().toBeString();
expectTypeOf<SomeIn<Readonly<Option<number>>>>().toBeNumber();

// A type may hold itself.
type Nat = SomeValue<Nat> | NoneValue;
type Chain = OkValue<Chain> | ErrValue<string>;
type Tree = Result<Tree[], Option<Tree[]>>;
export const two: Nat = Some(Some(None()));
export const chain: Chain = Ok(Ok(Err("end")));
export const tree: Tree = Ok([Err(None())]);
export const count = (nat: Nat): number => nat.mapOr(0, (less) => count(less) + 1);

// One type argument names the value.
expectTypeOf(Try.async<number>(async () => 2)).toEqualTypeOf<Promise<Result<number, unknown>>>();
expectTypeOf(Try.async<number, string>(async () => 2, String)).toEqualTypeOf<
  Promise<Result<number, string>>
>();
expectTypeOf(Try.sync<number>(() => 2, String)).toEqualTypeOf<Result<number, unknown>>();
expectTypeOf([
  AsyncResult.try<number>(async () => 2),
  AsyncResult.try<number>(Promise.resolve(2)),
  AsyncResult.try<number>(async () => 2, String),
]).toEqualTypeOf<AsyncResult<number, unknown>[]>();
expectTypeOf(AsyncResult.from(result).map<Date>(async (n) => new Date(n))).toEqualTypeOf<
  AsyncResult<Date, string>
>();
expectTypeOf(AsyncResult.from(result).mapErr<Date>(async (e) => new Date(e))).toEqualTypeOf<
  AsyncResult<number, Date>
>();
// @ts-expect-error: another type
Try.async<string>(async () => 2);

// The type arguments that name each parameter in full.
type R = typeof result;
type N = typeof other;
expectTypeOf(Try.async<Promise<number>>(async () => 2)).toEqualTypeOf<
  Promise<Result<number, unknown>>
>();
expectTypeOf(result.map<R, string>(String)).toEqualTypeOf<Result<string, string>>();
expectTypeOf([result.andThen<R, N>(() => other), result.and<R, N>(other)]).toEqualTypeOf<
  Result<Date, string | Error>[]
>();
expectTypeOf(AsyncResult.from<R>(result).andThen<N>(() => other)).toEqualTypeOf<
  AsyncResult<Date, string | Error>
>();
expectTypeOf(
  Result.gen<ErrValue<string>, N>(function* () {
    yield* result.try();
    return other;
  }),
).toEqualTypeOf<Result<Date, string | Error>>();
expectTypeOf(TryInto.async<unknown, [number], Promise<number>>(async (n) => n)(1)).toEqualTypeOf<
  Promise<Result<number, unknown>>
>();
export const step: TryStep<number, ErrValue<string>> = result.try();
export const then = <E, B extends AnyResult>(
  first: Result<number, E>,
  next: () => B,
): Result<OkOf<B>, E | ErrOf<B>> => first.andThen(next);
export const run = <X extends ErrValue<unknown>, A extends AnyResult>(
  block: () => Generator<X, A>,
): Result<OkOf<A>, ErrOf<X | A>> => Result.gen(block);
expectTypeOf([result].map(AsyncResult.from)).toEqualTypeOf<AsyncResult<number, string>[]>();
expectTypeOf(
  result.andThen(() => {
    throw new Error();
  }),
).toEqualTypeOf<Result<never, string>>();
expectTypeOf(result.andThen(() => JSON.parse(""))).toEqualTypeOf<Result<unknown, unknown>>();
expectTypeOf(Try.async(() => (flag ? 1 : Promise.resolve("a")))).toEqualTypeOf<
  Promise<Result<string | 1, unknown>>
>();
expectTypeOf(faulty.recover("Slow", () => Err("x")).mapErr(String)).toEqualTypeOf<
  Result<number, string>
>();

// A block keeps an error that has all the members of another.
class Offline extends Error {}
class Throttled extends Error {
  wait = 5;
}
declare const connect: Result<1, Offline>;
declare const send: Result<2, Throttled>;
type Kept<Block> = Extract<ErrOf<Awaited<Block>>, { wait: number }>;
const block = Result.gen(function* () {
  return Ok([yield* connect.try(), yield* send.try()]);
});
const asyncBlock = AsyncResult.gen(async function* () {
  return Ok([yield* AsyncResult.from(connect).try(), yield* AsyncResult.from(send).try()]);
});
const returning = Result.gen(function* () {
  yield* connect.try();
  return send;
});
expectTypeOf<Kept<typeof block>>().toEqualTypeOf<Throttled>();
expectTypeOf<Kept<typeof asyncBlock>>().toEqualTypeOf<Throttled>();
expectTypeOf<Kept<typeof returning>>().toEqualTypeOf<Throttled>();
// A limit: of two types that one function returns, the compiler keeps the wider.
const merged = result.andThen((n) => (n ? connect : send));
expectTypeOf<Kept<typeof merged>>().toBeNever();
const annotated = result.andThen((n): Result<1 | 2, Offline | Throttled> => (n ? connect : send));
expectTypeOf<Kept<typeof annotated>>().toEqualTypeOf<Throttled>();
export const twice = <T, E>(given: AsyncResult<T, E>): AsyncResult<T[], E> =>
  AsyncResult.gen(async function* () {
    return Ok([yield* given.try(), yield* given.try()]);
  });
expectTypeOf(
  AsyncResult.gen(async function* () {
    return Ok(yield* (flag ? AsyncResult.from(result) : AsyncResult.from(other)).try());
  }),
).toEqualTypeOf<AsyncResult<number | Date, string | Error>>();

export const errorsOnly = <A extends AsyncResult<unknown, unknown>>(
  given: A,
): AsyncResult<void, ErrOf<Awaited<A>>> =>
  AsyncResult.gen(async function* () {
    yield* given.try();
    return Ok();
  });

// A generic function as an arm.
expectTypeOf(both(result.match({ Ok: Err, Err: Ok }))).toEqualTypeOf<[string, number]>();
expectTypeOf(both(option.match({ Some: Ok, None: Err }))).toEqualTypeOf<[number, undefined]>();
expectTypeOf(bothLater(AsyncResult.from(result).match({ Ok: Err, Err: Ok }))).toEqualTypeOf<
  [string, number]
>();
expectTypeOf(AsyncResult.from(result).match({ Ok: Some, _: None })).resolves.toExtend<
  Option<number>
>();

// A limit: given one type argument, the compiler infers no other, so the receiver's are lost.
// @ts-expect-error: the first type argument is the receiver
result.map<string>(String);
// @ts-expect-error: the first type argument is the receiver
option.map<string>(String);
// @ts-expect-error: the function's parameters would be lost
TryInto.sync<number>(Number);
expectTypeOf(result.map((n): string | null => `${n}`)).toEqualTypeOf<
  Result<string | null, string>
>();

// A callback's own type wins over the hints.
expectTypeOf(result.unwrapOrElse(() => JSON.parse(""))).toBeAny();
expectTypeOf(AsyncResult.from(result).map(Some)).toEqualTypeOf<
  AsyncResult<Option<number>, string>
>();
declare function read<T>(): T;
export const dated: AsyncResult<Date, string> = AsyncResult.from(result).map(() => read());
export const tried: Promise<Result<Date, unknown>> = Try.async(() => read());
// @ts-expect-error: an error type needs a `mapError`
Try.async<number, string>(async () => 2);
// @ts-expect-error: an error type needs a `mapError`
AsyncResult.try<number, string>(async () => 2);

// `gen` can be wrapped.
export const viaBlock = (block: Parameters<typeof Result.gen>[0]) => Result.gen(block);
export const boundGen = Result.gen.bind(Result);
