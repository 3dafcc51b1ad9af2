// Names for values, in which the symbols that mean something are words.

const WORDS: Readonly<Record<string, string>> = {
  " ": "Space",
  "!": "Not",
  '"': "Quote",
  "#": "Hash",
  $: "Dollar",
  "%": "Percent",
  "&": "And",
  "'": "Apostrophe",
  "(": "OpenParen",
  ")": "CloseParen",
  "*": "Star",
  "+": "Plus",
  ",": "Comma",
  "-": "Minus",
  ".": "Dot",
  "/": "Slash",
  ":": "Colon",
  ";": "Semicolon",
  "<": "Lt",
  "=": "Eq",
  ">": "Gt",
  "?": "Question",
  "@": "At",
  "[": "OpenBracket",
  "\\": "Backslash",
  "]": "CloseBracket",
  "^": "Caret",
  _: "Underscore",
  "`": "Backtick",
  "{": "OpenBrace",
  "|": "Or",
  "}": "CloseBrace",
  "~": "Tilde",
};

/** `€` is `U20AC`. */
const wordFor = (symbol: string): string =>
  WORDS[symbol] ?? `U${symbol.codePointAt(0)?.toString(16).toUpperCase()}`;

const SYMBOLS = /([_\P{ID_Continue}]+)/u;

/** Between two words, these only part them. */
const SEPARATORS = /[\s_.,:;/()[\]'"-]/g;

/** `in-progress` is `InProgress`, `-name` is `MinusName`, `<=` is `LtEq`, and `1.5` is `V1_5`. */
export const spelledName = (value: string): string => {
  if (value === "") return "Empty";
  const text = value === value.toUpperCase() ? value.toLowerCase() : value;
  // The words have the even places, and the first and the last may be empty.
  const pieces = text.split(SYMBOLS);
  const name = pieces
    .map((piece, index) => {
      if (index % 2 === 0) return piece.replace(/^./u, (first) => first.toUpperCase());
      const [before = "", after = ""] = [pieces[index - 1], pieces[index + 1]];
      const symbols = before && after ? piece.replace(SEPARATORS, "") : piece;
      if (symbols === "" && /\d$/.test(before) && /^\d/.test(after)) return "_";
      return Array.from(symbols, wordFor).join("");
    })
    .join("");
  return /^\p{ID_Start}/u.test(name) ? name : `V${name}`;
};

/** The value as it is written, as far as a name can hold it: `a-b` is `aMinusb`. */
export const spelledVerbatim = (value: string): string =>
  value.replace(/\P{ID_Continue}/gu, wordFor);
