import { expectTypeOf } from "expect-type";
import {
  type AnyResult,
  AsyncResult,
  type Collection,
  type ErrOf,
  type ItemOf,
  type OkOf,
  Option,
  Result,
  type ResultMethods,
} from "iron-enum";
import { option, other, result } from "./fixtures.js";

const set = new Set([result]);
function* stream() {
  yield result;
  yield other;
}
expectTypeOf(Result.all(set)).toEqualTypeOf<Result<number[], string>>();
expectTypeOf(Result.all(stream())).toEqualTypeOf<Result<(number | Date)[], string | Error>>();
expectTypeOf(Result.validate(set.values())).toEqualTypeOf<Result<number[], string[]>>();
expectTypeOf(Result.any(set)).toEqualTypeOf<Result<number, string[]>>();
expectTypeOf(Result.partition(set)).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(Option.all(new Set([option]))).toEqualTypeOf<Option<number[]>>();
// @ts-expect-error: a map's items are pairs
Result.all(new Map([[1, result]]));
// @ts-expect-error: an item that is no result
Result.all(new Set([1]));
// @ts-expect-error: a promise
Result.all(Promise.resolve([result]));

const a = AsyncResult.from(result);
expectTypeOf(AsyncResult.all(new Set([a]))).toEqualTypeOf<AsyncResult<number[], string>>();
expectTypeOf(AsyncResult.validate({ a, other })).toEqualTypeOf<
  AsyncResult<{ a: number; other: Date }, (string | Error)[]>
>();
expectTypeOf(AsyncResult.any([a, other])).toEqualTypeOf<
  AsyncResult<number | Date, (string | Error)[]>
>();
expectTypeOf(AsyncResult.partition([a])).toEqualTypeOf<Promise<[number[], string[]]>>();
// @ts-expect-error: a promise of no result
AsyncResult.validate([Promise.resolve(1)]);

// As a callback, with a type argument, and in generic functions.
expectTypeOf(Promise.resolve([result]).then(Result.all)).toEqualTypeOf<
  Promise<Result<number[], string>>
>();
expectTypeOf(Result.all<[typeof result]>([result])).toEqualTypeOf<Result<[number], string>>();
export const tuple = <C extends readonly AnyResult[]>(
  results: C,
): Result<{ -readonly [K in keyof C]: OkOf<C[K]> }, ErrOf<ItemOf<C>>> => Result.all(results);
export const anyShape = <C extends Collection<C, ResultMethods>>(
  results: C,
): Result<{ -readonly [K in keyof C]: OkOf<C[K]> }, ErrOf<ItemOf<C>>> => Result.all(results);
export const iterable = <T, E>(results: Iterable<Result<T, E>>): Result<T[], E> =>
  Result.all(results);
