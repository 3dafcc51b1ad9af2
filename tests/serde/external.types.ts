import { expectTypeOf } from "expect-type";
import { type EnumOf, Err, IronEnum, Ok, type Result } from "iron-enum";
import { type FromSerde, fromSerde, type ToSerde, toSerde } from "iron-enum/serde";

type Message = "Quit" | "Ping" | { Write: string | null } | { Move: { x: number } };
type Variants = { Quit: undefined; Ping: undefined; Write: string | null; Move: { x: number } };
declare const message: Message;

const live = fromSerde(message);
expectTypeOf(live).toEqualTypeOf<EnumOf<Variants>>();
expectTypeOf<FromSerde<Message>>().toEqualTypeOf<EnumOf<Variants>>();
expectTypeOf<ToSerde<EnumOf<Variants>>>().toEqualTypeOf<Message>();
const back = toSerde(live);
expectTypeOf(back).toEqualTypeOf<Message>();
const size = live.match({ Write: (text) => text?.length ?? 0, Move: ({ x }) => x, _: () => 0 });
expectTypeOf(size).toEqualTypeOf<number>();
expectTypeOf(fromSerde<Message>("Quit")).toEqualTypeOf<EnumOf<Variants>>();
expectTypeOf(fromSerde<Message>(JSON.parse('"Quit"'))).toEqualTypeOf<EnumOf<Variants>>();
expectTypeOf([message].map(fromSerde)).toEqualTypeOf<EnumOf<Variants>[]>();
expectTypeOf([live].map(toSerde)).toEqualTypeOf<Message[]>();
JSON.stringify(toSerde(live));
toSerde(live) satisfies string | object;
toSerde(live) satisfies string | Record<string, unknown>;
// @ts-expect-error: it may be a string
toSerde(live) satisfies object;
// @ts-expect-error: a payload of another type
toSerde(live) satisfies Exclude<Message, { Move: unknown }> | { Move: { x: string } };

const Message = IronEnum<Variants>();
const send = (json: Message) => json;
send(toSerde(Message.Move({ x: 1 })));

// Some generators mark the keys of the other members.
type Marked =
  | "Quit"
  | ({ Write: string } & { Move?: never })
  | { readonly Move: [number, number]; Write?: never };
declare const marked: Marked;
expectTypeOf(fromSerde(marked)).toEqualTypeOf<
  EnumOf<{ Quit: undefined; Write: string; Move: [number, number] }>
>();
toSerde(fromSerde(marked)) satisfies Marked;

declare const loose: { Any: unknown } | { Maybe: string | undefined } | { Never: never };
expectTypeOf(fromSerde(loose)).toEqualTypeOf<
  EnumOf<{ Any: unknown; Maybe: string | undefined; Never: never }>
>();

declare const reply: { Ok: number; Err?: never } | { Err: Message; Ok?: never };
const result = fromSerde(reply);
expectTypeOf(result).toEqualTypeOf<Result<number, Message>>();
expectTypeOf(result.mapErr(fromSerde)).toEqualTypeOf<Result<number, EnumOf<Variants>>>();
expectTypeOf<ToSerde<typeof result>>().toEqualTypeOf<{ Ok: number } | { Err: Message }>();
expectTypeOf<ToSerde<Result<void, string>>>().toEqualTypeOf<{ Ok: null } | { Err: string }>();
type Sparse = EnumOf<{ Maybe: number | undefined; Any: unknown }>;
expectTypeOf<ToSerde<Sparse>>().toEqualTypeOf<
  "Maybe" | { Maybe: number | undefined } | "Any" | { Any: unknown }
>();
expectTypeOf<ToSerde<Result<number | undefined, string>>>().toEqualTypeOf<
  { Ok: number | undefined } | { Ok: null } | { Err: string }
>();
declare const sparse: Sparse;
const written = toSerde(sparse);
expectTypeOf(written).toEqualTypeOf<ToSerde<Sparse>>();
// @ts-expect-error: it may be the bare name
toSerde(sparse) satisfies object;
const Maybe = IronEnum<{ Maybe: number | undefined }>().Maybe;
// @ts-expect-error: it may be the bare name, whatever is expected
export const hoped: { Maybe: number | undefined } = toSerde(Maybe());
// @ts-expect-error: it may hold `null`
export const hopedOk: { Ok: number | undefined } | { Err: 1 } = toSerde(Ok<number | undefined>());
export const either: "Maybe" | { Maybe: number | undefined } = toSerde(Maybe());
export const anything = (json: { Any: unknown }): typeof json => toSerde(fromSerde(json));
toSerde(Err("busy")) satisfies { Ok: number } | { Err: string };
toSerde(Ok()) satisfies { Ok: null } | { Err: string };

// With other variants, or as units, `Ok` and `Err` are no result.
expectTypeOf<FromSerde<"Ok" | "Err">>().toEqualTypeOf<EnumOf<{ Ok: undefined; Err: undefined }>>();
expectTypeOf<FromSerde<{ Ok: 1 } | "Late">>().toEqualTypeOf<EnumOf<{ Ok: 1; Late: undefined }>>();

// Generic payloads are kept.
type Remote<T> = "Idle" | { Got: T } | { All: T[] };
const first = <T>(remote: Remote<T>): T | undefined =>
  fromSerde(remote).match({ Idle: () => undefined, Got: (one) => one, All: (all) => all[0] });
expectTypeOf(first({ Got: 1 })).toEqualTypeOf<number | undefined>();
const echo = <T>(remote: Remote<T>): Remote<T> => toSerde(fromSerde(remote));
echo("Idle");
const toResult = <T, E>(json: { Ok: T } | { Err: E }): Result<T, E> => fromSerde(json);
const fromResult = <T, E>(value: Result<T, E>): { Ok: T } | { Err: E } => toSerde(value);
fromResult(toResult({ Ok: 1 }));

type Expr = { Num: number } | { Neg: Expr };
const evaluate = (expr: Expr): number =>
  fromSerde(expr).match({ Num: (value) => value, Neg: (inner) => -evaluate(inner) });
evaluate({ Neg: { Num: 1 } });

// A hundred members.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Member<N> = N extends string ? { [K in `V${N}`]: { id: N } } : never;
declare const wide: Member<`${Digit}${Digit}`>;
expectTypeOf(fromSerde(wide).match({ V42: ({ id }) => id, _: () => null })).toEqualTypeOf<
  "42" | null
>();
toSerde(fromSerde(wide)) satisfies typeof wide;

declare const internal: { type: "Stop" } | { type: "Move"; x: number };
// @ts-expect-error: a member has two keys
fromSerde(internal);
// @ts-expect-error: no key
fromSerde({});
// @ts-expect-error: an array
fromSerde(["Quit"]);
// @ts-expect-error: it may be null
fromSerde(message as Message | null);
// @ts-expect-error: it is live already
fromSerde(live);
// @ts-expect-error: an arm is missing
live.match({ Quit: () => 0, Ping: () => 0, Write: () => 0 });
// @ts-expect-error: JSON is no value
toSerde(message);
// @ts-expect-error: another enum
send(toSerde(Ok(1)));
