import { expectTypeOf } from "expect-type";
import type { Option } from "iron-enum";
import { matchBy, matches, matchPattern } from "iron-enum/patterns";

declare function make<T>(): T;
declare function stop(): never;
declare const brand: unique symbol;
type Brand = { __brand: "Cur" };
type Currency = ("eur" | "usd") & Brand;

// A branded literal is matched by its text, and keeps its brand.
{
  const currency = make<Currency>();
  expectTypeOf(matchPattern(currency, { eur: (x) => x, usd: stop })).toEqualTypeOf<"eur" & Brand>();
  // @ts-expect-error: "usd" is missing
  matchPattern(currency, { eur: stop });
  // @ts-expect-error
  matchPattern(currency, { gbp: stop, _: stop });
  matchPattern([make<Option<Currency>>(), 1], { "Some.eur | Some.usd | None, 1": stop });
  if (matches(currency, "eur")) expectTypeOf(currency).toEqualTypeOf<"eur" & Brand>();
  else expectTypeOf(currency).toEqualTypeOf<"usd" & Brand>();
  matchPattern(make<(1 | -2 | 3n | true) & Brand>(), { "1 | -2 | 3 | true": stop });
  matchPattern(make<"a" & { readonly [brand]: 1; other?: 2 }>(), { a: stop });
  matchPattern(make<"a" & Brand & { readonly [brand]: 1 }>(), { a: stop });
  const variant = make<{ tag: "A" & Brand; data: 1 } | { tag: "B" & Brand; data: Currency }>();
  expectTypeOf(matchPattern(variant, { A: (x) => x, "B.eur | B.usd": stop })).toEqualTypeOf<1>();
}

// Two brands under one key cannot be taken off, so their literals need a wider arm.
type Twice = ("a" | "b") & { [brand]: { A: 1 } } & { [brand]: { B: 1 } };
expectTypeOf(matchPattern(make<Twice>(), { a: (x) => x, _: stop })).toEqualTypeOf<Twice & "a">();
// @ts-expect-error
matchPattern(make<Twice>(), { c: stop, _: stop });

// So does a branded open type.
expectTypeOf(matchPattern(make<string & Brand>(), { eur: (x) => x, _: stop })).toEqualTypeOf<
  "eur" & Brand
>();
expectTypeOf(matchPattern(make<number & Brand>(), { 0: (x) => x, _: stop })).toEqualTypeOf<
  0 & Brand
>();
// @ts-expect-error
matchPattern(make<string & Brand>(), { eur: stop });
// @ts-expect-error
matchPattern(make<number & Brand>(), { eur: stop, _: stop });

// An open type that lists some of its values for the editor.
type Colour = "red" | (string & NonNullable<unknown>);
expectTypeOf(matchPattern(make<Colour>(), { "red | blue": (x) => x, _: stop })).toEqualTypeOf<
  "red" | "blue"
>();
// @ts-expect-error
matchPattern(make<Colour>(), { red: stop });

// The same as the tag of `matchBy`.
{
  type Euros = { unit: "eur" & Brand; cents: number };
  type Other = { unit: ("usd" | 1) & Brand };
  const price = make<Euros | Other>();
  expectTypeOf(matchBy(price, "unit", { eur: (x) => x, "usd | 1": stop })).toEqualTypeOf<Euros>();
  expectTypeOf(matchBy(price, "unit", { eur: stop, _: (x) => x })).toEqualTypeOf<Other>();
  // @ts-expect-error: "1" is missing
  matchBy(price, "unit", { "eur | usd": stop });
  matchBy(make<{ id: string & Brand }>(), "id", { root: stop, _: stop });
}

// What has a `length` and is no array is one value.
expectTypeOf(
  matchPattern(make<(() => void) | undefined>(), { undefined: stop, _: (x) => x }),
).toEqualTypeOf<() => void>();
expectTypeOf(
  matchPattern(make<{ length: 2 } | null>(), { null: stop, _: (x) => x }),
).toEqualTypeOf<{ length: 2 }>();
matchPattern(make<typeof Date | null>(), { null: stop, _: stop });
matchPattern(make<Uint8Array | null>(), { null: stop, _: stop });
matchPattern(make<Omit<1[], "length"> | null>(), { null: stop, _: stop });
matchPattern(make<ArrayLike<1> | null>(), { null: stop, _: stop });
matchPattern(make<{ tag: "A"; length: number } | string>(), { A: stop, _: stop });
matches(make<(() => void) | undefined>(), "undefined");
matches<[boolean, 1], "true, 1", 2>([true, 1], "true, 1");

// A name that every object inherits needs an arm like any other.
{
  const node = make<{ kind: "get" } | { kind: "constructor"; id: 1 }>();
  // @ts-expect-error
  matchBy(node, "kind", { get: stop });
  expectTypeOf(matchBy(node, "kind", { get: stop, constructor: (x) => x.id })).toEqualTypeOf<1>();
  expectTypeOf(matchBy(node, "kind", { get: stop, _: (x) => x.id })).toEqualTypeOf<1>();
  const name = make<"a" | "toString" | "valueOf">();
  // @ts-expect-error
  matchPattern(name, { a: stop, toString: stop });
  // @ts-expect-error
  matchPattern(make<{ tag: "hasOwnProperty" | "a" }>(), { a: stop });
  expectTypeOf(
    matchPattern(name, { a: stop, toString: (x) => x, valueOf: (x) => x }),
  ).toEqualTypeOf<"toString" | "valueOf">();
  matchPattern(name, { toString: (x) => x.length, _: stop });
  matchBy({ name }, "name", { valueOf: (x) => x.name, _: stop });
  matchPattern(name, { "a | toString | valueOf": stop });
}
export function sizeOf<Name extends "a" | "toString">(name: Name): number {
  // @ts-expect-error
  matchPattern(name, { a: () => 0 });
  // @ts-expect-error
  matchBy({ name }, "name", { a: () => 0 });
  return matchPattern(name, { a: () => 0, toString: () => 1 });
}

// No step into the payload `never` is wrong.
matchPattern(make<Option<never>>(), { "Some.Gone": stop, _: stop });

// A type parameter that is known to be a boolean.
export function isOn<T>(on: T & true, maybe: T & boolean) {
  matchPattern(maybe, { true: (x) => x, _: () => false });
  matchPattern(on, { true: (x) => x, _: () => false });
}

// `any` is one value.
matchPattern(JSON.parse(""), { null: stop, _: (...values) => values satisfies [unknown] });
