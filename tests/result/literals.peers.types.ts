// In a chain whose errors hold a string literal, a step keeps its own. This needs TypeScript 5.9.
import { expectTypeOf } from "expect-type";
import { AsyncResult, Err, Ok, type Result } from "iron-enum";
import { faulty, option, result } from "./fixtures.js";

declare const read: Result<number, "io">;
const later = AsyncResult.from(read);

export const annotated = (): Result<number, "io" | "zero"> =>
  read.andThen((n) => (n ? Ok(n) : Err("zero"))).map((n) => n + 1);

expectTypeOf([
  read.andThen((n) => (n ? Ok(n) : Err("zero"))),
  read.andThen(() => option.okOr("zero")),
  read.andThen(() => option.okOrElse(() => "zero")),
  read.andThrough((n) => (n ? Ok() : Err("zero"))),
  read.orElse((why) => (why ? Err(why) : Err("zero"))),
]).toEqualTypeOf<Result<number, "io" | "zero">[]>();
expectTypeOf(read.and(Err("zero"))).toEqualTypeOf<Result<never, "io" | "zero">>();
expectTypeOf(read.recover("io", () => Err("zero"))).toEqualTypeOf<Result<number, "zero">>();
expectTypeOf([
  later.andThen((n) => (n ? Ok(n) : Err("zero"))),
  later.andThen(async (n) => (n ? Ok(n) : Err("zero"))),
  later.andThrough(() => Promise.resolve(Err("zero"))),
]).toEqualTypeOf<AsyncResult<number, "io" | "zero">[]>();

// Values, other errors and other chains widen.
expectTypeOf(read.andThen(() => Ok("text"))).toEqualTypeOf<Result<string, "io">>();
expectTypeOf(read.andThen(() => Err({ at: "x" }))).toEqualTypeOf<
  Result<never, "io" | { at: string }>
>();
expectTypeOf(read.andThen(() => Err(404))).toEqualTypeOf<Result<never, "io" | number>>();
expectTypeOf(result.orElse(() => Err("zero"))).toEqualTypeOf<Result<number, string>>();
expectTypeOf(faulty.orElse(() => Err("zero"))).toEqualTypeOf<Result<number, string>>();
