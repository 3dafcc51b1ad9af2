// Each step stands here twice, as a type and as code, and the two must agree.

type CharOf<S, Found = never> = S extends `${infer C}${infer Rest}`
  ? CharOf<Rest, Found | C>
  : Found;
type Lower = CharOf<"abcdefghijklmnopqrstuvwxyz">;
type Upper = Uppercase<Lower>;
type Digit = CharOf<"0123456789">;
type Has<Char extends string> = `${string}${Char}${string}`;

/** Splits a part before a capital that follows a small letter or a digit, or that ends an acronym. */
type Humps<
  S,
  Word extends string = "",
  Done extends string[] = [],
> = S extends `${infer C}${infer Rest}`
  ? Rest extends (
      C extends Lower | Digit
        ? `${Upper}${string}`
        : C extends Upper
          ? AcronymEnd<Rest>
          : never
    )
    ? Humps<Rest, "", [...Done, `${Word}${C}`]>
    : Humps<Rest, `${Word}${C}`, Done>
  : Word extends ""
    ? Done
    : [...Done, Word];

type AcronymEnd<Rest> = Rest extends `${infer C extends Upper}${Lower}${string}`
  ? `${C}${string}`
  : never;

/** A part without small letters, such as `R2D2`, is one word. */
type PartWords<Part> = Part extends "" ? [] : Part extends Has<Lower> ? Humps<Part> : [Part];

type Words<
  S,
  Part extends string = "",
  Done extends unknown[] = [],
> = S extends `${infer C}${infer Rest}`
  ? C extends "-" | "_"
    ? Words<Rest, "", [...Done, ...PartWords<Part>]>
    : Words<Rest, `${Part}${C}`, Done>
  : [...Done, ...PartWords<Part>];

/** The last character before each split that `Humps` makes. */
const WORD_END = /[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g;

const partWords = (part: string): string[] => {
  if (part === "") return [];
  return /[a-z]/.test(part) ? part.replace(WORD_END, "$&_").split("_") : [part];
};

const wordsOf = (value: string): string[] => value.split(/[-_]/).flatMap(partWords);

type JoinConst<List, Key extends string = ""> = List extends [
  infer Word extends string,
  ...infer Rest,
]
  ? JoinConst<Rest, Key extends "" ? Uppercase<Word> : `${Key}_${Uppercase<Word>}`>
  : Key;

/** The key of the value `S` in `constants`. */
export type ConstKey<S extends string> = string extends S ? string : JoinConst<Words<S>>;

/**
 * Returns the key that a value has in `constants`.
 *
 * @example
 * ```ts
 * toConstKey("HTTPRequest"); // => "HTTP_REQUEST"
 * ```
 */
export function toConstKey<S extends string>(value: S): ConstKey<S>;
export function toConstKey(value: string): string {
  return wordsOf(value).join("_").toUpperCase();
}

type JoinName<List, Key extends string = ""> = List extends [
  infer Word extends string,
  ...infer Rest,
]
  ? JoinName<Rest, `${Key}${Capitalize<Lowercase<Word>>}`>
  : Key;

/** The key of the value `S` in `names`. */
export type NameKey<S extends string> = string extends S
  ? string
  : S extends Exclude<Extract<S, Has<Digit>>, Has<Lower | "-" | "_">>
    ? S
    : JoinName<Words<S>>;

/**
 * Returns the key that a value has in `names`. A code of capitals and digits stays as it is.
 *
 * @example
 * ```ts
 * toNameKey("log-only"); // => "LogOnly"
 * toNameKey("API2"); // => "API2"
 * ```
 */
export function toNameKey<S extends string>(value: S): NameKey<S>;
export function toNameKey(value: string): string {
  const isCode = /\d/.test(value) && !/[-_a-z]/.test(value);
  if (isCode) return value;
  return wordsOf(value)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join("");
}
