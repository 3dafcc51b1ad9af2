// What one step of a path means for a type. A payload is looked at only where
// a path leads into it, so that type parameters and recursive enums do no harm.
import type { Tagged } from "../../enum/types/arms.js";
import type { Candidates } from "./candidates.js";
import type { Literal, LiteralNamed, TextOf } from "./literals.js";

/** `T`, and all that a step can find in a type as wide as `unknown`, `object` or `{ tag?: "A" }`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a payload may be void
export type Matchable<T> = T extends Literal | object | symbol | void
  ? Possible<T>
  : Literal | Tagged;

type Possible<T> = 0 extends 1 & T ? never : T | Hidden<T>;

type Hidden<T> = T extends Literal | Tagged ? never : Extract<Literal | Tagged, T> | MaybeTagged<T>;

type MaybeTagged<T> = "tag" extends keyof T ? T & { readonly tag: T["tag"] & string } : never;

/** The payload of one variant. A plain form may have none. */
export type PayloadOf<Member extends Tagged> = "data" extends keyof Member
  ? Member["data"]
  : undefined;

/** The payloads of the variants in `T` that are named `Step`. */
export type PayloadNamed<T, Step> = T extends Tagged
  ? Step extends TextOf<T["tag"]>
    ? PayloadOf<T>
    : never
  : never;

/** What lies at the end of `Path` in a `T`. */
export type At<T, Path> = Path extends "_"
  ? T
  : Path extends `${infer Step}.${infer Rest}`
    ? At<PayloadNamed<Candidates<Matchable<T>, Step>, Step>, Rest>
    : EndOf<Candidates<Matchable<T>, Path>, Path>;

type EndOf<T, Step> = T extends Tagged ? PayloadNamed<T, Step> : LiteralNamed<T, Step>;

/** Written in place, a tuple would hold on to the whole union, and each arm would walk that. */
export type Single<T> = [T];
