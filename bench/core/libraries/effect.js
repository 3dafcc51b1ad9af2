import * as Data from "effect/Data";
import * as Result from "effect/Result";
import { risky, warmEnums, warmResults } from "../common.js";

export function warm() {
  warmEnums(() => {
    const Other = Data.taggedEnum();
    return { make: (tag, data) => Other[tag](data), match: Other.$match };
  });
  warmResults((input, fails, fn) =>
    (fails ? Result.fail(input) : Result.succeed(input)).pipe(
      Result.map(fn),
      Result.flatMap((x) => Result.succeed(fn(x))),
      Result.mapError(fn),
      Result.match({ onSuccess: fn, onFailure: fn }),
    ),
  );
}

const { Queued, Running, Done, Failed, $match } = Data.taggedEnum();

export function make(n) {
  switch (n % 4) {
    case 0:
      return Queued();
    case 1:
      return Running({ pid: n });
    case 2:
      return Done({ code: n });
    default:
      return Failed({ retries: n });
  }
}

export const matchInline = (job) =>
  $match(job, {
    Queued: () => 0,
    Running: ({ pid }) => pid,
    Done: ({ code }) => code + 1,
    Failed: ({ retries }) => retries + 2,
  });

export const matchHoisted = $match({
  Queued: () => 0,
  Running: ({ pid }) => pid,
  Done: ({ code }) => code + 1,
  Failed: ({ retries }) => retries + 2,
});

const check = (n) => (n % 7 === 0 ? Result.fail(n) : Result.succeed(n));

export const chainMatch = (n) =>
  check(n).pipe(
    Result.map((x) => x + 1),
    Result.flatMap(check),
    Result.mapError((e) => e + 2),
    Result.match({ onSuccess: (x) => x * 2, onFailure: (e) => -e }),
  );
export { chainMatch as chain };

export const trySync = (n) =>
  Result.getOrElse(
    Result.try(() => risky(n)),
    () => 0,
  );

export const gen = (n) =>
  Result.getOrElse(
    Result.gen(function* () {
      const a = yield* check(n);
      const b = yield* check(a + 1);
      const c = yield* check(b + 1);
      return a + b + c;
    }),
    () => 0,
  );

export const succeed = Result.succeed;
export const all = (results) => Result.getOrThrow(Result.all(results));
