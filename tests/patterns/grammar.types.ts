// One arm must compile as an exhaustive match just where it fits at run time.
import { expectTypeOf } from "expect-type";
import type { matchBy, matchPattern } from "iron-enum/patterns";
import type { names, patterns } from "./grammar.js";

type Row = readonly [key: string, fits: boolean, ...subjects: unknown[]];

type SubjectsIn<R> = R extends readonly [unknown, unknown, ...(infer Subject)[]] ? Subject : never;

/** Nothing, or the key if the compiler's answer is not the row's. */
type Wrong<Key extends string, Fits, Arms> = (
  Record<Key, () => 0> extends Arms
    ? true
    : false
) extends Fits
  ? never
  : [Key];

// The type parameter `Expected` defaults to what the arms must look like.
type PatternArms<Subject, Key extends string> = Parameters<
  typeof matchPattern<0, never, [Subject] extends [readonly unknown[]] ? Subject : [Subject], Key>
>[1];

type ArmsBy<Tag, Key extends string> = Parameters<typeof matchBy<{ tag: Tag }, "tag", Key>>[2];

type WrongPatterns<R, Key = R[0 & keyof R]> = Key extends string
  ? Wrong<Key, R[1 & keyof R], PatternArms<SubjectsIn<R>, Key>>
  : never;

type WrongNames<R, Key = R[0 & keyof R]> = Key extends string
  ? Wrong<Key, R[1 & keyof R], ArmsBy<SubjectsIn<R>, Key>>
  : never;

type AllWrongPatterns<R extends Row> = R extends unknown ? WrongPatterns<R> : never;
type AllWrongNames<R extends Row> = R extends unknown ? WrongNames<R> : never;

expectTypeOf<AllWrongPatterns<(typeof patterns)[number]>>().toBeNever();
expectTypeOf<AllWrongNames<(typeof names)[number]>>().toBeNever();

// A wrong row is found.
expectTypeOf<AllWrongPatterns<["a", false, "a"] | ["b", true, "a"]>>().toEqualTypeOf<
  ["a"] | ["b"]
>();
expectTypeOf<AllWrongNames<["a", false, "a"] | ["b", true, "a"]>>().toEqualTypeOf<["a"] | ["b"]>();
