import type { Result } from "../result.js";
import type { Returned } from "./inference.js";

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
    <T, Stage extends never = never>(
      fn: () => Returned<T, Stage>,
    ): Promise<Result<Awaited<T>, unknown>>;
    <T, E = unknown, Stage = unknown>(
      fn: () => Returned<T, Stage>,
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
