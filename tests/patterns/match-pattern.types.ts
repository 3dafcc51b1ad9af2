import { expectTypeOf } from "expect-type";
import {
  type EnumJson,
  type EnumOf,
  Err,
  IronEnum,
  Ok,
  type Option,
  type Result,
  Some,
} from "iron-enum";
import { matchPattern } from "iron-enum/patterns";

type User = { name: string };
type Faults = { NotFound: { id: number }; Gone: { id: string }; Offline: undefined };
type Fault = EnumOf<Faults>;
type Reply = Result<Option<User>, Fault>;
declare const reply: Reply;
declare const fault: Fault;
declare const flag: boolean;

// An arm gets the end of its path, and the result is the union of the arms' types.
{
  const result = matchPattern(reply, {
    "Ok.Some": (user) => {
      expectTypeOf(user).toEqualTypeOf<User>();
      return user.name;
    },
    "Ok.None": (nothing) => nothing,
    "Err.NotFound | Err.Gone": ({ id }) => [id],
    Err: (other) => other,
  });
  expectTypeOf(result).toEqualTypeOf<string | undefined | (string | number)[] | Fault>();
}

// Spaces mean nothing, and a last step of `_` neither.
expectTypeOf(
  matchPattern(reply, { " Ok . Some|Ok.None  ": (x) => x, "Err . _": (x) => x }),
).toEqualTypeOf<User | undefined | Fault>();
expectTypeOf(matchPattern(reply, { "Ok.Some | _": (x) => x })).toEqualTypeOf<User | Reply>();
expectTypeOf(matchPattern(reply, { _: (...all) => all })).toEqualTypeOf<[Reply]>();

// Several values.
matchPattern([reply, fault, flag], {
  "Ok.Some, NotFound | Gone, true": (...all) =>
    expectTypeOf(all).toEqualTypeOf<[User, { id: number } | { id: string }, true]>(),
  "Err, _, true | false": (...all) => expectTypeOf(all).toEqualTypeOf<[Fault, Fault, boolean]>(),
  _: (...all) => expectTypeOf(all).toEqualTypeOf<[Reply, Fault, boolean]>(),
});
matchPattern([reply, flag], { "Ok, true": () => 0, "Err, _": () => 1, "_, false": () => 2 });
// @ts-expect-error: "Ok.None, true" is missing
matchPattern([reply, flag], { "Ok.Some, true": () => 0, "Err, _": () => 1, "_, false": () => 2 });
// @ts-expect-error: too few values
matchPattern([reply, flag], { Ok: () => 0, _: () => 1 });
// @ts-expect-error: too many values
matchPattern(reply, { "Ok, _": () => 0, _: () => 1 });
// @ts-expect-error: too many parameters
matchPattern(reply, { Ok: (_a: unknown, _b: unknown) => 0, _: () => 1 });

// Tuples in variables, readonly or not, and unions of them.
{
  const pair = [reply, flag] as const;
  expectTypeOf(matchPattern(pair, { "Err, _": (e) => e, _: (_, b) => b })).toEqualTypeOf<
    Fault | boolean
  >();
  const one: [first: Fault] = [fault];
  expectTypeOf(
    matchPattern(one, { "NotFound | Gone": (e) => e.id, Offline: () => null }),
  ).toEqualTypeOf<string | number | null>();
  const either = null as unknown as ["a", 1] | ["b", 2];
  matchPattern(either, { "a, 1": () => 0, "b, 2": () => 0 });
  // @ts-expect-error: "b, _" is missing
  matchPattern(either, { "a, 1": () => 0 });
  const list = [reply, reply];
  // @ts-expect-error: its length is unknown
  matchPattern(list, { "Ok, Ok": () => 0, _: () => 1 });
  // @ts-expect-error: nothing covers it
  matchPattern(list, {});
  const maybe = null as unknown as [boolean, boolean?];
  // @ts-expect-error: its length is unknown
  matchPattern(maybe, { "true, _": () => 0, _: () => 1 });
  const mixed = null as unknown as Fault | Fault[];
  // @ts-expect-error: an array would be taken for several values
  matchPattern(mixed, { Gone: () => 0, _: () => 1 });
  matchPattern([mixed], { Gone: () => 0, _: () => 1 });
}

// Misspelt steps, and missing patterns.
// @ts-expect-error
matchPattern(reply, { Okay: () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "Ok.Som": () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "Ok.Some.name": () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "Ok | Er": () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "Ok |": () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "_.Some": () => 0, _: () => 1 });
// @ts-expect-error
matchPattern(reply, { "_._": () => 0 });
// @ts-expect-error
matchPattern(reply, { "Ok.Some": () => 0, Err: () => 1 });
// @ts-expect-error
matchPattern(reply, {});
// @ts-expect-error
matchPattern(reply, { Ok: 0, Err: () => 1 });
// @ts-expect-error: an arm that may be absent covers nothing
matchPattern(reply, {} as { Ok?: () => 0; Err: () => 1 });
// @ts-expect-error: nor do keys that the compiler cannot read
matchPattern(reply, {} as Record<string, () => 0>);

// @ts-expect-error: not even for an open type
matchPattern("" as string, {} as Record<string, () => 0>);

// Arms may be written beforehand, as methods, or around another match.
{
  const arms = {
    Ok: (_: Option<User>) => 1,
    "Err.Gone": ({ id }: { id: string }) => id,
    _: () => null,
  };
  expectTypeOf(matchPattern(reply, arms)).toEqualTypeOf<number | string | null>();
  // @ts-expect-error: that is not its payload
  matchPattern(reply, { Ok: (n: number) => n, _: () => 0 });
  const nested = matchPattern(reply, {
    Ok(user) {
      return matchPattern([user, flag ? "a" : "b"], {
        "Some, a": (some) => some,
        "None, _": () => 0,
        "_, b": () => 1,
      });
    },
    Err: (error) => {
      throw error;
    },
  });
  expectTypeOf(nested).toEqualTypeOf<User | number>();
}

// A union of enums.
expectTypeOf(
  matchPattern(null as unknown as Fault | Option<1>, {
    "Some | Offline": (x) => x,
    "None | Gone | NotFound": () => null,
  }),
).toEqualTypeOf<1 | undefined | null>();

// Literals.
{
  const status = null as unknown as Result<boolean, "offline" | 404 | -1 | 5n>;
  const result = matchPattern(status, {
    "Ok.true": (x) => [x] as const,
    "Ok.false | Err.offline": (x) => x,
    "Err.404 | Err.-1 | Err.5": (x) => x,
  });
  expectTypeOf(result).toEqualTypeOf<readonly [true] | false | "offline" | 404 | -1 | 5n>();
  // @ts-expect-error: a literal has no payload
  matchPattern(status, { "Err.offline.offline": () => 0, _: () => 1 });
  const code = 200 as 200 | 404 | -1;
  expectTypeOf(
    matchPattern(code, { 200: (x) => x, "404": (x) => x, [-1]: (x) => x }),
  ).toEqualTypeOf<200 | 404 | -1>();
}

matchPattern(flag ? "a" : 1, { a: () => 0, 1: () => 1 });
matchPattern([flag ? 1 : 2, null], { "1 | 2, null": () => 0 });

// Open types need a wider arm.
{
  const open = null as unknown as Result<number, string>;
  matchPattern(open, {
    "Ok.0 | Ok.-12": (n) => expectTypeOf(n).toEqualTypeOf<0 | -12>(),
    Ok: (n) => expectTypeOf(n).toEqualTypeOf<number>(),
    "Err.offline": (text) => expectTypeOf(text).toEqualTypeOf<"offline">(),
    "Err._": (text) => expectTypeOf(text).toEqualTypeOf<string>(),
  });
  // @ts-expect-error
  matchPattern(open, { Ok: () => 0, "Err.offline": () => 1 });
  // @ts-expect-error
  matchPattern(open, { "Ok.0": () => 0, Err: () => 1 });
  // @ts-expect-error: no number prints so
  matchPattern(open, { "Ok.007": () => 0, _: () => 1 });
  // @ts-expect-error: a dot is a step
  matchPattern(open, { "Ok.1.5": () => 0, _: () => 1 });
  const id = "" as `user-${number}`;
  matchPattern(id, { "user-1": (x) => expectTypeOf(x).toEqualTypeOf<"user-1">(), _: () => 0 });
  // @ts-expect-error
  matchPattern(id, { "user-1": () => 0 });
  // @ts-expect-error
  matchPattern(id, { "post-1": () => 0, _: () => 0 });
  const branded = null as unknown as Option<(string & { brand: 1 }) | null>;
  matchPattern(branded, { "Some.null": () => 0, Some: () => 0, None: () => 0 });
  // @ts-expect-error
  matchPattern(branded, { "Some.null": () => 0, None: () => 0 });
  const caught = null as unknown as Result<1, unknown>;
  matchPattern(caught, { "Err.Gone": (x) => expectTypeOf(x).toBeUnknown(), _: () => 0 });
  // @ts-expect-error
  matchPattern(caught, { "Err.Gone": () => 0, Ok: () => 0 });
  matchPattern(JSON.parse(""), { "A.B": (x) => expectTypeOf(x).toBeUnknown(), _: () => 0 });
  // @ts-expect-error
  matchPattern(JSON.parse(""), { A: () => 0 });
}

// A name that no pattern can spell needs `_`.
{
  const name = "" as "a.b" | "c" | "_" | 1.5;
  matchPattern(name, { c: () => 0, _: () => 1 });
  // @ts-expect-error
  matchPattern(name, { c: () => 0, "a.b": () => 1, _: () => 1 });
  // @ts-expect-error
  matchPattern(name, { c: () => 0 });
}

// TypeScript's own enums are matched by their values.
enum Level {
  Low = 0,
  High = "high",
}
expectTypeOf(
  matchPattern(Level.Low as Level, { 0: (x) => x, high: () => null }),
).toEqualTypeOf<Level.Low | null>();

// Nullable values and payloads.
{
  const nullable = null as unknown as Result<Fault | null, User | undefined> | undefined;
  matchPattern(nullable, {
    "Ok.null | Err.undefined | undefined": (x) => expectTypeOf(x).toEqualTypeOf<null | undefined>(),
    "Ok.NotFound | Ok.Gone | Ok.Offline": () => 0,
    Err: (x) => expectTypeOf(x).toEqualTypeOf<User | undefined>(),
  });
  // @ts-expect-error: "Ok.null" is missing
  matchPattern(nullable, { "Ok.NotFound | Ok.Gone | Ok.Offline | Err | undefined": () => 0 });
  // @ts-expect-error: "undefined" is missing
  matchPattern(nullable, { "Ok | Err": () => 0 });
}

// Plain forms, also without `data`, and with several tags in one member.
{
  type Plain =
    { tag: "Err"; data: EnumJson<Faults> } | { tag: "Idle" | "Busy" } | { tag: "Maybe"; data?: 1 };
  const result = matchPattern(null as unknown as Plain, {
    "Err.NotFound": ({ id }) => id,
    "Err.Gone | Err.Offline": () => null,
    "Idle | Maybe.undefined": (x) => x,
    "Busy | Maybe.1": (x) => [x],
  });
  expectTypeOf(result).toEqualTypeOf<number | null | undefined | (1 | undefined)[]>();
}

// A recursive enum is expanded only as deep as the patterns go.
{
  interface Nats {
    Zero: undefined;
    Next: EnumOf<Nats>;
  }
  const nat = IronEnum<Nats>().Zero();
  const result = matchPattern(nat, { "Zero | Next.Zero": () => 0, "Next.Next": (n) => n });
  expectTypeOf(result).toEqualTypeOf<number | EnumOf<Nats>>();
  // @ts-expect-error: "Next.Next.Next" is missing
  matchPattern(nat, { "Zero | Next.Zero | Next.Next.Zero": () => 0 });
}

// What narrowing has ruled out may keep its arms, and needs none.
if (reply.isOk() && !fault.is("Gone") && flag) {
  matchPattern(reply, { Ok: () => 0 });
  matchPattern([reply, fault, flag], { "Err.Gone, Gone, false": () => 0, _: () => 1 });
  // @ts-expect-error
  matchPattern(fault, { Gon: () => 0, _: () => 1 });
}

// The expected type reaches the arms.
{
  const side: "left" | "right" = matchPattern(reply, { Ok: () => "left", Err: () => "right" });
  const pair: [number, { kind: "a" }] = matchPattern([flag, flag], {
    "true, _": () => [1, { kind: "a" }],
    _: () => [2, { kind: "a" }],
  });
  const next = (): Result<"yes", "no"> =>
    matchPattern(flag, { true: () => Ok("yes"), false: () => Err("no") });
  // @ts-expect-error
  const wrong: "left" = matchPattern(reply, { Ok: () => "left", Err: () => "right" });
  void [side, pair, next, wrong];
}

// Async arms.
{
  const later = matchPattern(reply, { "Ok.Some": async (user) => user.name, _: async () => 0 });
  expectTypeOf(later).toEqualTypeOf<Promise<string> | Promise<number>>();
  const count = (): Promise<number> =>
    matchPattern(reply, { Ok: async () => 1, Err: async () => 0 });
  expectTypeOf(count).returns.resolves.toBeNumber();
  const side = async (): Promise<"left" | "right"> =>
    matchPattern(reply, { "Ok.Some": async (_user) => "left", _: async () => "right" });
  const bare: Promise<"left" | "right"> = matchPattern(flag, {
    true: async () => "left",
    false: async () => "right",
  });
  // @ts-expect-error
  const wrong: Promise<"left"> = matchPattern(reply, {
    Ok: async () => "left",
    _: async () => "up",
  });
  const misspelt: Promise<"left"> = matchPattern(reply, {
    // @ts-expect-error
    Okay: async () => "left",
    _: async () => "left",
  });
  void [side, bare, wrong, misspelt];
}

// Type parameters survive into the arms.
export function flatten<T, E>(nested: Result<Option<T>, E>, fallback: T): T | E {
  return matchPattern(nested, { "Ok.Some": (x) => x, "Ok.None": () => fallback, Err: (e) => e });
}
export function zip<A, B>(a: Option<A>, b: B, on: boolean): [A, B] | B {
  return matchPattern([a, b, on], { "Some, _, true": (x, y) => [x, y], _: (_, y) => y });
}
export function orElse<A, B>(a: Option<A>, b: B): A | B {
  return matchPattern([b, a], { "_, Some": (_, x) => x, "_, None": (y) => y });
}

// A generic function as an arm.
{
  const identity = <T>(value: T): T => value;
  expectTypeOf(
    matchPattern(reply, { "Ok.Some": Some, _: () => null }),
  ).toEqualTypeOf<Option<User> | null>();
  expectTypeOf(
    matchPattern(reply, { "Ok.Some": identity, "Ok.None": identity, Err: identity }),
  ).toEqualTypeOf<User | undefined | Fault>();
  expectTypeOf(matchPattern(reply, { "Ok.Some": identity, _: (x) => x.tag })).toEqualTypeOf<
    User | "Ok" | "Err"
  >();
  const flat: Result<User | undefined, Fault> = matchPattern(reply, {
    "Ok.Some | Ok.None": Ok,
    Err,
  });
  const inferred = matchPattern(reply, { "Ok.Some | Ok.None": Ok, Err });
  inferred satisfies typeof flat;
}

// A subject or a payload whose type is a type parameter is matched by its constraint.
export function nameIn<S extends Reply>(subject: S): string | S {
  // @ts-expect-error: "Ok.None" is missing
  matchPattern(subject, { "Ok.Some": () => 0, Err: () => 1 });
  // @ts-expect-error
  matchPattern(subject, { "Ok.Som": () => 0, _: () => 1 });
  // @ts-expect-error
  matchPattern(subject, { "Ok.Some": (user) => user.age, _: () => 1 });
  matchPattern(subject, {
    "Ok.Some": (user) => user.name,
    "Ok.None | Err": () => "",
  }) satisfies string;
  return matchPattern(subject, { "Ok.Some": (user) => user.name, _: (whole) => whole });
}
export function idIn<F extends Fault, B extends boolean>(subject: F, on: B): number {
  // @ts-expect-error: "NotFound, false" is missing
  matchPattern([subject, on], { "NotFound, true": () => 0, "Gone | Offline, _": () => 1 });
  // @ts-expect-error: "Offline, _" is missing
  matchPattern([subject, on], { "NotFound, true | false": () => 0, "Gone, _": () => 1 });
  return matchPattern([subject, on], {
    "NotFound, true": ({ id }) => id,
    "NotFound, false": () => 0,
    "Gone | Offline, _": () => 1,
  });
}
export function recover<T, E extends Fault>(result: Result<T, E>): T | number {
  // @ts-expect-error: "Err.Offline" is missing
  matchPattern(result, { Ok: () => 0, "Err.NotFound | Err.Gone": () => 1 });
  // @ts-expect-error
  matchPattern(result, { "Err.Gon": () => 1, _: () => 0 });
  return matchPattern(result, {
    Ok: (x) => x,
    "Err.NotFound": ({ id }) => id,
    "Err.Gone | Err.Offline": () => 0,
  });
}
export function sideOf<Side extends "left" | "right">(side: Side): number {
  // @ts-expect-error: "right" is missing
  matchPattern(side, { left: () => 0 });
  return matchPattern(side, { left: (text) => text.length, right: () => 1 });
}
export function whole<T>(value: T): T {
  return matchPattern(value, { _: (same) => same });
}
export function orNull<T>(value: Option<T | null>): T | null {
  return matchPattern(value, { "Some.null | None": () => null, Some: (x) => x });
}
