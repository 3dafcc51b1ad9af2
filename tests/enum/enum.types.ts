import { expectTypeOf } from "expect-type";
import {
  type Arms,
  type EnumFactory,
  type EnumJson,
  type EnumOf,
  IronEnum,
  type KeyedEnumFactory,
  type KeylessVariants,
  keepErrors,
  type VariantOf,
} from "iron-enum";
import { Job, type JobVariants as V } from "./job.js";

// The factory.
expectTypeOf(Job).toEqualTypeOf<EnumFactory<V>>();
expectTypeOf(Job.Queued()).toEqualTypeOf<EnumOf<V>>();
expectTypeOf(Job.Running).parameters.toEqualTypeOf<[{ pid: number }]>();
// @ts-expect-error: no payload
Job.Running();
// @ts-expect-error: a wrong payload
Job.Running({ pid: "7" });
// @ts-expect-error: a payload for a variant without one
Job.Queued(1);
// @ts-expect-error: no such variant
Job.Paused();

const Loose = IronEnum<{
  Maybe: string | undefined;
  Options: { a?: 1 };
  Any: unknown;
  Void: void;
}>();
[Loose.Maybe(), Loose.Maybe("a"), Loose.Options({}), Loose.Any(), Loose.Void()];
["a"].map(Loose.Maybe);
// @ts-expect-error: only optional keys, but still an object
Loose.Options();

// Its tools.
expectTypeOf<typeof Job._.typeTags>().toEqualTypeOf<"Queued" | "Running" | "Failed">();
expectTypeOf<typeof Job._.typeData>().toEqualTypeOf<undefined | { pid: number } | Error>();
expectTypeOf<typeof Job._.typeJson>().toEqualTypeOf<EnumJson<V>>();
expectTypeOf<EnumJson<{ A: 1; B: 2 }>>().toEqualTypeOf<
  { tag: "A"; data: 1 } | { tag: "B"; data: 2 }
>();
expectTypeOf(Job._.parse).toEqualTypeOf<(input: unknown) => Job>();
expectTypeOf(Job._.fromJSON).toEqualTypeOf<(input: unknown) => Job>();
expectTypeOf(Job._.reviver).toEqualTypeOf<{
  (value: unknown, none?: undefined): unknown;
  (key: string, value: unknown): unknown;
}>();
JSON.parse("{}", Job._.reviver);
JSON.parse("{}", (_, value) => Job._.reviver(value));
expectTypeOf(Job._.reviver({ tag: "Queued" })).toBeUnknown();
// @ts-expect-error: nothing to revive
Job._.reviver();
// @ts-expect-error: it would revive the index
[{ tag: "Queued" }].map(Job._.reviver);
expectTypeOf(Job._.keys).toEqualTypeOf<readonly (keyof V)[] | undefined>();
expectTypeOf(keepErrors).returns.toBeUnknown();
JSON.stringify(Job.Queued(), keepErrors);

// Keys.
const Keyed = IronEnum<V>({ keys: { Queued: true, Running: true, Failed: true } });
expectTypeOf(Keyed).toEqualTypeOf<KeyedEnumFactory<V>>();
expectTypeOf([...Keyed._.keys]).toEqualTypeOf<(keyof V)[]>();
declare const valueIn: <W>(factory: EnumFactory<W>) => EnumOf<W>;
expectTypeOf(valueIn(Keyed)).toEqualTypeOf<Job>();
// @ts-expect-error: a forgotten key
IronEnum<V>({ keys: { Queued: true, Running: true } });
// @ts-expect-error: a misspelt key
IronEnum<V>({ keys: ["Queued", "Runing"] });

// Names.
// @ts-expect-error: reserved
IronEnum<{ _: 1 }>();
// @ts-expect-error: reserved
IronEnum<{ toJSON: undefined }>();
// @ts-expect-error: reserved
IronEnum<{ constructor: unknown }>({ keys: ["constructor"] });
// @ts-expect-error: not a string
IronEnum<{ 404: undefined }>();
// @ts-expect-error: a factory without keys would take it for a probe
IronEnum<{ __meta: 1 }>();
IronEnum<{ __meta: 1 }>({ keys: ["__meta"] });

// Any tags, and variants that are themselves a type parameter.
expectTypeOf(IronEnum<Record<string, number>>()._.parse(null).data).toBeNumber();
export const define = <W extends KeylessVariants<W>>(): EnumFactory<W> => IronEnum<W>();
export const wrap = <W extends Record<string, unknown>>(): EnumFactory<W> => IronEnum<W>();
export const wrapKeyed = <W extends Record<string, unknown>>(keys: (keyof W)[]) =>
  IronEnum<W>({ keys });
expectTypeOf(wrap<V>()).toEqualTypeOf<EnumFactory<V>>();
expectTypeOf(wrapKeyed<V>(["Queued"])).toEqualTypeOf<KeyedEnumFactory<V>>();

// A value starts as the whole enum, and narrows.
let job = Job.Queued();
job = Job.Running({ pid: 7 });
if (job.tag === "Running") {
  expectTypeOf(job).toEqualTypeOf<VariantOf<V, "Running">>();
  expectTypeOf(job.payload).toEqualTypeOf<{ pid: number }>();
  expectTypeOf(job.key()).toEqualTypeOf<"Running">();
  expectTypeOf([1].map(job.key.bind(job))).toEqualTypeOf<"Running"[]>();
  expectTypeOf<ReturnType<typeof job.key>>().toEqualTypeOf<"Running">();
  // @ts-expect-error: read-only
  job.data = { pid: 8 };
}
// @ts-expect-error: read-only
Job.Queued().tag = "Queued";
expectTypeOf(job.toJSON()).toEqualTypeOf<EnumJson<V>>();
expectTypeOf(job.toString()).toBeString();

if (job.is("Queued", "Failed"))
  expectTypeOf(job).toEqualTypeOf<VariantOf<V, "Queued" | "Failed">>();
else expectTypeOf(job).toEqualTypeOf<VariantOf<V, "Running">>();
if (job.if("Failed")) expectTypeOf(job.data).toEqualTypeOf<Error>();
else expectTypeOf(job.tag).toEqualTypeOf<"Queued" | "Running">();
if (job.ifNot("Failed")) expectTypeOf(job.tag).toEqualTypeOf<"Queued" | "Running">();
else expectTypeOf(job.data).toEqualTypeOf<Error>();
// @ts-expect-error: no such variant
job.is("Paused");

// A tag that is known only at run time rules nothing out.
declare const someTag: "Queued" | "Running";
declare const someTags: "Queued"[];
if (!job.is(someTag)) expectTypeOf(job).toEqualTypeOf<Job>();
if (!job.is(...someTags)) expectTypeOf(job).toEqualTypeOf<Job>();
if (!job.if(someTag)) expectTypeOf(job).toEqualTypeOf<Job>();
job.if(someTag, undefined, (self) => expectTypeOf(self).toEqualTypeOf<Job>());

expectTypeOf(job.as("Running")).toEqualTypeOf<VariantOf<V, "Running">>();
// @ts-expect-error: no such variant
job.as("Paused");

expectTypeOf(job.if("Running", ({ pid }) => pid)).toEqualTypeOf<number | false>();
expectTypeOf(job.if("Running", () => {})).toBeBoolean();
expectTypeOf(
  job.if(
    "Failed",
    (_, self) => self.tag,
    (rest) => [rest.tag],
  ),
).toEqualTypeOf<"Failed" | ("Queued" | "Running")[]>();
expectTypeOf(job.ifNot("Running", (rest) => rest.tag)).toEqualTypeOf<"Queued" | "Failed" | false>();
expectTypeOf(job.ifNot("Running", undefined, ({ pid }) => pid)).toEqualTypeOf<number | true>();

// Interfaces, and recursion.
interface ExprVariants {
  Num: number;
  Neg: Expr;
  Add: [Expr, Expr];
}
type Expr = EnumOf<ExprVariants>;
const Expr = IronEnum<ExprVariants>();
const evaluate = (expr: Expr): number =>
  expr.match({
    Num: (n) => n,
    Neg: (e) => -evaluate(e),
    Add: ([a, b]) => evaluate(a) + evaluate(b),
  });
evaluate(Expr.Add([Expr.Num(1), Expr.Neg(Expr.Num(2))]));

// Generics: a type parameter survives into the arms.
type ListVariants<T> = { Nil: undefined; Cons: { head: T; tail: List<T> } };
type List<T> = EnumOf<ListVariants<T>>;
export function head<T>(list: List<T>, fallback: T): T {
  return list.match({ Cons: (cell) => cell.head, Nil: () => fallback });
}
type Box<T> = { Empty: undefined; Full: T };
export function refill<T>(box: EnumOf<Box<T>>, item: T): EnumOf<Box<T>> {
  const Box = IronEnum<Box<T>>();
  return box.match({ Full: (old) => Box.Full(old), _: () => Box.Full(item) });
}
export const pidOf = <J extends Job>(job: J): number =>
  job.match({ Running: ({ pid }) => pid, _: () => 0 });
expectTypeOf(head(IronEnum<ListVariants<string>>().Nil(), "")).toBeString();

// Variance.
declare const narrow: EnumOf<{ A: "x" }>;
declare const wide: EnumOf<{ A: string; B: 1 }>;
export const widened: typeof wide = narrow;
// @ts-expect-error: a wider payload
export const badPayload: EnumOf<{ A: "x"; B: 1 }> = wide;
// @ts-expect-error: a further variant
export const badVariant: EnumOf<{ A: string }> = wide;
// @ts-expect-error: a plain form has no methods
export const notLive: Job = job.toJSON();

// Hoisted arms.
const arms: Arms<Job, string> = {
  Queued: () => "",
  Running: ({ pid }) => `${pid}`,
  Failed: (e) => e.message,
};
expectTypeOf(job.match(arms)).toBeString();
