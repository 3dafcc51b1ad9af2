import { expectTypeOf } from "expect-type";
import { equals, None, type Option, Some, toKey } from "iron-enum";

expectTypeOf(equals).toEqualTypeOf<(a: unknown, b: unknown) => boolean>();
expectTypeOf(toKey).toEqualTypeOf<(value: unknown) => string>();

// As a framework's equality function, it leaves the type of the state alone.
declare function signal<T>(initial: T, options: { equal: (a: T, b: T) => boolean }): T;
expectTypeOf(signal(Some(1), { equal: equals })).toEqualTypeOf<Option<number>>();
expectTypeOf([Some(1), None()].map(toKey)).toEqualTypeOf<string[]>();

// @ts-expect-error: it is not curried
equals(None());
// @ts-expect-error: several things go in an array
toKey(Some(1), Some(2));
