// The methods that take a tag. `toolchain/enum/unions.check.ts` tries them on each kind of union.
import { expectTypeOf } from "expect-type";
import type { EnumMethods, EnumOf, Result, UnknownVariant, VariantOf } from "iron-enum";

type Variants = { Lost: { id: number }; Denied: undefined };
type A = EnumOf<Variants>;
type B = EnumOf<{ Timeout: number }>;
declare const a: A;
declare const first: Result<number, A>;
declare const second: Result<number, B>;

// A chain's errors.
const chain = first.andThen(() => second);
chain.isErrAnd((error) => error.is("Timeout", "Lost"));
expectTypeOf(chain.unwrapErr().as("Timeout").data).toBeNumber();
// @ts-expect-error: a misspelt tag
chain.isErrAnd((error) => error.is("Timeot"));

// Any number of tags.
a.is("Lost", "Lost", "Lost", "Lost", "Lost", "Lost", "Lost", a.tag) satisfies boolean;
a.is(...[a.tag, a.tag]) satisfies boolean;

// @ts-expect-error: no tag
a.as();

// Generic code.
export const isLost = <E extends A | B>(error: E): boolean => error.is("Lost");
export const has = <V>(value: EnumMethods<V>, tag: keyof V): boolean => value.is(tag);

// Type arguments that are written out.
if (a.is<["Lost"]>("Lost")) expectTypeOf(a.data.id).toBeNumber();
if (a.if<"Lost">("Lost")) expectTypeOf(a.data.id).toBeNumber();
if (a.ifNot<"Denied">("Denied")) expectTypeOf(a.data.id).toBeNumber();
expectTypeOf(a.as<A, "Lost">("Lost")).toEqualTypeOf<VariantOf<Variants, "Lost">>();
expectTypeOf(a.if<A, "Lost", number>("Lost", ({ id }) => id)).toEqualTypeOf<number | false>();

export const instantiated = a.is<["Lost"]>;

// Methods that are taken apart.
expectTypeOf<Parameters<A["is"]>>().toEqualTypeOf<("Lost" | "Denied")[]>();
expectTypeOf<Parameters<A["as"]>[0]>().toEqualTypeOf<"Lost" | "Denied">();
expectTypeOf<Parameters<A["if"]>[0]>().toEqualTypeOf<"Lost" | "Denied">();
expectTypeOf<Parameters<A["ifNot"]>[0]>().toEqualTypeOf<"Lost" | "Denied">();
a.is.bind(a)("Lost") satisfies boolean;
a.is.call(a, "Lost") satisfies boolean;
export const picked = (value: Pick<A, "is">): boolean => value.is("Lost");
export const chosen = (isNegated: boolean): boolean => a[isNegated ? "ifNot" : "if"]("Lost");
export const extended = (value: A & { is(kind: "extra"): boolean }): boolean => value.is("Lost");
export const pickedGuard = (value: Pick<A, "ifNot" | "tag">): string =>
  value.ifNot("Lost") ? "" : value.tag.trim();
export const open = (value: A | UnknownVariant): string =>
  value.ifNot("Lost") ? "" : value.tag.trim();

// The tags are read from the methods, and take no member of their own.
expectTypeOf<keyof EnumMethods<Variants>>().toEqualTypeOf<
  "match" | "matchAsync" | "matchExhaustive" | "is" | "as" | "if" | "ifNot" | "toString"
>();

// Tags of different kinds are not all inferred, and no variant may be ruled out for that.
enum Db {
  Lost = "Lost",
  Locked = "Locked",
}
enum Net {
  Timeout = "Timeout",
}
declare const mixed: EnumOf<{ [Db.Lost]: 1; [Db.Locked]: 2 }> | EnumOf<{ [Net.Timeout]: 3 }>;
if (mixed.ifNot(Db.Lost)) expectTypeOf<3>().toExtend<typeof mixed.data>();
