import { expectTypeOf } from "expect-type";
import {
  AsyncResult,
  type DataOf,
  Ok,
  type OtherVariants,
  type Result,
  type VariantOf,
} from "iron-enum";
import { type Fault, type Faults, flag } from "./fixtures.js";

// With `Ok` as the handler, the value type is what it gets, and the error type is what is left.
declare function failing<E>(): Result<never, E>;
type NotSlow = VariantOf<Faults, "Missing" | "Denied">;

// Strings.
const texts = failing<"io" | "zero" | Date>();
expectTypeOf(texts.recover("io", Ok)).toEqualTypeOf<Result<"io", "zero" | Date>>();
expectTypeOf(texts.recover(flag ? "io" : "zero", Ok)).toEqualTypeOf<
  Result<"io" | "zero", "io" | "zero" | Date>
>();
expectTypeOf(failing<string>().recover("io", Ok)).toEqualTypeOf<Result<"io", string>>();
expectTypeOf(failing<`E${number}`>().recover("E1", Ok)).toEqualTypeOf<Result<"E1", `E${number}`>>();
expectTypeOf(failing<unknown>().recover("io", Ok)).toEqualTypeOf<Result<unknown, unknown>>();
// @ts-expect-error: no such error
texts.recover("oi", Ok);
// @ts-expect-error: neither a string nor a class
texts.recover(() => true, Ok);

// Strings beside tags.
expectTypeOf(failing<Fault | "Slow">().recover("Slow", Ok)).toEqualTypeOf<
  Result<number | "Slow", NotSlow>
>();
const mixed = failing<Fault | string>();
expectTypeOf(mixed.recover("Slow", Ok)).toEqualTypeOf<Result<number, NotSlow | string>>();
expectTypeOf(mixed.recover("io", Ok)).toEqualTypeOf<Result<"io", Fault | string>>();
expectTypeOf(mixed.recover(String(flag), Ok)).toEqualTypeOf<
  Result<string | Faults[keyof Faults], Fault | string>
>();

// Classes. Equality cannot tell two alike apart, so a second `recover` shows which was left.
class Offline extends Error {}
class Closed extends Error {}
class Throttled extends Error {
  wait = 5;
}
const classes = failing<Offline | Closed | Throttled | "io">();
expectTypeOf(classes.recover(Throttled, Ok)).toEqualTypeOf<Result<Throttled, Closed | "io">>();
const alike = failing<Offline | Closed>().recover(Offline, Ok);
expectTypeOf(alike.unwrapErr()).toEqualTypeOf<Closed>();
expectTypeOf(alike.recover(Offline, Ok).unwrapErr()).toEqualTypeOf<Closed>();
expectTypeOf(alike.recover(Closed, Ok).unwrapErr()).toBeNever();
expectTypeOf(failing<Throttled>().recover(Offline, Ok).unwrapErr()).toEqualTypeOf<Throttled>();
expectTypeOf(failing<Error>().recover(Offline, Ok).unwrapErr()).toEqualTypeOf<Error>();
expectTypeOf(failing<Error | "io">().recover(Error, Ok)).toEqualTypeOf<Result<Error, "io">>();
expectTypeOf(failing<unknown>().recover(Throttled, Ok)).toEqualTypeOf<Result<Throttled, unknown>>();
declare const either: typeof Offline | typeof Closed;
expectTypeOf(failing<Offline | Closed>().recover(either, Ok).unwrapErr()).toEqualTypeOf<Closed>();

// A private member proves a subclass.
abstract class Http extends Error {
  declare protected readonly http: true;
}
class Gone extends Http {
  since = 0;
}
expectTypeOf(failing<Gone | Throttled>().recover(Http, Ok)).toEqualTypeOf<
  Result<Http, Throttled>
>();
expectTypeOf(failing<Http>().recover(Gone, Ok)).toEqualTypeOf<Result<Gone, Http>>();

// Classes that add nothing to such a base look like it, and like each other.
abstract class App extends Error {
  protected app = true;
}
class NotFound extends App {}
class Denied extends App {}
const siblings = failing<NotFound | Denied>();
expectTypeOf(siblings.recover(NotFound, Ok).unwrapErr()).toEqualTypeOf<Denied>();
expectTypeOf(siblings.recover(NotFound, Ok).recover(NotFound, Ok).unwrapErr()).not.toBeNever();
expectTypeOf(siblings.recover(NotFound, Ok).recover(Denied, Ok).unwrapErr()).toBeNever();
expectTypeOf(siblings.recover(App, Ok).unwrapErr()).toBeNever();
expectTypeOf(failing<App>().recover(NotFound, Ok).unwrapErr()).toEqualTypeOf<App>();
class Limited extends App {
  wait = 1;
}
expectTypeOf(
  failing<NotFound | Limited>().recover(NotFound, Ok).unwrapErr(),
).toEqualTypeOf<Limited>();
expectTypeOf(failing<App | Limited>().recover(App, Ok).unwrapErr()).toBeNever();
export const orNone = <E>(given: Result<number, E | NotFound>): Result<number, E> =>
  given.recover(NotFound, () => Ok(0));
export const orNoneLater = <E>(given: AsyncResult<number, E | App>): AsyncResult<number, E> =>
  given.recover(App, () => Ok(0));
class Held<T> extends App {
  declare value: T;
}
export const released = <T>(given: Result<number, Held<T> | "io">): Result<number, "io"> =>
  given.recover(Held, () => Ok(0));
class Invalid<T> extends App {
  declare input?: T;
}
expectTypeOf(
  failing<Invalid<1> | Denied>().recover(Invalid, Ok).unwrapErr(),
).toEqualTypeOf<Denied>();
const laterSiblings = AsyncResult.from(siblings);
expectTypeOf(laterSiblings.recover(NotFound, Ok)).toEqualTypeOf<AsyncResult<NotFound, Denied>>();
expectTypeOf(laterSiblings.recover(App, Ok)).toEqualTypeOf<AsyncResult<App, never>>();

// The built-in classes, whose constructors inherit a signature that gives `Error`.
const broad = failing<Error | "busy">();
expectTypeOf(broad.recover(RangeError, Ok).unwrapErr()).toEqualTypeOf<Error | "busy">();
expectTypeOf(broad.recover(TypeError, Ok).unwrapErr()).toEqualTypeOf<Error | "busy">();
expectTypeOf(broad.recover(SyntaxError, Ok).unwrapErr()).toEqualTypeOf<Error | "busy">();
const builtIn = failing<RangeError | TypeError | SyntaxError | "busy">();
expectTypeOf(builtIn.recover(RangeError, Ok).recover(TypeError, Ok).unwrapErr()).toEqualTypeOf<
  SyntaxError | "busy"
>();
expectTypeOf(
  failing<SyntaxError | "busy">().recover(SyntaxError, Ok).unwrapErr(),
).toEqualTypeOf<"busy">();
expectTypeOf(AsyncResult.from(broad).recover(RangeError, Ok)).toEqualTypeOf<
  AsyncResult<RangeError, Error | "busy">
>();
expectTypeOf(AsyncResult.from(failing<TypeError | "busy">()).recover(TypeError, Ok)).toEqualTypeOf<
  AsyncResult<TypeError, "busy">
>();
expectTypeOf(failing<AggregateError | "busy">().recover(AggregateError, Ok)).toEqualTypeOf<
  Result<AggregateError, "busy">
>();

// A generic class's handler gets no `any`.
class Rejected<T> extends Error {
  declare value: T;
}
expectTypeOf(
  failing<Rejected<1>>()
    .recover(Rejected, ({ value }) => Ok(value))
    .unwrap(),
).toBeUnknown();

const later = AsyncResult.from(failing<Throttled | "io" | Fault>());
expectTypeOf(
  later
    .recover(Throttled, async ({ wait }) => Ok([wait]))
    .recover("io", Ok)
    .recover("Slow", Ok),
).toEqualTypeOf<AsyncResult<number[] | "io" | number, NotSlow>>();

// Generic code.
export const byTag = <K extends keyof Faults>(
  given: Result<number, Fault>,
  tag: K,
  fn: (data: DataOf<Fault, K>) => Result<number, never>,
): Result<number, OtherVariants<Fault, K>> => given.recover(tag, fn);
export const orZero = <E>(given: Result<number, E | "empty">): Result<number, E> =>
  given.recover("empty", () => Ok(0));
export const orWait = <E>(given: Result<number, E | Throttled>): Result<number, E> =>
  given.recover(Throttled, ({ wait }) => Ok(wait));
