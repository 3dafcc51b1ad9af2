import { expectTypeOf } from "expect-type";
import { type EnumOf, match, type Option, type Result } from "iron-enum";
import { type Jsonified, type Plain, type Revived, revive } from "iron-enum/plain";

type Received<T> = Revived<Jsonified<T>>;

// A Date is a string, before `revive` and after.
type Fault = EnumOf<{ Gone: undefined; Late: { since: Date } }>;
type Reply = Result<Option<{ name: string; since: Date }>, Fault>;
declare const json: Jsonified<Reply>;
expectTypeOf(revive(json).unwrap()).toEqualTypeOf<Option<{ name: string; since: string }>>();
expectTypeOf(
  revive(json)
    .unwrapErr()
    .match({ Gone: () => null, Late: ({ since }) => since }),
).toEqualTypeOf<string | null>();
expectTypeOf(match(json, { Ok: () => null, Err: (fault) => fault.tag })).toEqualTypeOf<
  "Gone" | "Late" | null
>();
// @ts-expect-error: it has no methods
json.isOk;
// @ts-expect-error: the Dates are gone
export const reply: Reply = revive(json);
// @ts-expect-error: nor is it the plain form
export const plain: Plain<Reply> = json;
export const viaPlain = (sent: Jsonified<Plain<Reply>>): Received<Reply> => revive(sent);

// What JSON keeps comes back as it was.
type Job = EnumOf<{ Queued: undefined; Running: { pid: number }; Done: Option<string> }>;
expectTypeOf<Received<Job>>().toEqualTypeOf<Job>();
expectTypeOf<Received<Result<void, "io">>>().toEqualTypeOf<Result<void, "io">>();
expectTypeOf<Received<Option<unknown>>>().toEqualTypeOf<Option<unknown>>();
type Id = string & { readonly brand: "id" };
type Kept = { readonly id: Id; n?: 1 | null; pair: readonly [1, true]; all: Record<string, 1[]> };
expectTypeOf<Jsonified<Kept>>().toEqualTypeOf<Kept>();
expectTypeOf<Jsonified<{ name: string; message: string }>["message"]>().toBeString();
expectTypeOf<Jsonified<Record<string, Date>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<Jsonified<unknown>>().toBeUnknown();
expectTypeOf<Jsonified<{ a: ReturnType<typeof JSON.parse> }>["a"]>().toBeAny();

// What it changes.
declare const mark: unique symbol;
declare class Money {
  private cents: number;
  toJSON(): { cents: number; at: Date };
}
declare class HttpError extends Error {
  status: number;
}
expectTypeOf<Jsonified<URL>>().toBeString();
expectTypeOf<Jsonified<Money>>().toEqualTypeOf<{ cents: number; at: string }>();
expectTypeOf<keyof Jsonified<Error>>().toBeNever();
expectTypeOf<Jsonified<HttpError>>().toEqualTypeOf<{ status: number }>();
expectTypeOf<keyof Jsonified<Map<1, 1>>>().toBeNever();
expectTypeOf<keyof Jsonified<ReadonlySet<1>>>().toBeNever();
expectTypeOf<keyof Jsonified<RegExp>>().toBeNever();
expectTypeOf<keyof Jsonified<Promise<1>>>().toBeNever();
expectTypeOf<Jsonified<Uint8Array>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<Jsonified<{ a: 1; run(): void; [mark]: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Jsonified<{ a: 1 | (() => 1) }>>().toEqualTypeOf<{ a: 1 | undefined }>();
expectTypeOf<Jsonified<(Date | undefined)[]>>().toEqualTypeOf<(string | null)[]>();
expectTypeOf<Jsonified<[Date, () => 1, ...Date[]]>>().toEqualTypeOf<[string, null, ...string[]]>();
expectTypeOf<Jsonified<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Jsonified<[...Date[], 1]>>().toEqualTypeOf<[...string[], 1]>();
expectTypeOf<Jsonified<Date[] & { total: 1 }>>().toEqualTypeOf<string[]>();
expectTypeOf<Jsonified<bigint>>().toBeNever();

// Recursive types.
interface ExprVariants<At> {
  At: At;
  Neg: Expr<At>;
  Add: [Expr<At>, Expr<At>];
  Call: { args: Expr<At>[]; last: Option<Expr<At>> };
}
type Expr<At> = EnumOf<ExprVariants<At>>;
export const receive = (sent: Jsonified<Expr<Date>>): Expr<string> => revive(sent);
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export const same = (sent: Jsonified<Json>): Json => sent;
