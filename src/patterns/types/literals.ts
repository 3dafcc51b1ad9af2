// Literals and the texts that name them, as `textOf` gives them at run time.
import type { Spellable } from "./syntax.js";

/** What its own text matches. */
export type Literal = string | number | bigint | boolean | null | undefined;

/** The text of a literal, whatever its brand. */
export type TextOf<L> = L extends object ? Printed<Unbranded<L>> : Printed<L>;

// Booleans stay out of the template: TypeScript 7 crashes on one that holds `true & T`.
type Printed<L> = L extends Exclude<Literal, boolean> ? `${L}` : L extends true ? "true" : "false";

// The compiler takes from an intersection each member that is spelt out again beside `infer`:
// here the brand as a whole, or else each of its keys alone.
type Unbranded<L, Keys extends keyof L = BrandKeys<L>> = L extends infer Bare &
  Pick<L, Keys> &
  EachPicked<L, Keys>
  ? Bare
  : never;

type BrandKeys<L> = Exclude<
  keyof L,
  keyof (L extends string ? string : L extends number ? number : bigint)
>;

type EachPicked<L, Keys extends keyof L> = (
  Keys extends unknown
    ? (brand: Pick<L, Keys>) => void
    : never
) extends (brands: infer All) => void
  ? All
  : never;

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
    : IsOpen<TextOf<T>> extends true
      ? Among<T, Step | AsNumber<Step> | AsBigInt<Step>>
      : never
  : never;

// The intersection keeps a brand, and is `never` for a literal of another kind. `any` would swallow it.
type Among<T, Candidate> = Candidate & (unknown extends T ? unknown : T);

/** The texts of the numbers that have no literal type. */
export type NonFinite = "NaN" | "Infinity" | "-Infinity";

// For a text such as "007", which no number prints as, the compiler infers the whole type.
type AsNumber<Step> = Step extends NonFinite
  ? number
  : Step extends `${infer N extends number}`
    ? number extends N
      ? never
      : N
    : never;

type AsBigInt<Step> = Step extends `${infer N extends bigint}`
  ? bigint extends N
    ? never
    : N
  : never;
