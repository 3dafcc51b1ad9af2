import type { Result } from "./result.js";
import { type Callback, err, ok, type ResultValue } from "./result-value.js";
import type { Returned } from "./types/inference.js";

/** The type of `Try`. */
export interface TryStatic {
  /**
   * Calls `fn`, and returns what it returns as `Ok` or what it throws as `Err`.
   *
   * @example
   * ```ts
   * Try.sync(() => JSON.parse("[1]")); // => Ok([1])
   * Try.sync(() => JSON.parse("{"), () => "not JSON"); // => Err("not JSON")
   * ```
   */
  readonly sync: {
    <T>(fn: () => T): Result<T, unknown>;
    <T, E = unknown>(fn: () => T, mapError: (thrown: unknown) => E): Result<T, E>;
  };

  /**
   * Calls and awaits `fn`. A throw and a rejection both become `Err`.
   *
   * @example
   * ```ts
   * await Try.async(() => Promise.reject("offline")); // => Err("offline")
   * ```
   */
  readonly async: {
    <T, Z extends never = never>(fn: () => Returned<T, Z>): Promise<Result<Awaited<T>, unknown>>;
    <T, E = unknown, Z = unknown>(
      fn: () => Returned<T, Z>,
      mapError: (thrown: unknown) => E,
    ): Promise<Result<Awaited<T>, Awaited<E>>>;
  };
}

/** The type of `TryInto`. */
export interface TryIntoStatic {
  /**
   * Wraps a function that throws as one that returns a `Result`.
   *
   * @example
   * ```ts
   * const decode = TryInto.sync(decodeURIComponent, () => "malformed");
   * decode("%"); // => Err("malformed")
   * ```
   */
  readonly sync: {
    <This, Args extends unknown[], T>(
      fn: (this: This, ...args: Args) => T,
    ): (this: This, ...args: Args) => Result<T, unknown>;
    <This, Args extends unknown[], T, E>(
      fn: (this: This, ...args: Args) => T,
      mapError: (thrown: unknown) => E,
    ): (this: This, ...args: Args) => Result<T, E>;
  };

  /** Wraps a function that throws or rejects as one that returns a promise of a `Result`. */
  readonly async: {
    <This, Args extends unknown[], T>(
      fn: (this: This, ...args: Args) => T,
    ): (this: This, ...args: Args) => Promise<Result<Awaited<T>, unknown>>;
    <This, Args extends unknown[], T, E>(
      fn: (this: This, ...args: Args) => T,
      mapError: (thrown: unknown) => E,
    ): (this: This, ...args: Args) => Promise<Result<Awaited<T>, Awaited<E>>>;
  };
}

export type Wrapped = (this: unknown, ...args: unknown[]) => unknown;

const caught = (thrown: unknown, mapError?: Callback): ResultValue =>
  err(mapError ? mapError(thrown) : thrown);

const trySync = (fn: () => unknown, mapError?: Callback): ResultValue => {
  try {
    return ok(fn());
  } catch (thrown) {
    return caught(thrown, mapError);
  }
};

export const tryAsync = async (fn: () => unknown, mapError?: Callback): Promise<ResultValue> => {
  try {
    return ok(await fn());
  } catch (thrown) {
    return err(mapError ? await mapError(thrown) : thrown);
  }
};

// Going through `trySync` would cost a closure for each call, and several times the time.
const wrapSync = (fn: Wrapped, mapError?: Callback): Wrapped =>
  function (...args) {
    try {
      // In two steps, which V8 runs a little faster where `fn` sometimes throws.
      const value = fn.apply(this, args);
      return ok(value);
    } catch (thrown) {
      return caught(thrown, mapError);
    }
  };

const wrapAsync = (fn: Wrapped, mapError?: Callback): Wrapped =>
  function (...args) {
    return tryAsync(() => fn.apply(this, args), mapError);
  };

// Each `as never` below hands an untyped run time to its public type.

/** Turns what a function throws into a value. */
export const Try: TryStatic = { sync: trySync, async: tryAsync } as never;

/** Turns a function that throws into one that returns a `Result`. */
export const TryInto: TryIntoStatic = { sync: wrapSync, async: wrapAsync } as never;
