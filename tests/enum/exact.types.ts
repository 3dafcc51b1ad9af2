import { expectTypeOf } from "expect-type";
import {
  type EnumOf,
  type EnumTools,
  Err,
  type ErrOf,
  type ExactConstructors,
  IronEnum,
  type NoneValue,
  Ok,
  type OkValue,
  Option,
  Result,
  type VariantOf,
} from "iron-enum";
import { KeyedRemote, Remote, type RemoteVariants } from "./remote.js";

type Faults = { NotFound: { id: string }; Denied: undefined; Slow?: number };
type Fault = EnumOf<Faults>;
type Only<K extends keyof Faults> = VariantOf<Faults, K>;

const Fault = IronEnum<Faults>();
const Keyed = IronEnum<Faults>({ keys: ["NotFound", "Denied", "Slow"] });
const { exact } = Fault._;
declare const flag: boolean;

expectTypeOf(exact).toEqualTypeOf<ExactConstructors<Faults>>();
expectTypeOf(Keyed._.exact).toEqualTypeOf<ExactConstructors<Faults>>();
expectTypeOf(exact.NotFound({ id: "" })).toEqualTypeOf<Only<"NotFound">>();
expectTypeOf(exact.Denied()).toEqualTypeOf<Only<"Denied">>();
expectTypeOf([exact.Slow(), exact.Slow(1)]).toEqualTypeOf<Only<"Slow">[]>();
expectTypeOf([{ id: "" }].map(exact.NotFound)).toEqualTypeOf<Only<"NotFound">[]>();
// @ts-expect-error: no payload
exact.NotFound();
// @ts-expect-error: no such variant
exact.Lost();
// @ts-expect-error: it is read-only
Fault._.exact = exact;

// Error sets grow along a chain, and shrink by `recover`.
const find = (id: string) => (flag ? Ok(id) : Err(exact.NotFound({ id })));
const allow = (id: string) => (flag ? Ok(id) : Err(exact.Denied()));
export const declared: Result<string, Only<"NotFound">> = find("");
export const whole: Result<string, Fault> = find("");
// @ts-expect-error: another variant
export const other: Result<string, Only<"Denied">> = find("");
// @ts-expect-error: the plain constructor gives the whole enum
export const wide: Result<string, Only<"Denied">> = Err(Fault.Denied());

const chain = find("").andThen(allow);
expectTypeOf(chain).toEqualTypeOf<Result<string, Only<"NotFound" | "Denied">>>();
expectTypeOf(chain.recover("Denied", () => Ok(""))).toEqualTypeOf<
  Result<string, Only<"NotFound">>
>();
const block = Result.gen(function* () {
  return allow(yield* find("").try());
});
expectTypeOf<ErrOf<typeof block>>().toEqualTypeOf<Only<"NotFound" | "Denied">>();
chain.unwrapErr().match({ NotFound: ({ id }) => id, Denied: () => "" }) satisfies string;
// @ts-expect-error: a missing arm
chain.unwrapErr().match({ NotFound: () => "" });

// Generic enums.
expectTypeOf(Remote._.exact.Got(1)).toEqualTypeOf<
  VariantOf<RemoteVariants<number, never>, "Got">
>();
expectTypeOf(KeyedRemote._.exact.Idle<1, 2>()).toEqualTypeOf<
  VariantOf<RemoteVariants<1, 2>, "Idle">
>();
export const remote: Remote<[1, 2], string> = Remote._.exact.Got([1, 2]);
// @ts-expect-error: no payload
Remote._.exact.Got();

// The factories of results and options.
Result<number, string>()._.exact.Ok(1) satisfies OkValue<number>;
expectTypeOf(Result<number, string>()._.exact.Err("").error).toBeString();
Option<number>()._.exact.None() satisfies NoneValue;
expectTypeOf(Option<number>()._.exact.Some(1).value).toBeNumber();

// The tools of an enum fit those of a wider one.
export const tools: Omit<EnumTools<Faults & { Late: 1 }>, "keys"> = Fault._;
