// Vue's `ref` and `reactive` copy a type member by member, to unwrap the refs in it. The copy of a
// value's type has no name, and fills some 30 kB of a declaration file. So Vue is told to leave the
// type of a value as it is, unless its payload may hold a ref. Without Vue this does nothing.

declare module "@vue/reactivity" {
  interface RefUnwrapBailTypes {
    ironEnum: {
      readonly tag: PropertyKey;
      matchExhaustive: unknown;
      // A type cannot name the payload of what it is compared with, but a generic callback can.
      key: (check: <Data>(data: Data) => MayHoldRef<Data>) => false;
    };
  }
}

// A type parameter may be a ref. The compiler tries it as a kind of `any`, which swallows each type
// made from it but a spread: that has no fixed length. So generic code gets a plain no, and the copy.
type MayHoldRef<T> = Spread<RefsIn<T, []>>["length"] extends 0 ? false : true;

// Apart from `RefsIn`, which TypeScript 5.0 would unfold for seconds to see that it is an array.
type Spread<Refs> = [...([] | Extract<Refs, unknown[]>)];

/** `[ref]` for each ref in `T`, to a depth that ends the walk through a recursive type. */
type RefsIn<T, Above extends unknown[]> = unknown extends T
  ? never
  : Above["length"] extends 8
    ? never
    : T extends Opaque
      ? never
      : RefsInObject<T, [...Above, unknown]>;

type RefsInObject<T, Above extends unknown[]> = T extends {
  matchExhaustive: unknown;
  data: unknown;
}
  ? RefsIn<T["data"], Above>
  : T extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
    ? RefsIn<Item, Above>
    : IsRef<T> extends true
      ? [T]
      : Extract<{ [K in keyof T]-?: RefsIn<T[K], Above> }[keyof T], unknown[]>;

// What Vue does not look into, a node of the DOM included.
type Opaque =
  | PropertyKey
  | boolean
  | bigint
  | null
  | undefined
  | Date
  | Error
  | RegExp
  | ((...args: never) => unknown)
  | { nodeType: number };

// A ref is a `value` with the mark `true`, under a symbol that Vue does not export.
type IsRef<T> = T extends { value: unknown }
  ? true extends T[keyof T & symbol]
    ? true
    : false
  : false;

export type {};
