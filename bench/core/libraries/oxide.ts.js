import { Err, match, Ok, Result } from "oxide.ts";
import { risky, warmResults } from "../common.js";

export const warm = () =>
  warmResults((input, fails, fn) => {
    const result = (fails ? Err(input) : Ok(input))
      .map(fn)
      .andThen((x) => Ok(fn(x)))
      .mapErr(fn);
    result.mapOrElse(fn, fn);
    match(result, { Ok: fn, Err: fn });
  });

const check = (n) => (n % 7 === 0 ? Err(n) : Ok(n));
const steps = (n) =>
  check(n)
    .map((x) => x + 1)
    .andThen(check)
    .mapErr((e) => e + 2);

export const chain = (n) =>
  steps(n).mapOrElse(
    (e) => -e,
    (x) => x * 2,
  );

export const chainMatch = (n) => match(steps(n), { Ok: (x) => x * 2, Err: (e) => -e });

export const trySync = (n) => Result.safe(risky, n).unwrapOr(0);

export const succeed = Ok;
export const all = (results) => Result.all(...results).unwrap();
