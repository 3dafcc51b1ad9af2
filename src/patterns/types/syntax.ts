// Reads a pattern in the types, as `parse.ts` does at run time.

/** What `String.prototype.trim` removes. */
// biome-ignore format: one line for each group
type WhiteSpace =
  | " " | "\t" | "\n" | "\v" | "\f" | "\r"
  | "\u00a0" | "\u1680" | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000" | "\ufeff"
  | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004" | "\u2005"
  | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a";

type Padded = `${WhiteSpace}${string}` | `${string}${WhiteSpace}`;

/** White space around a name means nothing, unless it is the name, as in `"\r | \n"`. */
type Trim<Text> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text extends Padded
      ? TrimAll<Text> extends infer Name
        ? Name extends ""
          ? Text
          : Name
        : never
      : Text;

// The compiler explores these types for generic texts too. `infer Name` above and the test for
// `Padded` here keep it out of the 50 templates, which would cost each program 10,000 instantiations.
type TrimAll<Text> = Text extends Padded
  ? Text extends `${WhiteSpace}${infer Rest}` | `${infer Rest}${WhiteSpace}`
    ? TrimAll<Rest>
    : never
  : Text;

/** An arm's key as text: `404` is a number to the compiler. */
export type KeyText<Key> = `${Key & (string | number)}`;

/** The union of the parts between bars. */
type Alternatives<Text, Found = never> = Text extends `${infer First}|${infer Rest}`
  ? Alternatives<Rest, Found | First>
  : Found | Text;

/** The union of the names in a key of `matchBy`. */
export type NamesIn<Key> = Trim<Alternatives<KeyText<Key>>> & string;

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
export type Spellable<
  Name,
  Separator extends string,
> = Name extends `${string}${Separator}${string}` ? "_" : Trim<Name> extends Name ? Name : "_";

/** Every object has a `toString`, so that arm is asked for as `"toString "`, which none inherits. */
export type Uninherited<Key> = Key extends keyof typeof Object.prototype ? `${Key} ` : Key;
