// Wherever there is an expected type, no literal needs `as const`.
import { AsyncResult, Err, None, Ok, Option, Result, Some, Try, TryInto } from "iron-enum";
import { faulty, flag, option, result } from "./fixtures.js";

type Value = "low" | "high" | { level: 1 | 2 } | [true, "x"];
type Fault = "offline" | "empty" | { kind: "gone" };
type Checked = Result<Value, Fault>;

declare const stock: Result<number, "offline">;
declare const checked: Checked;
declare const level: Option<"low">;
declare const later: AsyncResult<number, "offline">;
declare const items: number[];
const slow = faulty.mapErr((fault) => fault.as("Slow")).map((): "low" => "low");

export const sync: Checked[] = [
  stock.andThen((n) => (n ? Ok("low") : Err("empty"))),
  stock.andThen((n) => {
    if (n > 9) return Err({ kind: "gone" });
    return n ? Ok({ level: 1 }) : Ok([true, "x"]);
  }),
  stock.andThen(() => stock.andThen(() => stock.andThen(() => Err("empty")))),
  stock.andThen(() => level.okOr({ kind: "gone" })),
  stock.andThen(() => stock.map(() => "high")),
  stock.and(Ok("low")),
  checked.andThrough(() => (flag ? Ok() : Err("empty"))),
  checked.or(Err("empty")),
  checked.orElse((fault) => (fault ? Ok({ level: 2 }) : Err({ kind: "gone" }))),
  slow.recover("Slow", (ms) => (ms ? Ok("high") : Err("empty"))),
  stock.map(() => ({ level: 1 })),
  checked.mapErr(() => "empty"),
  level.okOrElse(() => "empty"),
  Try.sync(
    () => "low",
    () => ({ kind: "gone" }),
  ),
  Result.gen(function* () {
    if (yield* stock.try()) return Err({ kind: "gone" });
    return flag ? Ok("low") : Err("empty");
  }),
  Result.gen({ stock }, function* () {
    return (yield* this.stock.try()) ? Ok({ level: 1 }) : Err("empty");
  }),
];

export const options: Option<Value>[] = [
  option.andThen((n) => (n ? Some("low") : None())),
  option.and(Some({ level: 1 })),
  option.map(() => "high"),
  level.or(Some("high")),
  level.xor(Some("high")),
  level.orElse(() => Some([true, "x"])),
  Option.fromNullable(flag ? "low" : null),
  Option.gen(function* () {
    return (yield* option.try()) ? Some("low") : None();
  }),
  Option.gen({}, function* () {
    return Some({ level: 2 });
  }),
];
export const zipped: Option<[number, "a" | "b"]> = option.zip(Some("a"));

export const async: AsyncResult<Value, Fault>[] = [
  AsyncResult.from(Ok("low")),
  AsyncResult.from(Promise.resolve(Err({ kind: "gone" }))),
  later.andThen((n) => (n ? Ok("low") : Err("empty"))),
  later.andThen(async (n) => (n ? Ok({ level: 1 }) : Err({ kind: "gone" }))),
  later.andThen((n) => (n ? AsyncResult.ok("low") : AsyncResult.err({ kind: "gone" }))),
  later.andThen(() => later.andThen(async () => Err("empty"))),
  later.andThen(() => later.map(() => "low")),
  later.andThen(() => stock.andThen(() => Ok("low"))),
  later.and(Ok("low")),
  AsyncResult.from(checked).andThrough(async () => (flag ? Ok() : Err("empty"))),
  AsyncResult.from(checked).or(Err("empty")),
  AsyncResult.from(checked).orElse(async () => Ok("high")),
  AsyncResult.from(slow).recover("Slow", async () => Err("empty")),
  later.map(() => "low"),
  later.map(async () => ({ level: 1 })),
  later.map(async (n) => (n ? "low" : "high")),
  AsyncResult.from(checked).mapErr(() => "empty"),
  AsyncResult.from(checked).mapErr(async () => ({ kind: "gone" })),
  AsyncResult.try(
    async () => ({ level: 1 }),
    () => "empty",
  ),
  AsyncResult.try(
    async () => (flag ? "low" : "high"),
    async () => ({ kind: "gone" }),
  ),
  AsyncResult.gen(async function* () {
    if (yield* later.try()) return Err({ kind: "gone" });
    return flag ? Ok("low") : Err("empty");
  }),
  AsyncResult.gen({}, async function* () {
    return AsyncResult.ok({ level: 1 });
  }),
];
export const flagged: AsyncResult<true, Fault> = AsyncResult.from(Ok(true));

// The expected type may be part of a union, or a promise.
export const nullable = (): Checked | string | null => stock.andThen(() => Err("empty"));
export const promised: (() => Promise<Checked>)[] = [
  async () => stock.andThen(() => Err("empty")),
  async () => later.andThen(() => Err("empty")),
  async () => await later.andThen(() => Err("empty")),
  () => later.andThen(() => Err("empty")),
  () =>
    Try.async(
      async () => (flag ? "low" : "high"),
      () => "empty",
    ),
  TryInto.async(
    async () => ({ level: 1 }),
    () => "empty",
  ),
  TryInto.async(
    async () => (flag ? "low" : "high"),
    async () => ({ kind: "gone" }),
  ),
];
export const wrapped: () => Checked = TryInto.sync(
  () => "low",
  () => "empty",
);
export const chained: () => AsyncResult<Value, Fault> = AsyncResult.wrap(
  async () => (flag ? "low" : "high"),
  () => "empty",
);
export const generic = <T, E>(given: Result<T, E>): Result<T, E | "empty"> =>
  given.andThen((value) => (value ? Ok(value) : Err("empty")));

// Fallbacks.
export const plain: Value[] = [
  level.unwrapOr({ level: 1 }),
  checked.unwrapOrElse(() => "high"),
  level.unwrapOrElse(() => "high"),
  stock.mapOr("low", () => ({ level: 1 })),
  stock.mapOrElse(
    () => "low",
    () => "high",
  ),
];
export const counted: number | "none" = stock.unwrapOrElse(() => "none");
export const countedLater: Promise<number | "none"> = later.unwrapOrElse(() => "none");
export const eventual: Promise<Value>[] = [
  AsyncResult.from(level.okOr(0)).unwrapOr({ level: 1 }),
  AsyncResult.from(level.okOr(0)).unwrapOrElse(async () => (flag ? "low" : "high")),
  later.mapOr("low", async () => (flag ? "low" : "high")),
  later.mapOrElse(
    () => "low",
    async () => ({ level: 1 }),
  ),
];

// Collections.
export const list: Result<Value[], Fault> = Result.all(
  items.map((n) => (n ? Ok("low") : Err("empty"))),
);
export const tuple: Result<[undefined, "low"], Fault> = Result.all([
  Ok(),
  flag ? Ok("low") : Err("empty"),
]);
export const record: Result<{ a: "low" }, Fault[]> = Result.validate({
  a: flag ? Ok("low") : Err("empty"),
});
export const first: Result<Value, Fault[]> = Result.any([Ok("low"), Err("empty")]);
export const parts: [Value[], Fault[]] = Result.partition([Ok("low"), Err("empty")]);
export const somes: Option<["low", never]> = Option.all([Some("low"), None()]);
export const asyncList: AsyncResult<Value[], Fault> = AsyncResult.all(
  items.map(async (n) => (n ? Ok("low") : Err("empty"))),
);
export const asyncRecord: AsyncResult<{ a: "low" }, Fault[]> = AsyncResult.validate({
  a: Ok("low"),
});
export const asyncFirst: AsyncResult<Value, Fault[]> = AsyncResult.any([
  AsyncResult.ok("low"),
  Err("empty"),
]);
export const asyncParts: Promise<[Value[], Fault[]]> = AsyncResult.partition([
  Ok("low"),
  Err("empty"),
]);

// A hint admits nothing new.
// @ts-expect-error: no such fault
export const unknownFault: Checked = stock.andThen(() => Err("full"));
// @ts-expect-error: the receiver's error is kept
export const lostFault: Checked = result.andThen(() => Ok("low"));
// @ts-expect-error: no such fault
export const unknownLater: AsyncResult<Value, Fault> = later.andThen(async () => Err("full"));

// A bare `Ok()` fits whatever it fitted.
export const bare: [
  unknown,
  object,
  { tag: "Ok"; data: undefined } | { tag: "Err"; data: string },
  Result<void, string>,
] = [
  result.andThen(() => Ok()),
  result.andThen(() => Ok()),
  result.andThen(() => Ok()),
  result.andThen(() => Ok()),
];

// A limit: the compiler widens an async function's only literal unless a promise alone is expected.
// @ts-expect-error: widened to `string`
export const widened: AsyncResult<Value, Fault> = later.map(async () => "low");
export const annotated: AsyncResult<Value, Fault> = later.map(async (): Promise<Value> => "low");

// What an earlier call of a chain returns is a receiver, of which nothing is expected.
declare const sure: Result<number, never>;
// @ts-expect-error: widened to `string`
export const early: Checked = sure.andThen(() => Err("empty")).map(() => "low");
export const named: Checked = stock.andThen((): Checked => Err("empty")).map(() => "low");
// @ts-expect-error: widened to `string`
export const yielded: Checked = Result.gen(function* () {
  return Ok(yield* level.okOr("empty").try());
});
// @ts-expect-error: widened to `string`
export const inSet: Result<Value[], Fault> = Result.all(new Set([Ok("low")]));

// A call such as `then` takes what is expected of it into its own type.
declare const found: Promise<Option<"low">>;
declare function either<A, B = never>(first: A, second?: B): A | B;
export const unexpected = [
  AsyncResult.from(found.then((each) => each.okOr(0))),
  later.andThen(() => found.then((each) => each.okOr(0))),
  stock.andThen(() => either(checked)),
  option.andThen(() => either(level)),
  AsyncResult.all([found.then(Ok)]),
] as const;
export const thenned: AsyncResult<Value, Fault>[] = [
  AsyncResult.from(found.then((each) => each.okOr("empty"))),
  later.andThen(() => found.then((each) => each.okOr("empty"))),
  AsyncResult.gen(async function* () {
    return found.then((each) => each.okOr("empty"));
  }),
];
export const thennedAll: AsyncResult<[Value], Fault> = AsyncResult.all([
  found.then((each) => each.okOr("empty")),
]);
export const eitherStep: Checked = stock.andThen(() => either(checked));
export const eitherOption: Option<Value> = option.andThen(() => either(level));
