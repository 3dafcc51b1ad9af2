// What reaches an arm or a callback: its argument's type, and the type that the caller expects.
import { expectTypeOf } from "expect-type";
import {
  type EnumJson,
  type EnumOf,
  Err,
  match,
  None,
  Ok,
  type Option,
  type Result,
  Some,
  type VariantOf,
} from "iron-enum";
import type { Job, JobVariants as V } from "./job.js";

type Cell = EnumOf<{ Num: number; Bad: string }>;
declare const cell: Cell;
declare const job: Job;
declare const result: Result<number, string>;
declare const option: Option<number>;
declare const same: <T>(value: T) => T;
declare const listOf: <T>(value: T) => T[];

// A generic function as an arm.
type Read = Result<number, string>;
expectTypeOf(cell.match({ Num: Ok, Bad: Err }).map(same)).toEqualTypeOf<Read>();
expectTypeOf(cell.matchExhaustive({ Num: Ok, Bad: Err }).map(same)).toEqualTypeOf<Read>();
expectTypeOf(match(cell, { Num: Ok, Bad: Err }).map(same)).toEqualTypeOf<Read>();
expectTypeOf(match(cell.toJSON(), { Num: Ok, Bad: Err }).map(same)).toEqualTypeOf<Read>();
export const annotated: Read = cell.match({ Num: Ok, Bad: Err });
expectTypeOf(cell.matchAsync({ Num: same, Bad: listOf })).toEqualTypeOf<
  Promise<number | string[]>
>();
expectTypeOf(cell.match({ Num: Some, _: None }).map(same)).toEqualTypeOf<Option<number>>();
expectTypeOf(cell.match({ Num: listOf, Bad: (text) => text })).toEqualTypeOf<number[] | string>();
expectTypeOf(job.match({ Queued: () => 0, _: same })).toEqualTypeOf<
  number | VariantOf<V, "Running" | "Failed">
>();
expectTypeOf(match(job, { Queued: () => 0, _: same })).toEqualTypeOf<
  number | VariantOf<V, "Running" | "Failed">
>();
expectTypeOf(result.match({ Ok: listOf, Err: same })).toEqualTypeOf<number[] | string>();
expectTypeOf(result.match({ Ok: Err, Err: Ok }).map(same)).toEqualTypeOf<Result<string, number>>();
expectTypeOf(option.match({ Some: listOf, None: () => null })).toEqualTypeOf<number[] | null>();
expectTypeOf(cell.if("Num", listOf)).toEqualTypeOf<number[] | false>();
expectTypeOf(cell.ifNot("Num", undefined, listOf)).toEqualTypeOf<number[] | true>();
// @ts-expect-error: the payloads are the other way round
export const swapped: Read = cell.match({ Num: Err, Bad: Ok });
// @ts-expect-error: the payload does not meet the function's constraint
cell.match({ Num: <T extends string>(text: T) => text, Bad: same });

// A subject whose type is a type parameter.
export const pidOf = <J extends Job>(job: J): number =>
  match(job, { Queued: () => 0, Running: ({ pid }) => pid, Failed: (e) => e.message.length });
export const plainPidOf = <J extends EnumJson<V>>(job: J): number =>
  match(job, { Running: ({ pid }) => pid, _: (rest) => rest.tag.length });
export const okOr = <R extends Read>(read: R): number =>
  match(read, { Ok: (n) => n, Err: (text) => text.length });
export const orElse = <T, E>(read: Result<T, E>, fallback: T): T =>
  match(read, { Ok: (value) => value, Err: () => fallback });
export const someOr = <T, O extends Option<T>>(maybe: O, fallback: T): T =>
  match(maybe, { Some: (value) => value, None: () => fallback });
export function mistakes<J extends Job>(job: J): void {
  // @ts-expect-error: a missing arm
  match(job, { Queued: () => 0, Running: () => 0 });
  // @ts-expect-error: a misspelt arm
  match(job, { Runing: () => 0, _: () => 0 });
  // @ts-expect-error: a wrong parameter
  match(job, { Running: (data: string) => data, _: () => 0 });
}

// The expected type keeps literals in async arms and in optional callbacks.
type Colour = "red" | "green";
export const promised: Promise<Colour>[] = [
  cell.match({ Bad: async () => "red", _: async () => "green" }),
  cell.matchAsync({ Bad: async () => "red", _: () => "green" }),
  match(cell, { Bad: async () => "red", Num: async () => "green" }),
];
export const sure: Promise<true> = cell.match({ Bad: async () => true, _: async () => true });
export const orNone = <T>(value: T, load: () => Promise<T>): Promise<T | "none"> =>
  cell.match({ Num: load, Bad: async () => value });
export const textOrNone = <T extends string>(text: T): Promise<T | "none"> =>
  cell.matchAsync({ Num: () => text, Bad: () => "none" });
export const colours: Colour[] = [
  cell.matchExhaustive({ Bad: () => "red", Num: () => "green" }),
  cell.matchExhaustive({ Bad: () => "red", Num: () => "green" }, () => "red"),
  cell.if(
    "Bad",
    () => "red",
    () => "green",
  ),
  cell.ifNot(
    "Bad",
    () => "green",
    () => "red",
  ),
];
// @ts-expect-error: not one of the expected literals
export const blue: Promise<Colour> = cell.matchAsync({ _: async () => "blue" });
// @ts-expect-error: without onMiss, a miss gives false
export const missed: Colour = cell.if("Bad", () => "red");
