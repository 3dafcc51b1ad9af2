import { err, ok, Result, ResultAsync, safeTry } from "neverthrow";
import { risky, warmResults } from "../common.js";

export const warm = () =>
  warmResults((input, fails, fn) => {
    const result = (fails ? err(input) : ok(input))
      .map(fn)
      .andThen((x) => ok(fn(x)))
      .mapErr(fn);
    result.match(fn, fn);
  });

const check = (n) => (n % 7 === 0 ? err(n) : ok(n));
const steps = (n) =>
  check(n)
    .map((x) => x + 1)
    .andThen(check)
    .mapErr((e) => e + 2);

export const chain = (n) =>
  steps(n).match(
    (x) => x * 2,
    (e) => -e,
  );

export const trySync = (n) => Result.fromThrowable(() => risky(n))().unwrapOr(0);

const safeRisky = Result.fromThrowable(risky);
export const tryInto = (n) => safeRisky(n).unwrapOr(0);

export const gen = (n) =>
  safeTry(function* () {
    const a = yield* check(n);
    const b = yield* check(a + 1);
    const c = yield* check(b + 1);
    return ok(a + b + c);
  }).unwrapOr(0);

export const asyncChain = (n) =>
  new ResultAsync(Promise.resolve(check(n)))
    .map(async (x) => x + 1)
    .andThen(check)
    .mapErr((e) => e + 2)
    .unwrapOr(0);

export const succeed = ok;
export const all = (results) => Result.combine(results)._unsafeUnwrap();
