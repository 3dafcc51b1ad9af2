// What one step of a path means for a type. A payload is looked at only where
// a path leads into it, so that type parameters and recursive enums do no harm.
import type { Tagged } from "../enum/types/arms.js";
import type { Spellable } from "./syntax.js";

/** What its own text matches. */
export type Literal = string | number | bigint | boolean | null | undefined;

// Booleans stay out of the template: TypeScript 7 crashes on one that holds `true & T`.
type TextOf<L> = L extends Exclude<Literal, boolean> ? `${L}` : L extends true ? "true" : "false";

/** `T`, or all that a step can find in `unknown` or `any`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a payload may be void
export type Matchable<T> = T extends Literal | object | symbol | void
  ? NotAny<T>
  : Literal | Tagged;

type NotAny<T> = 0 extends 1 & T ? never : T;

/** The payload of one variant. A plain form may have none. */
export type PayloadOf<Member extends Tagged> = "data" extends keyof Member
  ? Member["data"]
  : undefined;

/** The text of each literal, or `_` where there is no end of them or no way to spell one. */
export type Names<L, Separator extends string = "," | "|" | "."> = L extends Literal
  ? IsOpen<TextOf<L>> extends true
    ? "_"
    : Spellable<TextOf<L>, Separator>
  : "_";

/** Whether `Text` stands for endless strings, as `string` does. */
export type IsOpen<Text extends string> =
  NonNullable<unknown> extends Record<Text, 0> ? true : false;

/** The literals in `T` whose text is `Step`. */
export type LiteralNamed<T, Step> = T extends Literal
  ? TextOf<T> extends Step
    ? T
    : Extract<Step | AsNumber<Step> | AsBigInt<Step>, T>
  : never;

// For a text such as "007", which no number prints as, the compiler infers the whole type.
type AsNumber<Step> = Step extends `${infer N extends number}`
  ? number extends N
    ? never
    : N
  : never;

type AsBigInt<Step> = Step extends `${infer N extends bigint}`
  ? bigint extends N
    ? never
    : N
  : never;

/** The payloads of the variants in `T` that are named `Step`. */
export type PayloadNamed<T, Step> = T extends Tagged
  ? Step extends `${T["tag"]}`
    ? PayloadOf<T>
    : never
  : never;

/** What lies at the end of `Path` in a `T`. */
export type At<T, Path> = Path extends "_"
  ? T
  : Path extends `${infer Step}.${infer Rest}`
    ? At<PayloadNamed<Matchable<T>, Step>, Rest>
    : EndOf<Matchable<T>, Path>;

type EndOf<T, Step> = T extends Tagged ? PayloadNamed<T, Step> : LiteralNamed<T, Step>;
