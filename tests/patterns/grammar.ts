// The grammar of keys. `grammar.test.ts` runs these cases, and `grammar.types.ts` compiles them.

/** All that `String.prototype.trim` removes. */
// biome-ignore format: one line for each group
export const whiteSpace = [
  "\t", "\n", "\v", "\f", "\r", " ", "\u00a0", "\u1680",
  "\u2000", "\u2001", "\u2002", "\u2003", "\u2004", "\u2005", "\u2006", "\u2007", "\u2008", "\u2009", "\u200a",
  "\u2028", "\u2029", "\u202f", "\u205f", "\u3000", "\ufeff",
] as const;

const ok = <const Data>(data: Data) => ({ tag: "Ok", data }) as const;

// A row is a key, whether it fits, and the subjects that it is tried on.
const common = [
  ["a", true, "a"],
  ["a", false, "A"],
  ["a|b | c", true, "a", "b", "c"],
  ["a b", true, "a b"],
  ["a  b", false, "a b"],
  ["a | _", true, "a", "b"],
  [" _ ", true, "a"],
  ["", true, ""],
  ["  ", true, ""],
  ["a |", true, "a", ""],
  [" ", false, " "],
  [" a", false, " a"],
  ["a\r", false, "a\r"],
  ["a|b", false, "a|b"],
  ["\r", true, "\r"],
  ["\r", false, ""],
  ["\r | \n|\r\n | \t \t | \u00a0", true, "\r", "\n", "\r\n", "\t \t", "\u00a0"],
  ["\r\n  a |\r\n  b\r\n", true, "a", "b"],
  ["\u200ba", false, "a"],
  ["\u200ba", true, "\u200ba"],
  ["a\u0085", false, "a"],
  ["1 | -2", true, 1, "1", 1n, -2],
  ["01", false, 1],
  ["+1", false, 1],
  ["-0", false, 0],
  ["1e+21 | 1e-7", true, 1e21, 1e-7],
  ["1e3", false, 1000],
  ["1n", false, 1n],
  ["true | false | null | undefined", true, true, false, null, undefined, "null"],
  ["constructor", true, "constructor"],
  ["a", false, "toString"],
  ...whiteSpace.map((space) => [`${space}a`, true, "a"] as const),
  ...whiteSpace.map((space) => [`a${space}`, true, "a"] as const),
] as const;

/** Keys of `matchPattern`. */
export const patterns = [
  ...common,
  ["Ok", true, ok(1), "Ok"],
  ["Ok . Ok .a", true, ok(ok("a"))],
  ["Ok\u00a0.\r1", true, ok(1)],
  ["Ok._", true, ok(1), "Ok"],
  ["Ok.1 . _", true, ok(1)],
  ["Ok._._", false, ok(1)],
  ["_._", false, ok(1)],
  ["_.1", false, ok(1)],
  ["Ok.", true, ok("")],
  ["Ok.", false, ok(1)],
  ["Ok.\n | Ok. \t", true, ok("\n"), ok("\t")],
  ["Ok.1 | 2", false, ok(2)],
  ["a.b", false, "a.b"],
  ["1.5", false, 1.5],
  ["a,b , c", true, ["a", "b", "c"]],
  ["a | b, Ok.1", true, ["a", ok(1)], ["b", ok(1)]],
  ["\r, \n", true, ["\r", "\n"]],
  ["a,", true, ["a", ""]],
  ["a, b", false, ["b", "a"]],
  ["a", true, ["a"]],
  ["a", false, ["a", "a"]],
] as const;

/** Keys of `matchBy`, with tags as the subjects. */
export const names = [
  ...common,
  ["a.b | a, b", true, "a.b", "a, b"],
  ["a . b", false, "a.b"],
  ["a._", false, "a"],
  ["1.5", true, 1.5],
] as const;
