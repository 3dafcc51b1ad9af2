import { Result } from "better-result";
import { risky, warmResults } from "../common.js";

export const warm = () =>
  warmResults((input, fails, fn) => {
    const result = (fails ? Result.err(input) : Result.ok(input))
      .map(fn)
      .andThen((x) => Result.ok(fn(x)))
      .mapError(fn);
    result.match({ ok: fn, err: fn });
  });

const check = (n) => (n % 7 === 0 ? Result.err(n) : Result.ok(n));
const steps = (n) =>
  check(n)
    .map((x) => x + 1)
    .andThen(check)
    .mapError((e) => e + 2);

export const chainMatch = (n) => steps(n).match({ ok: (x) => x * 2, err: (e) => -e });
export { chainMatch as chain };

export const trySync = (n) => Result.try({ try: () => risky(n), catch: (e) => e }).unwrapOr(0);

export const gen = (n) =>
  Result.gen(function* () {
    const a = yield* check(n);
    const b = yield* check(a + 1);
    const c = yield* check(b + 1);
    return Result.ok(a + b + c);
  }).unwrapOr(0);

export const succeed = Result.ok;
export const all = (results) => Result.all(results).unwrap();
