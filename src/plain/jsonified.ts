import type { LiveValue } from "../data/kinds.js";
import type { AnyFunction } from "./types.js";

/**
 * What is left of a `T` after `JSON.stringify` and `JSON.parse`. Each live value is
 * `{ tag, data }`, as in `Plain<T>`, but a `Date` is a string, a `Map` or a `Set` is
 * empty, and an `Error` has no message. `revive` takes it, and keeps those types.
 *
 * @example
 * ```ts
 * import type { Jsonified } from "iron-enum/plain";
 *
 * const sent: Option<Date> = Some(new Date(0));
 * const got: Jsonified<typeof sent> = JSON.parse(JSON.stringify(sent));
 * revive(got).unwrap().slice(0, 4); // => "1970"
 * ```
 */
export type Jsonified<T> = unknown extends T
  ? T
  : T extends LiveValue
    ? { readonly tag: T["tag"]; readonly data: Jsonified<T["data"]> }
    : T extends { toJSON(...args: never): infer Given }
      ? Written<Given>
      : Written<T>;

/** What JSON makes of a `T` once `toJSON` has had its say. A part that it leaves out is `undefined`. */
type Written<T> = unknown extends T
  ? T
  : // biome-ignore lint/suspicious/noConfusingVoidType: it is the payload of `Ok()`.
    T extends string | number | boolean | null | undefined | void
    ? T
    : T extends AnyFunction | symbol
      ? undefined
      : T extends bigint
        ? never
        : T extends readonly unknown[]
          ? WrittenList<T>
          : WrittenObject<T>;

/** An array that is no tuple is written as an array type, which may then hold itself. */
type WrittenList<T extends readonly unknown[]> = T extends Tuple
  ? { [K in keyof T]: WrittenItem<T[K]> }
  : T extends unknown[]
    ? WrittenItem<T[number]>[]
    : readonly WrittenItem<T[number]>[];

type Tuple =
  readonly [unknown?] | readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown];

type WrittenItem<T> = unknown extends T
  ? T
  : T extends AnyFunction | symbol | undefined
    ? null
    : Jsonified<T>;

type WrittenObject<T> = T extends ArrayBufferView & ArrayLike<number>
  ? Record<string, number>
  : T extends BuiltIn
    ? Record<never, never>
    : { [K in keyof T as WrittenKey<T, K>]: Jsonified<T[K]> };

/** These keep all that they hold out of JSON's sight. */
type BuiltIn =
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | RegExp
  | { readonly [Symbol.toStringTag]: string };

/** `K`, unless it is a symbol, a method, or one of the properties that an error hides. */
type WrittenKey<T, K extends keyof T> = K extends symbol | HiddenKey<T>
  ? never
  : unknown extends T[K]
    ? K
    : T[K] extends AnyFunction | symbol
      ? never
      : K;

type HiddenKey<T> = string extends keyof T
  ? never
  : keyof Error extends keyof T
    ? keyof Error
    : never;
