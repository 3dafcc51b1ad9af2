import { expectTypeOf } from "expect-type";
import { Err, Ok, type Option, type Result } from "iron-enum";
import { type AlgebraicVariants, Enum, Variant } from "iron-enum/algebraic";

class ReplyVariants<T> {
  Done = Variant<T>();
  Refused = Variant<{ code: number }>();
  Waiting = null;
}
type Reply<T> = Enum<ReplyVariants<T>>;
const Reply = <T>() => Enum.factory(ReplyVariants<T>);

expectTypeOf([Reply<string>().Done("yes"), Reply<string>().Waiting()]).toEqualTypeOf<
  Reply<string>[]
>();
Reply<string | null>().Done(null);
Reply<{ a: 1 } | { b: 2 } | boolean>().Done({ b: 2 });
// @ts-expect-error: a wrong payload
Reply<string>().Done(1);
// @ts-expect-error: a payload for a variant without one
Reply<string>().Waiting(1);

// Exactly one key.
const waiting: Reply<string> = { Waiting: null };
// @ts-expect-error: no key
export const none: Reply<string> = {};
// @ts-expect-error: two keys
export const two: Reply<string> = { Done: "yes", Waiting: null };
// @ts-expect-error: no such variant
export const stray: Reply<string> = { Later: null };
export const wider: Reply<string | number> = Reply<string>().Done("");

// What cannot be a variant.
// @ts-expect-error: undefined
Variant<undefined>();
// @ts-expect-error: void
Variant<void>();
// @ts-expect-error: it admits undefined
Variant<string | undefined>();
// @ts-expect-error: undefined, through a type parameter
Reply<undefined>().Done(undefined);
class Underscore {
  _ = null;
}
// @ts-expect-error: a variant named _
Enum.factory(Underscore);
// @ts-expect-error: a variant named _
export type Bad = Enum<Underscore>;
// @ts-expect-error: a field that is neither
export type Worse = Enum<{ Done: undefined }>;

// Narrowing, and read-only keys.
declare const reply: Reply<string>;
if (reply.Refused !== undefined) {
  expectTypeOf(reply.Refused).toEqualTypeOf<{ code: number }>();
  expectTypeOf(reply.Done).toBeUndefined();
  reply.Refused.code = 1;
  // @ts-expect-error: read-only
  reply.Refused = { code: 1 };
}

// match, also on a value that its initializer has narrowed.
const all = Enum.match(waiting, {
  Done: (text) => text,
  Refused: ({ code }) => code,
  Waiting: (data) => data,
});
expectTypeOf(all).toEqualTypeOf<string | number | null>();
expectTypeOf(Enum.match(reply, { Refused: ({ code }) => code, _: () => false })).toEqualTypeOf<
  number | boolean
>();
// @ts-expect-error: a missing arm
Enum.match(waiting, { Waiting: () => 0 });
// @ts-expect-error: a misspelt arm
Enum.match(reply, { Dome: () => 0, _: () => 0 });
// @ts-expect-error: no enum
Enum.match("Done", { _: () => 0 });

expectTypeOf(Enum.mutate(waiting, Reply<string>().Done("yes"))).toBeVoid();
Enum.mutate(reply, { Waiting: null });
// @ts-expect-error: another enum
Enum.mutate(reply, Reply<number>().Done(1));

export function orElse<T>(given: Reply<T>, fallback: T): Reply<T> {
  return Reply<T>().Done(Enum.match(given, { Done: (value) => value, _: () => fallback }));
}

class TreeVariants {
  Leaf = Variant<number>();
  Node = Variant<{ children: Tree[] }>();
}
type Tree = Enum<TreeVariants>;
export const size = (tree: Tree): number =>
  Enum.match(tree, { Leaf: () => 1, Node: ({ children }) => children.map(size).length });

// Variants without a payload.
class SignalVariants {
  Bare = Variant();
  Null = Variant<null>();
  Text = Variant<string | null>();
  Options = Variant<{ loud?: true } | null>();
  Never = Variant<never>();
  Named: Variant<string> = Variant();
}
type Signal = Enum<SignalVariants>;
const Signal = Enum.factory(SignalVariants);
expectTypeOf([Signal.Bare(), Signal.Null(), Signal.Null(null)]).toEqualTypeOf<Signal[]>();
export const signals: Signal[] = [{ Bare: null }, { Null: null }, Signal.Bare("still allowed")];
Reply<null>().Done();
expectTypeOf(Enum.match(Signal.Null(), { Null: (data) => data, _: () => null })).toBeNull();
// @ts-expect-error: a payload for a variant without one
Signal.Null(1);
// @ts-expect-error: null is only one of its payloads
Signal.Text();
// @ts-expect-error: null is only one of its payloads
Signal.Options();
// @ts-expect-error: it cannot be made
Signal.Never();
// @ts-expect-error: the annotation gave it a payload
Signal.Named();

// A type literal in place of a class.
type Message = Enum<{
  Text: string;
  Quit: null;
  Packet: { payload: number };
  Counts: Record<string, number>;
  Maybe: Option<string> | null;
  Declared: Variant<boolean>;
}>;
const message: Message = { Quit: null };
Enum.match(message, {
  Text: (data) => expectTypeOf(data).toEqualTypeOf<string>(),
  Quit: (data) => expectTypeOf(data).toEqualTypeOf<null>(),
  Packet: (data) => expectTypeOf(data).toEqualTypeOf<{ payload: number }>(),
  Counts: (data) => expectTypeOf(data).toEqualTypeOf<Record<string, number>>(),
  Maybe: (data) => expectTypeOf(data).toEqualTypeOf<Option<string> | null>(),
  Declared: (data) => expectTypeOf(data).toEqualTypeOf<boolean>(),
});
Enum.mutate(message, { Text: "hello" });
// @ts-expect-error: a wrong payload
Enum.mutate(message, { Text: 1 });
// @ts-expect-error: two keys
export const both: Message = { Text: "", Quit: null };
// @ts-expect-error: a missing arm
Enum.match(message, { Text: () => 0 });
// @ts-expect-error: it admits undefined
export type Vague = Enum<{ Text: string | undefined }>;
// @ts-expect-error: a reserved name
export type Thenable = Enum<{ then: string }>;

type Maybe<T> = Enum<{ Just: T; Nothing: null }>;
const just = <T>(value: T): Maybe<T> => ({ Just: value });
const or = <T>(maybe: Maybe<T>, fallback: T): T =>
  Enum.match(maybe, { Just: (value) => value, Nothing: () => fallback });
expectTypeOf(or(just(1), 2)).toBeNumber();

type Sum = Enum<{ Num: number; Neg: Sum; Add: [Sum, Sum] }>;
export const total = (sum: Sum): number =>
  Enum.match(sum, { Num: (n) => n, Neg: (s) => -total(s), Add: ([a, b]) => total(a) + total(b) });

// Functions over any class of variants.
export const factoryOf = <V extends AlgebraicVariants<V>>(variants: new () => V) =>
  Enum.factory(variants);
export const replace = <V extends AlgebraicVariants<V>>(target: Enum<V>, next: Enum<V>) =>
  Enum.mutate<V, Enum<V>>(target, next);

// Generic functions as arms, and the expected type in arms.
declare const cell: Enum<{ Num: number; Bad: string }>;
const read = Enum.match(cell, { Num: Ok, Bad: Err });
expectTypeOf(read.map((n) => n)).toEqualTypeOf<Result<number, string>>();
const rest = Enum.match(cell, { Num: () => 0, _: <T>(value: T) => value });
expectTypeOf(rest).toEqualTypeOf<number | typeof cell>();
export const colour: "red" | "green" = Enum.match(cell, { Bad: () => "red", _: () => "green" });
export const later: Promise<"red" | "green"> = Enum.match(cell, {
  Bad: async () => "red",
  _: async () => "green",
});
