import { expectTypeOf } from "expect-type";
import { matchBy } from "iron-enum/patterns";

type Add = { type: "add"; item: string };
type Insert = { type: "insert"; item: string; at: number };
type Clear = { type: "clear" };
type Action = Add | Insert | Clear;
declare const action: Action;

// An arm gets the narrowed object, and `_` the rest.
expectTypeOf(
  matchBy(action, "type", { "add | insert": (a) => a, clear: () => null }),
).toEqualTypeOf<Add | Insert | null>();
expectTypeOf(matchBy(action, "type", { _: (rest) => rest, add: (a) => a.item })).toEqualTypeOf<
  Insert | Clear | string
>();
expectTypeOf(matchBy(action, "type", { "add | _": (a) => a })).toEqualTypeOf<Action>();

// @ts-expect-error: "clear" is missing
matchBy(action, "type", { "add | insert": () => 0 });
// @ts-expect-error
matchBy(action, "type", { "add | insrt": () => 0, _: () => 1 });
// @ts-expect-error: not every member has it
matchBy(action, "item", { _: () => 1 });

// @ts-expect-error: the key must be one known name
matchBy({ a: "x", b: "y" } as const, "a" as "a" | "b", { x: () => 0, y: () => 1 });

// Dots and commas are parts of a name.
{
  const event = null as unknown as { kind: "user.created"; id: 1 } | { kind: "a, b"; id: 2 };
  expectTypeOf(
    matchBy(event, "kind", { "user.created": (e) => e.id, "a, b": (e) => e.id }),
  ).toEqualTypeOf<1 | 2>();
  // @ts-expect-error: no key can spell it
  matchBy({ kind: "a|b" as const }, "kind", { "a|b": () => 0 });
}

// Booleans, numbers and absent tags.
{
  const parsed = null as unknown as { ok: true; value: 1 } | { ok: false; error: 2 };
  expectTypeOf(
    matchBy(parsed, "ok", { true: (p) => p.value, false: (p) => p.error }),
  ).toEqualTypeOf<1 | 2>();
  const response = null as unknown as
    | { status: 200; body: string }
    | { status: 404 | 500 }
    | { status?: undefined };
  const result = matchBy(response, "status", {
    200: (r) => r.body,
    404: (r) => r.status,
    _: (r) => [r.status],
  });
  expectTypeOf(result).toEqualTypeOf<string | 404 | (500 | undefined)[]>();
  matchBy(response, "status", { "200 | 404 | 500": () => 0, undefined: () => 1 });
  // @ts-expect-error: "undefined" is missing
  matchBy(response, "status", { "200 | 404 | 500": () => 0 });
}

// An open tag needs `_`.
{
  const open = { type: "", size: 1 };
  expectTypeOf(matchBy(open, "type", { a: (o) => o.type, _: (o) => [o.type] })).toEqualTypeOf<
    "a" | string[]
  >();
  // @ts-expect-error
  matchBy(open, "type", { a: () => 0 });
  // @ts-expect-error: the compiler cannot read these keys
  matchBy(open, "type", {} as Record<string, () => 0>);
  const loose = { type: 1 as unknown };
  expectTypeOf(matchBy(loose, "type", { a: (o) => o.type, _: () => null })).toEqualTypeOf<
    "a" | null
  >();
  matchBy(JSON.parse(""), "type", { a: (o) => o.size, _: (o) => o.size });
}

// The expected type reaches the arms.
export const side: "left" | "right" = matchBy(action, "type", {
  add: (_) => "left",
  _: () => "right",
});

// A generic function as an arm.
expectTypeOf(matchBy(action, "type", { add: <T>(value: T): T => value, _: () => 0 })).toEqualTypeOf<
  Add | number
>();

// Type parameters.
export function valueIn<T>(step: { done: true } | { done: false; value: T }): T | null {
  return matchBy(step, "done", { true: () => null, false: (s) => s.value });
}
export function sizeOf<Kind extends "a" | "b">(value: { kind: Kind; size: number }): number {
  // @ts-expect-error: "b" is missing
  matchBy(value, "kind", { a: () => 0 });
  return matchBy(value, "kind", { a: ({ size }) => size, b: () => 0 });
}
export function itemIn<A extends Action>(value: A): string | A {
  // @ts-expect-error: "clear" is missing
  matchBy(value, "type", { "add | insert": () => 0 });
  // @ts-expect-error
  matchBy(value, "type", { ad: () => 0, _: () => 1 });
  matchBy(value, "type", { add: (a) => a.item, _: (rest) => rest.type }) satisfies string;
  return matchBy(value, "type", { "add | insert": (a) => a.item, clear: () => value });
}

// An async arm keeps a literal that the expected promise holds.
export const sideOf = (step: { type: "a" } | { type: "b" }): Promise<"left" | "right"> =>
  matchBy(step, "type", { a: async (_step) => "left", b: async () => "right" });

// `null` and `undefined` need their arms, or `_`.
{
  const maybe = action as Action | null | undefined;
  matchBy(maybe, "type", {
    null: (x) => expectTypeOf(x).toEqualTypeOf<null>(),
    "clear | undefined": (x) => expectTypeOf(x).toEqualTypeOf<Clear | undefined>(),
    "add | insert": (x) => expectTypeOf(x).toEqualTypeOf<Add | Insert>(),
  });
  expectTypeOf(matchBy(maybe, "type", { "add | null": () => 0, _: (x) => x })).toEqualTypeOf<
    number | Insert | Clear | undefined
  >();
  // @ts-expect-error: "undefined" is missing
  matchBy(maybe, "type", { "add | insert | clear | null": () => 0 });
  // @ts-expect-error: it is never null
  matchBy(action, "type", { null: () => 0, _: () => 1 });
  // @ts-expect-error: not every member has it
  matchBy(maybe, "item", { _: () => 1 });
  const untagged = null as unknown as { type: "a" } | { type?: undefined } | undefined;
  expectTypeOf(matchBy(untagged, "type", { undefined: (x) => x, a: () => 0 })).toEqualTypeOf<
    { type?: undefined } | undefined | number
  >();
}
export function itemOrNull<A extends Action>(value: A | null): string | null {
  // @ts-expect-error: "null" is missing
  matchBy(value, "type", { "add | insert | clear": () => 0 });
  return matchBy(value, "type", { "add | insert": (a) => a.item, "clear | null": () => null });
}

// `onUnknown` takes the place of `_`.
{
  const result = matchBy(action, "type", { "add | insert": () => 0, clear: () => "" }, (x) => [x]);
  expectTypeOf(result).toEqualTypeOf<number | string | unknown[]>();
  const arms = { "add | insert | clear": () => "known" as const };
  const kind: "known" | "new" = matchBy(action, "type", arms, () => "new");
  // @ts-expect-error: "clear" is missing
  matchBy(action, "type", { "add | insert": () => 0 }, () => kind);
  // @ts-expect-error
  matchBy(action, "type", { add: () => 0, _: () => 1 }, () => 2);
}
