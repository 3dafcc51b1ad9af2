import { type Callback, err, ok, type ResultValue } from "./result-value.js";
import type { TryIntoStatic, TryStatic } from "./types/try.js";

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
