// Recursion here goes through object, array and interface types, which the compiler
// expands only on demand. That is what lets an enum hold itself.

import type { LiveValue } from "../data/kinds.js";
import type { ReservedName } from "../enum/names.js";
import type { Tagged } from "../enum/types/arms.js";
import type { EnumValue } from "../enum/types/value.js";
import type { NoneValue, SomeValue } from "../result/types/option.js";
import type { ErrValue, OkValue } from "../result/types/result.js";

/**
 * What `toPlain` makes of a `T`: each live value in it is `{ tag, data }`, without methods.
 * A live value does not fit it, so the compiler notices a forgotten `toPlain`.
 */
export type Plain<T> = T extends LiveValue
  ? PlainValue<T>
  : T extends Only<T, LiveValue, never>
    ? T
    : Inside<T, ToPlain>;

/** The plain form of the variant `L`. `revive` reads `L` back from it. */
export type PlainValue<L extends Tagged> = {
  /** The variant's name. */
  readonly tag: L["tag"];
  /** The variant's payload. */
  readonly data: Plain<L["data"]>;
  /** Never there. Every live value has this member, and so none passes for a plain one. */
  readonly payload?: never;
};

/** What `revive` makes of a `T`, if it takes the tags `Tags`. `Revived<Plain<T>>` is `T`. */
export type Revived<T, Tags = string> =
  // For a type parameter this waits, so that hovers and declarations show the public name.
  [T] extends [infer All] ? RevivedIn<All, All, Tags> : never;

/** `T` is one member of the union `All`. */
type RevivedIn<T, All, Tags> = T extends LiveValue
  ? T
  : T extends Only<T, Tagged, never>
    ? T
    : T extends PlainValue<infer L>
      ? [L] extends [LiveValue]
        ? string extends Tags
          ? L
          : [L] extends [Only<L, LiveValue, Tags>]
            ? L
            : Rebuilt<T, All, Tags>
        : Rebuilt<T, All, Tags>
      : Rebuilt<T, All, Tags>;

/** Revives by shape alone, where `T` does not say which live type it came from. */
type Rebuilt<T, All, Tags> =
  T extends PlainForm<T, Tags> ? Variant<T["tag"], DataOf<T>, All, Tags> : Inside<T, Tags>;

/** `Tagged` if `T` has no further keys but symbols, and a known tag among `Tags`; or else `never`. */
type PlainForm<T, Tags> = T extends Tagged & { readonly tag: Tags; readonly payload?: never }
  ? string extends T["tag"]
    ? never
    : T["tag"] extends ReservedName
      ? never
      : keyof T extends keyof PlainValue<Tagged> | symbol
        ? Tagged
        : never
  : never;

type DataOf<T> = "data" extends keyof T ? T["data" & keyof T] : undefined;

type Variant<Tag, Data, All, Tags> = Tag extends "Ok"
  ? OkValue<Revived<Data, Tags>>
  : Tag extends "Err"
    ? ErrValue<Revived<Data, Tags>>
    : Tag extends "Some"
      ? SomeValue<Revived<Data, Tags>>
      : Tag extends "None"
        ? NoneValue
        : EnumValue<VariantsIn<All, Tags>, Tag & keyof VariantsIn<All, Tags>>;

type VariantsIn<All, Tags> = {
  [M in All as M extends PlainForm<M, Tags> ? M["tag"] : never]: Revived<DataOf<M>, Tags>;
};

/** In place of the tags to revive, this asks `Inside` for the other direction. */
type ToPlain = false;

type Converted<T, To> = [To] extends [ToPlain] ? Plain<T> : Revived<T, To>;

/** The container `T`, with its contents converted. */
type Inside<T, To> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? List<T, Item, To>
    : FieldKeys<T> extends `${number}`
      ? { [K in keyof T]: Converted<T[K], To> }
      : // Mapped as a whole, an array with further fields would keep the methods for its old items.
        List<T, Item, To> & {
          [K in keyof T as K & (FieldKeys<T> | "length")]: Converted<T[K], To>;
        }
  : T extends ReadonlyMap<infer Key, infer Item>
    ? T extends Map<Key, Item>
      ? Map<Converted<Key, To>, Converted<Item, To>>
      : ReadonlyMap<Converted<Key, To>, Converted<Item, To>>
    : T extends ReadonlySet<infer Item>
      ? T extends Set<Item>
        ? Set<Converted<Item, To>>
        : ReadonlySet<Converted<Item, To>>
      : { [K in keyof T]: Converted<T[K], To> };

type List<T, Item, To> = T extends unknown[]
  ? Converted<Item, To>[]
  : readonly Converted<Item, To>[];

/** The places of a tuple, and any further keys of an array. */
type FieldKeys<T> = Exclude<keyof T, keyof unknown[]>;

/** A type that `T` fits only if each `Kind` in it, at any depth, has one of the tags `Tags`. */
type Only<T, Kind extends Tagged, Tags> = T extends Kind
  ? T["tag"] extends Tags
    ? { readonly tag: T["tag"]; readonly data: Only<T["data"], Kind, Tags> }
    : never
  : IsOpaque<T> extends true
    ? T
    : T extends readonly (infer Item)[]
      ? // A tuple's places are checked one by one too, as an `unknown` in one would hide the others.
        readonly Only<Item, Kind, Tags>[] & {
          readonly [K in FieldKeys<T>]?: Only<T[K], Kind, Tags>;
        }
      : T extends ReadonlyMap<infer Key, infer Item>
        ? Iterable<readonly [Only<Key, Kind, Tags>, Only<Item, Kind, Tags>]>
        : T extends ReadonlySet<infer Item>
          ? Iterable<Only<Item, Kind, Tags>>
          : { [K in keyof T]: Only<T[K], Kind, Tags> };

/** Whether `T` is surely no container: a primitive, a function, or a class instance that shows it. */
type IsOpaque<T> = unknown extends T
  ? true
  : T extends string | number | bigint | boolean | symbol | null | undefined | AnyFunction
    ? true
    : T extends readonly unknown[]
      ? false
      : T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
        ? keyof T extends keyof Set<unknown> | keyof Map<unknown, unknown> | symbol
          ? false
          : true
        : keyof Error extends keyof T
          ? T extends Error
            ? true
            : false
          : { [K in keyof T]: T[K] } extends T
            ? false
            : true;

export type AnyFunction =
  ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** What `revive` reads of a factory. */
export interface AnyFactory {
  readonly _: { readonly keys: readonly PropertyKey[] | undefined };
}

/** The tags that `revive` surely takes, given the factories `F`. */
export type TagsOf<F extends AnyFactory[]> = F extends []
  ? string
  : NonNullable<F[number]["_"]["keys"]>[number] | "Ok" | "Err" | "Some" | "None";
