import type { LooseArms } from "../enum/value.js";
import { isThenable } from "../result/is-thenable.js";
import { type Callback, err, ok, type ResultValue } from "../result/result-value.js";
import { asyncIteratorOf } from "../result/step.js";

/** Hands `value` to `next`, and waits only if it is a thenable. */
export const after = (value: unknown, next: Callback): unknown =>
  isThenable(value) ? Promise.resolve(value).then(next) : next(value);

/** An argument that may go unused must not reject unhandled, nor while it waits its turn. */
const hold = (value: unknown): Promise<unknown> => {
  const promise = Promise.resolve(value);
  promise.catch(() => {});
  return promise;
};

/** Wraps a result or a thenable of one; the public signatures admit nothing else. */
export const pending = (result: unknown): AsyncResultValue =>
  new AsyncResultValue(Promise.resolve(result as ResultValue));

/** The run time of an `AsyncResult`. Its public types and their docs are in `types/methods.ts`. */
export class AsyncResultValue {
  declare readonly promise: Promise<ResultValue>;

  constructor(promise: Promise<ResultValue>) {
    this.promise = promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: being awaitable is its purpose
  then(onSettled?: (result: ResultValue) => unknown, onThrown?: Callback): Promise<unknown> {
    return this.promise.then(onSettled, onThrown);
  }

  catch(onThrown?: Callback): Promise<unknown> {
    return this.promise.catch(onThrown);
  }

  finally(fn?: () => void): AsyncResultValue {
    return pending(this.promise.finally(fn));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncResult";
  }

  map(fn: Callback): AsyncResultValue {
    return this.andThen((value) => after(fn(value), ok));
  }

  mapErr(fn: Callback): AsyncResultValue {
    return this.orElse((error) => after(fn(error), err));
  }

  inspect(fn: Callback | number): unknown {
    // Chai's printer calls any method of this name with a depth, and wants text.
    if (typeof fn === "number") return "AsyncResult";
    return this.andThen((value) => after(fn(value), () => this));
  }

  inspectErr(fn: Callback): AsyncResultValue {
    return this.orElse((error) => after(fn(error), () => this));
  }

  and(next: unknown): AsyncResultValue {
    const held = hold(next);
    return this.andThen(() => held);
  }

  andThen(fn: Callback): AsyncResultValue {
    return pending(this.then((result) => result.andThen(fn)));
  }

  andThrough(fn: Callback): AsyncResultValue {
    return this.andThen((value) => pending(fn(value)).and(this));
  }

  or(other: unknown): AsyncResultValue {
    const held = hold(other);
    return this.orElse(() => held);
  }

  orElse(fn: Callback): AsyncResultValue {
    return pending(this.then((result) => result.orElse(fn)));
  }

  recover(...args: Parameters<ResultValue["recover"]>): AsyncResultValue {
    return pending(this.then((result) => result.recover(...args)));
  }

  flatten(): AsyncResultValue {
    return pending(this.then((result) => result.flatten()));
  }

  transpose(): Promise<unknown> {
    return this.then((result) => result.transpose());
  }

  ok(): Promise<unknown> {
    return this.then((result) => result.ok());
  }

  err(): Promise<unknown> {
    return this.then((result) => result.err());
  }

  unwrap(): Promise<unknown> {
    return this.then((result) => result.unwrap());
  }

  expect(message: string): Promise<unknown> {
    return this.then((result) => result.expect(message));
  }

  unwrapErr(): Promise<unknown> {
    return this.then((result) => result.unwrapErr());
  }

  expectErr(message: string): Promise<unknown> {
    return this.then((result) => result.expectErr(message));
  }

  unwrapOr(fallback: unknown): Promise<unknown> {
    const held = hold(fallback);
    return this.unwrapOrElse(() => held);
  }

  unwrapOrElse(fallback: Callback): Promise<unknown> {
    return this.then((result) => result.unwrapOrElse(fallback));
  }

  unwrap_or(fallback: unknown): Promise<unknown> {
    return this.unwrapOr(fallback);
  }

  unwrap_or_else(fallback: Callback): Promise<unknown> {
    return this.unwrapOrElse(fallback);
  }

  mapOr(fallback: unknown, fn: Callback): Promise<unknown> {
    const held = hold(fallback);
    return this.mapOrElse(() => held, fn);
  }

  mapOrElse(fallback: Callback, fn: Callback): Promise<unknown> {
    return this.then((result) => result.mapOrElse(fallback, fn));
  }

  match(arms: LooseArms): Promise<unknown> {
    return this.then((result) => result.match(arms));
  }

  try(): AsyncIterable<unknown> {
    return {
      [Symbol.asyncIterator]: () => asyncIteratorOf(this.promise.then((result) => result.try())),
    };
  }
}
