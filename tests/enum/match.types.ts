import { expectTypeOf } from "expect-type";
import {
  type Arms,
  type EnumJson,
  type EnumOf,
  match,
  type UnknownVariant,
  type VariantOf,
} from "iron-enum";
import type { Job, JobVariants as V } from "./job.js";

declare const job: Job;
const zero = () => 0;

const all = job.match({
  Queued: () => "waiting",
  Running: (data, self) => {
    expectTypeOf(self).toEqualTypeOf<VariantOf<V, "Running">>();
    return data.pid;
  },
  Failed: (error) => error,
});
expectTypeOf(all).toEqualTypeOf<string | number | Error>();

const rest = job.match({ Running: ({ pid }) => pid, _: (value) => value });
expectTypeOf(rest).toEqualTypeOf<number | VariantOf<V, "Queued" | "Failed">>();
expectTypeOf(job.match({ _: (value) => value })).toEqualTypeOf<Job>();
job.match({
  Queued: zero,
  Running: zero,
  Failed: zero,
  _: (value) => expectTypeOf(value).toBeNever(),
});

// @ts-expect-error: a missing arm
job.match({ Queued: zero, Running: zero });
// @ts-expect-error: no arms
job.match({});
// @ts-expect-error: a misspelt arm, beside _
job.match({ Runing: zero, _: zero });
// @ts-expect-error: a stray arm, beside all the others
job.match({ Queued: zero, Running: zero, Failed: zero, Paused: zero });
// @ts-expect-error: a wrong parameter
job.match({ Running: (data: string) => data, _: zero });
// @ts-expect-error: an arm that is no function
job.match({ Running: 1, _: zero });
// @ts-expect-error: `_` would be told that it cannot get Running
job.match({ Running: undefined, _: zero });
const hoisted = { Runing: zero, _: zero };
// @ts-expect-error: a misspelt arm, hoisted
job.match(hoisted);
declare const maybeFallback: { Queued: () => 0; _?: () => 0 };
// @ts-expect-error: `_` may be absent
job.match(maybeFallback);

// What the caller expects keeps literals, but restricts nothing.
export const colour: "red" | "green" = job.match({ Failed: () => "red", _: (_) => "green" });
export const pair: [number, string] = job.match({
  Running: ({ pid }) => [pid, ""],
  _: () => [0, ""],
});
// @ts-expect-error: not one of the expected literals
export const wrong: "red" | "green" = job.match({ Failed: () => "red", _: () => "blue" });
declare const label: string | undefined;
const either = label ?? job.match({ _: zero });
expectTypeOf(either).toEqualTypeOf<string | number>();

// A variant that narrowing has ruled out needs no arm, but may have one.
if (!job.is("Queued")) {
  job.match({ Running: zero, Failed: zero });
  // @ts-expect-error: Failed is still possible
  job.match({ Running: zero });
}
job.as("Queued").match({ Queued: zero, Running: ({ pid }) => expectTypeOf(pid).toBeNumber() });

const awaited = job.matchAsync({ Running: async ({ pid }) => pid, _: (value) => value.tag });
expectTypeOf(awaited).toEqualTypeOf<Promise<number | "Queued" | "Failed">>();
// @ts-expect-error: a missing arm
job.matchAsync({ Queued: zero });

const exhaustive = { Queued: zero, Running: zero, Failed: zero };
expectTypeOf(job.matchExhaustive(exhaustive)).toBeNumber();
expectTypeOf(job.matchExhaustive(exhaustive, (value) => value)).toEqualTypeOf<
  number | UnknownVariant
>();
expectTypeOf<UnknownVariant["tag"]>().toBeString();
// @ts-expect-error: no `_`
job.matchExhaustive({ ...exhaustive, _: zero });
// @ts-expect-error: onUnknown excuses no arm
job.matchExhaustive({ Queued: zero, Running: zero }, zero);

// The function.
declare const plain: EnumJson<V>;
expectTypeOf(match(plain, { Running: ({ pid }) => pid, _: ({ tag }) => tag })).toEqualTypeOf<
  number | "Queued" | "Failed"
>();
// With the type arguments written out.
declare const counts: Arms<Job, number>;
match<Job>(job, { Queued: zero, Running: ({ pid }) => pid, Failed: zero });
expectTypeOf(match<Job, keyof V, unknown, typeof counts>(job, counts)).toBeNumber();
expectTypeOf(job.match<Job, keyof V, unknown, unknown, typeof counts>(counts)).toBeNumber();
declare const forwarded: Parameters<typeof job.matchExhaustive<Job, keyof V>>[0];
job.matchExhaustive(forwarded);

declare const several: Job | EnumOf<{ Running: string; Idle: undefined }> | { tag: "Bare" };
match(several, {
  ...exhaustive,
  Running: (data) => expectTypeOf(data).toEqualTypeOf<{ pid: number } | string>(),
  Idle: zero,
  Bare: zero,
});
// @ts-expect-error: the other enum's variants are missing
match(several, exhaustive);
// @ts-expect-error: a misspelt arm
match(plain, { Runing: zero, _: zero });
declare const open: { tag: string; data: unknown };
expectTypeOf(match(open, { Any: zero, _: ({ tag }) => tag })).toEqualTypeOf<number | string>();
// @ts-expect-error: any tag is possible, so `_` is needed
match(open, { Any: zero });
