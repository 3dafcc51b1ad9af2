import { expectTypeOf } from "expect-type";
import {
  type EnumOf,
  Err,
  IronEnum,
  match,
  Ok,
  type Option,
  Result,
  Some,
  type UnknownVariant,
  type VariantOf,
} from "iron-enum";
import { matchPattern } from "iron-enum/patterns";
import {
  enumTransport,
  isLive,
  type Plain,
  type Revived,
  revive,
  reviver,
  shareStructure,
  toPlain,
} from "iron-enum/plain";
import { Job, type JobVariants, KeyedJob } from "../enum/job.js";

const Fault = IronEnum<{ Gone: undefined; Late: Option<Date> }>({ keys: ["Gone", "Late"] });
type Fault = typeof Fault._.typeOf;
interface User {
  name: string;
  since: Date;
}
type Reply = Result<Option<User>, Fault>;
declare const reply: Reply;
declare const job: Job;
type RoundTrip<T> = Revived<Plain<T>>;

// No methods, at any depth.
const sent = toPlain({ user: Ok(Some({ since: new Date() })), job: Err(Fault.Gone()) });
// @ts-expect-error: a plain form has no methods
sent.job.isErr;
if (sent.job.tag === "Err") {
  expectTypeOf(sent.job.data.tag).toEqualTypeOf<"Gone" | "Late">();
  // @ts-expect-error: nor has its payload
  sent.job.data.match;
}
expectTypeOf(revive(sent)).toEqualTypeOf<{
  user: Result<Option<{ since: Date }>, never>;
  job: Result<never, Fault>;
}>();

// `match` takes it.
expectTypeOf(
  match(toPlain(reply), {
    Ok: (user) => match(user, { Some: (found) => found, None: () => null }),
    Err: (fault) => fault.tag,
  }),
).toEqualTypeOf<User | null | "Gone" | "Late">();
// @ts-expect-error: Err is missing
match(toPlain(reply), { Ok: () => 1 });

expectTypeOf(
  matchPattern(toPlain(reply), {
    "Ok.Some": (user) => user,
    "Err.Late.Some": (at) => at,
    _: () => null,
  }),
).toEqualTypeOf<User | Date | null>();

// What fits a plain form.
// @ts-expect-error: toPlain was forgotten
export const forgotten: Plain<Reply> = reply;
// @ts-expect-error: toJSON leaves the inner value live
export const shallow: Plain<Reply> = reply.toJSON();
export const literal: Plain<Reply> = { tag: "Err", data: { tag: "Gone", data: undefined } };
export const wider: Plain<Reply> = toPlain(Err(Fault.Gone()));
export const widerPayload: Plain<Option<{ a: number }>> = toPlain(Some({ a: 1 as const, b: job }));
// @ts-expect-error: a string is not always "a"
export const narrower: Plain<Option<"a">> = toPlain(Some(String(1)));
// @ts-expect-error: another payload
export const other: Plain<Option<string>> = toPlain(Some(1));
export const json: typeof Job._.typeJson = toPlain(job);
export const fromJson: Plain<Job> = job.toJSON();
type Json = string | number | boolean | null | undefined | Json[] | { [key: string]: Json };
export const asJson: Json = toPlain([Ok(Some(1))]);

// Containers.
type P = Plain<Job>;
expectTypeOf<Plain<Job[]>>().toEqualTypeOf<P[]>();
expectTypeOf<Plain<readonly Job[]>>().toEqualTypeOf<readonly P[]>();
expectTypeOf<Plain<[Job, 1, Job?]>>().toEqualTypeOf<[P, 1, P?]>();
expectTypeOf<Plain<[Job?]>>().toEqualTypeOf<[P?]>();
expectTypeOf<Plain<readonly [1, ...Job[]]>>().toEqualTypeOf<readonly [1, ...P[]]>();
expectTypeOf<Plain<Map<Job, Set<Job>>>>().toEqualTypeOf<Map<P, Set<P>>>();
expectTypeOf<Plain<ReadonlyMap<1, ReadonlySet<Job>>>>().toEqualTypeOf<
  ReadonlyMap<1, ReadonlySet<P>>
>();
expectTypeOf<Plain<Record<string, Job>>>().toEqualTypeOf<Record<string, P>>();
expectTypeOf<Plain<{ readonly a?: Job | null; f(): Job }>>().toEqualTypeOf<{
  readonly a?: P | null;
  f: () => Job;
}>();
expectTypeOf<Plain<{ a: { b: { c: { d: { e: Job[][][][][] } } } } }>>().toEqualTypeOf<{
  a: { b: { c: { d: { e: P[][][][][] } } } };
}>();
type Box<T> = { in: T };
expectTypeOf<
  Plain<Box<Box<Box<Box<Box<Job>>>>>>["in"]["in"]["in"]["in"]["in"]
>().toEqualTypeOf<P>();
expectTypeOf<Plain<{ tag: "post"; id: 1; job: Job }>["job"]>().toEqualTypeOf<P>();
expectTypeOf<Plain<{ a: Job | { tag: "x" } }>["a"]>().toEqualTypeOf<P | { tag: "x" }>();
expectTypeOf<Plain<{ name: string; message: string; job: Job }>["job"]>().toEqualTypeOf<P>();

// What is left as it is.
declare class Vault {
  private key: string;
  job: Job;
}
declare class JobError extends Error {
  job: Job;
}
declare class Registry extends Map<string, Job> {
  first(): Job;
}
type Id = string & { readonly brand: "id" };
type Kept = [Date, RegExp, File, URL, Uint8Array, Promise<Job>, () => Job, Id, Json, User, void];
expectTypeOf<Plain<{ kept: Kept; job: Job }>["kept"]>().toEqualTypeOf<Kept>();
expectTypeOf<Revived<{ kept: Kept; job: P }>["kept"]>().toEqualTypeOf<Kept>();
expectTypeOf<Plain<Vault>>().toEqualTypeOf<Vault>();
expectTypeOf<Plain<JobError>>().toEqualTypeOf<JobError>();
expectTypeOf<Plain<Registry>>().toEqualTypeOf<Registry>();
expectTypeOf<Plain<HTMLElement>>().toEqualTypeOf<HTMLElement>();
expectTypeOf<Plain<unknown>>().toBeUnknown();
expectTypeOf<Plain<never>>().toBeNever();
expectTypeOf(toPlain(JSON.parse(""))).toBeAny();
expectTypeOf(revive(JSON.parse(""))).toBeAny();
expectTypeOf<Revived<unknown>>().toBeUnknown();
expectTypeOf<Plain<Plain<Reply>>>().toEqualTypeOf<Plain<Reply>>();
expectTypeOf(revive({ reply })).toEqualTypeOf<{ reply: Reply }>();

// Round trips.
expectTypeOf(revive(toPlain(reply))).toEqualTypeOf<Reply>();
expectTypeOf(revive(toPlain(job))).toEqualTypeOf<Job>();
expectTypeOf<RoundTrip<VariantOf<JobVariants, "Running">>>().toEqualTypeOf<
  VariantOf<JobVariants, "Running">
>();
expectTypeOf<RoundTrip<Job | Fault | null>>().toEqualTypeOf<Job | Fault | null>();
type Mixed = { list: readonly Reply[]; map: Map<Job, Set<Fault>>; pair?: [Job, Date] };
expectTypeOf<RoundTrip<Mixed>>().toEqualTypeOf<Mixed>();
type Own = EnumOf<{ Ok: number; Busy: undefined }>;
expectTypeOf<RoundTrip<Own>>().toEqualTypeOf<Own>();
expectTypeOf<RoundTrip<Result<unknown, unknown>>>().toEqualTypeOf<Result<unknown, unknown>>();
expectTypeOf<RoundTrip<UnknownVariant>>().toEqualTypeOf<UnknownVariant>();
if (reply.isOk()) expectTypeOf(revive(toPlain(reply)).data).toEqualTypeOf<Option<User>>();

// Recursive and generic enums.
interface ExprVariants {
  Num: number;
  Neg: Expr;
  Add: [Expr, Expr];
  Call: { args: Expr[]; last: Option<Expr> };
}
type Expr = EnumOf<ExprVariants>;
export const size = (expr: Plain<Expr>): number =>
  match(expr, {
    Num: () => 1,
    Neg: size,
    Add: ([left, right]) => size(left) + size(right),
    Call: ({ args }) => args.map(size).length,
  });
expectTypeOf<RoundTrip<Expr>>().toEqualTypeOf<Expr>();
interface Folder {
  job: Job;
  folders: Folder[];
}
declare const folder: Folder;
expectTypeOf<Plain<Folder>["folders"][0]["folders"][0]["job"]>().toEqualTypeOf<P>();
export const sameFolder: Folder = revive(toPlain(folder));
type Nested = Job | Nested[];
export const sameNested = (nested: Nested): Nested => revive(toPlain(nested));

type List<T> = EnumOf<{ Nil: undefined; Cons: { head: T; tail: List<T> } }>;
expectTypeOf<RoundTrip<List<Reply>>>().toEqualTypeOf<List<Reply>>();
export const sameList = <T>(list: List<T>): List<T> => revive(toPlain(list));
export const sameResult = <T, E>(result: Result<T, E>): Result<T, E> => revive(toPlain(result));
export const sameField = <T>(data: { at: Option<T>[] }): { at: Option<T>[] } =>
  revive(toPlain(data));
export const send = <T>(value: T): Plain<Result<T, never>> => toPlain(Ok(value));
export const receive = <T>(plain: Plain<Option<T>>): Option<T> => revive(plain);

type Pairs = [number, Pairs | null];
expectTypeOf<RoundTrip<{ pairs: Pairs; job: Job }>["pairs"]>().toEqualTypeOf<Pairs>();
type Loose = { any: ReturnType<typeof JSON.parse>; unknown: unknown; never: never; job: Job };
expectTypeOf<RoundTrip<Loose>>().toEqualTypeOf<Loose>();
expectTypeOf<RoundTrip<{ job: Job } & { id: 1 }>>().toEqualTypeOf<{ job: Job; id: 1 }>();
expectTypeOf<Plain<{ [key: string]: Job | number }>[string]>().toEqualTypeOf<P | number>();
expectTypeOf<Plain<{ job?: Job }>>().toEqualTypeOf<{ job?: P }>();
expectTypeOf<Plain<{ at: Job | { id?: 1 } }>["at"]>().toEqualTypeOf<P | { id?: 1 }>();
expectTypeOf<Plain<[Job, unknown]>[0]>().toEqualTypeOf<P>();
expectTypeOf<Plain<{ list: Job[] | string }>["list"]>().toEqualTypeOf<P[] | string>();
expectTypeOf<Revived<Plain<ReturnType<Reply["toJSON"]>>>>().toEqualTypeOf<Reply>();

// By shape alone.
expectTypeOf<Revived<Readonly<Plain<Reply>>>>().toEqualTypeOf<Reply>();
expectTypeOf<Revived<typeof Job._.typeJson>>().toEqualTypeOf<Job>();
expectTypeOf<
  Revived<{ tag: "Ok"; data: { tag: "Some"; data: 1 } | { tag: "None" } } | { tag: "Err"; data: 2 }>
>().toEqualTypeOf<Result<Option<1>, 2>>();
expectTypeOf<Revived<{ tag: "On" | "Off" }>>().toEqualTypeOf<
  EnumOf<{ On: undefined; Off: undefined }>
>();
type Chain = { tag: "End" } | { tag: "Link"; data: Chain };
declare const chain: Chain;
expectTypeOf(revive(chain).as("Link").data.as("Link").data.tag).toEqualTypeOf<"End" | "Link">();
expectTypeOf<Revived<{ tag: "post"; id: 1 }>>().toEqualTypeOf<{ tag: "post"; id: 1 }>();
expectTypeOf<Revived<{ tag: "post"; payload: 1 }>>().toEqualTypeOf<{ tag: "post"; payload: 1 }>();
expectTypeOf<Revived<{ tag: string }>>().toEqualTypeOf<{ tag: string }>();
expectTypeOf<Revived<{ tag: "toString" }>>().toEqualTypeOf<{ tag: "toString" }>();

// Symbol keys, as on the replies of Workers RPC, hide nothing.
declare const dispose: unique symbol;
type Stub<T> = T & { [dispose](): void };
expectTypeOf<Revived<Stub<Plain<Reply>>>>().toEqualTypeOf<Reply>();
expectTypeOf<Revived<Stub<Readonly<Plain<Reply>>>>>().toEqualTypeOf<Reply>();
expectTypeOf<Revived<Stub<typeof Job._.typeJson>>>().toEqualTypeOf<Job>();
expectTypeOf<Revived<Stub<{ tag: "Some"; data: 1 } | { tag: "None" }>>>().toEqualTypeOf<
  Option<1>
>();
expectTypeOf<Revived<Stub<{ job: P }>>["job"]>().toEqualTypeOf<Job>();
expectTypeOf<Revived<Stub<Map<1, P>>>>().toEqualTypeOf<Map<1, Job>>();
declare const stubs: { list: Stub<P[]>; pair: Stub<[P, 1]>; fault: Stub<Plain<Fault>> };
expectTypeOf(revive(stubs.list).map((item) => item)).toEqualTypeOf<Job[]>();
expectTypeOf(revive(stubs.list)[dispose]).toEqualTypeOf<() => void>();
export const pair: [Job, 1] = revive(stubs.pair);
expectTypeOf(revive(stubs.fault, Fault)).toEqualTypeOf<Fault>();

// The further fields of an array are kept, and converted.
expectTypeOf<Plain<Job[] & { total: 9 }>["total"]>().toEqualTypeOf<9>();
expectTypeOf<ReturnType<Plain<Job[] & { total: 9 }>["slice"]>>().toEqualTypeOf<P[]>();
expectTypeOf<Plain<number[] & { last: Job }>["last"]>().toEqualTypeOf<P>();

// With factories, only their tags.
const label = { tag: "urgent" } as const;
const some = revive(toPlain({ reply, job, label }), Fault);
expectTypeOf(some.reply).toEqualTypeOf<Reply>();
expectTypeOf(some.label).toEqualTypeOf<typeof label>();
// @ts-expect-error: Job was not given
some.job.match;
// @ts-expect-error: nor is it live inside a result
revive(toPlain(Ok(job)), Fault).unwrap().match;
expectTypeOf(revive(toPlain([reply, job] as const), Fault, KeyedJob)).toEqualTypeOf<
  readonly [Reply, Job]
>();
expectTypeOf(revive(toPlain(job), Job)).toEqualTypeOf<Job>();
expectTypeOf(revive(toPlain(Ok(1)), Result())).toEqualTypeOf<Result<number, never>>();
declare const expr: Expr;
expectTypeOf(revive(toPlain(expr), IronEnum<ExprVariants>())).toEqualTypeOf<Expr>();
// @ts-expect-error: no factory
revive(sent, "Job");

expectTypeOf(reviver(Fault, Job)).toEqualTypeOf<(key: string, value: unknown) => unknown>();
// @ts-expect-error: it has to be called
JSON.parse("1", reviver);

declare const input: unknown;
if (isLive(input)) expectTypeOf(input).toEqualTypeOf<UnknownVariant>();
declare const either: Job | string;
if (isLive(either)) expectTypeOf(either).toEqualTypeOf<Job>();
else expectTypeOf(either).toBeString();
declare const plainOrLive: Job | P;
if (!isLive(plainOrLive)) expectTypeOf(plainOrLive).toEqualTypeOf<P>();

expectTypeOf(shareStructure(input, reply)).toEqualTypeOf<Reply>();
expectTypeOf(enumTransport.encode).toEqualTypeOf<
  (value: unknown) => false | (NonNullable<unknown> | null | undefined)[]
>();
declare const encodeUnknown: (value: unknown) => false | unknown[];
export const standIn: typeof enumTransport = { ...enumTransport, encode: encodeUnknown };
export const asUnknown: typeof encodeUnknown = enumTransport.encode;
// @ts-expect-error: what it writes is not `any`
export const asText: false | string[] = enumTransport.encode(reply);
expectTypeOf(enumTransport.decode).toEqualTypeOf<(encoded: unknown) => UnknownVariant>();

// Both can be callbacks, but not where an index would pass for a factory.
declare const pending: Promise<Option<Date>>;
expectTypeOf(pending.then(toPlain).then(revive)).toEqualTypeOf<Promise<Option<Date>>>();
// @ts-expect-error
[toPlain(Some(1))].map(revive);
