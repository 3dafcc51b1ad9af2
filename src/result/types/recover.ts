// Which errors `recover` handles. Its handler's type takes in each error that may reach it, and
// an error leaves the error type only if it surely does.

import type { IfLiteral } from "../../enum/types/if-literal.js";
import type { ExactTags, OtherVariants } from "../../enum/types/tags.js";
import type { DataOf, TagOf } from "./result.js";

type Class<Instance = unknown> = abstract new (...args: never) => Instance;

/** What can name some of the errors `E`: a tag, a string or a class. */
export type Recoverable<E> = TagOf<E> | TextOf<E> | Class;

// Unlike `string`, the intersection leaves the tags beside it to the editor's completions.
type TextOf<E> = E extends unknown
  ? string extends E
    ? string & NonNullable<unknown>
    : Extract<E, string>
  : never;

// `Expecting` is written out in these two, so that declarations show their names.

/** What the handler for `K` gets of the errors `E`. */
export type Caught<E, K, Stage> = [Stage] extends [unknown]
  ? IfLiteral<Known<K>, Stage, CaughtBy<E, K>, DataOf<E, K>>
  : never;

/** What is left of the errors `E` after the handler for `K`. */
export type Uncaught<E, K, Stage> = [Stage] extends [unknown]
  ? IfLiteral<Known<K>, Stage, LeftBy<E, K>, OtherVariants<E, K>>
  : never;

// The compiler cannot tell what kind of name a type parameter is, so that counts as a tag.
type Known<K> = unknown extends K ? never : "known";

type CaughtBy<E, K> = K extends Class ? InstanceOf<K> : DataOf<E, K> | TextIn<E, K, TagOf<E>>;

// An `unknown` may be a variant with any payload. Free text is not expected to spell a tag.
type TextIn<E, K, Tags> = unknown extends E
  ? unknown
  : E extends K
    ? E
    : K extends (string extends E ? Exclude<K, Tags> : E)
      ? K & E
      : never;

type LeftBy<E, K> =
  unknown extends ExactTags<[K]>
    ? K extends Class
      ? WithoutInstances<E, InstanceOf<K>, K>
      : NonNullable<unknown> extends Record<K & string, 0>
        ? E
        : Exclude<OtherVariants<E, K>, K>
    : E;

// The last signature of `RangeError` is the one that it inherits, and gives `Error`. But the
// `prototype` of a generic class has `any` for its arguments, so that comes second.
type InstanceOf<K> = K extends Class<infer Made> & { readonly prototype: infer Prototype }
  ? unknown extends Prototype
    ? Made
    : [IsSame<Made, Error>, Made] extends [false, Prototype]
      ? Made
      : Prototype
  : never;

// A subclass looks like any other class with the same members, unless one of those is private. Even
// then it looks like its siblings. So a class counts as a base only if it is abstract, or is not
// itself among the errors.
type WithoutInstances<E, Instance, K> = { [P in keyof Instance]: Instance[P] } extends Instance
  ? WithoutExactly<E, Instance>
  : true extends (E extends unknown ? IsSame<E, Instance> : never)
    ? K extends Concrete
      ? WithoutExactly<E, Instance>
      : WithoutSubclasses<E, Instance>
    : K extends Concrete
      ? IsGeneric<K, Instance> extends true
        ? WithoutAllKeys<E, Instance>
        : WithoutSubclasses<E, Instance>
      : Exclude<E, Instance>;

type Concrete = new (...args: never) => unknown;

// A generic class is the base of its own instances: `Held<T>` leaves with `Held`.
type IsGeneric<K, Instance> =
  IsSame<Instance, K["prototype" & keyof K]> extends true ? false : true;

// A sibling fits a class whose own members are all optional, but lacks their keys.
type WithoutAllKeys<E, Instance> = E extends Instance
  ? keyof Instance extends keyof E
    ? never
    : E
  : E;

// This leaves what merely looks the same, which may be a sibling, or the class's own base.
type WithoutSubclasses<E, Instance> = E extends Instance
  ? Instance extends E
    ? WithoutExactly<E, Instance>
    : never
  : E;

type WithoutExactly<E, Instance> = E extends unknown
  ? unknown extends E
    ? E
    : IsSame<E, Instance> extends true
      ? never
      : E
  : never;

// The intersection of two types is one of them only if they are the same, and not merely alike.
type IsSame<A, B> =
  (<T>() => T extends A & B ? 1 : 0) extends <T>() => T extends A ? 1 : 0 ? true : false;
