import { all as allOk, err, ok, tryOrElse } from "true-myth/result";
import { risky, warmResults } from "../common.js";

export const warm = () =>
  warmResults((input, fails, fn) => {
    const result = (fails ? err(input) : ok(input))
      .map(fn)
      .andThen((x) => ok(fn(x)))
      .mapErr(fn);
    result.mapOrElse(fn, fn);
    result.match({ Ok: fn, Err: fn });
  });

const check = (n) => (n % 7 === 0 ? err(n) : ok(n));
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

export const chainMatch = (n) => steps(n).match({ Ok: (x) => x * 2, Err: (e) => -e });

export const trySync = (n) =>
  tryOrElse(
    (e) => e,
    () => risky(n),
  ).unwrapOr(0);

export const succeed = ok;
export const all = (results) => allOk(results).value;
