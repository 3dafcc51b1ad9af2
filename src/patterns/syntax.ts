// Reads a pattern in the types, as `parse.ts` does at run time.

type Space = " " | "\n" | "\t";

export type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** An arm's key as text: `404` is a number to the compiler. */
export type KeyText<Key> = `${Key & (string | number)}`;

/** The union of the parts between bars. */
export type Alternatives<Text, Found = never> = Text extends `${infer First}|${infer Rest}`
  ? Alternatives<Rest, Found | Trim<First>>
  : Found | Trim<Text>;

/** The union of a column's paths, without spaces and without a last step of `_`. */
export type Paths<Column> = Tidy<Alternatives<Column>>;

type Tidy<Path> = Path extends `${infer Step}.${infer Rest}`
  ? Trim<Rest> extends "_"
    ? Trim<Step> extends "_"
      ? "_._"
      : Trim<Step>
    : `${Trim<Step> & string}.${Tidy<Rest>}`
  : Trim<Path> & string;

/** The parts between commas: one for each value. */
export type Columns<Text> = Text extends `${infer First},${infer Rest}`
  ? [First, ...Columns<Rest>]
  : [Text];

/** `Name`, or `_` if no pattern can spell it. */
export type Spellable<Name, Separator extends string> = Name extends
  | `${string}${Separator}${string}`
  | `${Space}${string}`
  | `${string}${Space}`
  ? "_"
  : Name;
