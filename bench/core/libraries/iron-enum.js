import {
  AsyncResult,
  Err,
  IronEnum,
  None,
  Ok,
  Result,
  Some,
  Try,
  TryInto,
} from "../../../dist/index.js";
import { arms4, arms40, risky, warmEnums, warmResults } from "../common.js";

export function warm() {
  for (const keyed of [false, true]) {
    warmEnums((keys) => {
      const Other = IronEnum(keyed ? { keys } : {});
      return { make: (tag, data) => Other[tag](data), match: (value, arms) => value.match(arms) };
    });
  }
  warmResults((input, fails, fn) => {
    const result = (fails ? Err(input) : Ok(input))
      .map(fn)
      .andThen((x) => Ok(fn(x)))
      .mapErr(fn);
    result.mapOrElse(fn, fn);
    result.match({ Ok: fn, Err: fn });
    (fails ? None() : Some(input)).map(fn).match({ Some: fn, None: fn });
  });
}

const Job = IronEnum();

export function make(n) {
  switch (n % 4) {
    case 0:
      return Job.Queued();
    case 1:
      return Job.Running({ pid: n });
    case 2:
      return Job.Done({ code: n });
    default:
      return Job.Failed({ retries: n });
  }
}

export const heap = (data) => Job.Running(data);

export const matchInline = (job) =>
  job.match({
    Queued: () => 0,
    Running: ({ pid }) => pid,
    Done: ({ code }) => code + 1,
    Failed: ({ retries }) => retries + 2,
  });

const arms = {
  Queued: () => 0,
  Running: ({ pid }) => pid,
  Done: ({ code }) => code + 1,
  Failed: ({ retries }) => retries + 2,
};
export const matchHoisted = (job) => job.match(arms);
export { matchHoisted as match100k, matchHoisted as match1m };

const Wide = IronEnum();
export const makeWide = (tag, n) => Wide[tag](n);
export const match4 = (value) => value.match(arms4);
export const match40 = (value) => value.match(arms40);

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

export const chainMatch = (n) => steps(n).match({ Ok: (x) => x * 2, Err: (e) => -e });

export const trySync = (n) => Try.sync(() => risky(n)).unwrapOr(0);

const safeRisky = TryInto.sync(risky);
export const tryInto = (n) => safeRisky(n).unwrapOr(0);

export const gen = (n) =>
  Result.gen(function* () {
    const a = yield* check(n).try();
    const b = yield* check(a + 1).try();
    const c = yield* check(b + 1).try();
    return Ok(a + b + c);
  }).unwrapOr(0);

export const asyncChain = (n) =>
  AsyncResult.from(Promise.resolve(check(n)))
    .map(async (x) => x + 1)
    .andThen(check)
    .mapErr((e) => e + 2)
    .unwrapOr(0);

export const succeed = Ok;
export const all = (results) => Result.all(results).unwrap();
