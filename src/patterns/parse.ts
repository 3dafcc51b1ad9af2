// Reads a pattern at run time, as `types/syntax.ts` does in the types.

/** The steps of one alternative: `"Ok.Some"` is `["Ok", "Some"]`, and `"_"` has none. */
export type Path = string[];

/** For each value, its alternatives. */
export type Pattern = Path[][];

/** White space around a name means nothing, unless it is the name, as in `"\r | \n"`. */
function trim(text: string): string {
  const name = text.trim();
  if (name !== "") return name;
  return text.match(/[^ ](.*[^ ])?/s)?.[0] ?? "";
}

const split = (text: string, separator: string): string[] => text.split(separator).map(trim);

/** A last step of `_` asks for nothing, so `"Ok._"` is `"Ok"`. */
function parsePath(text: string): Path {
  const steps = split(text, ".");
  if (steps.at(-1) === "_") steps.pop();
  return steps;
}

/** Reads a key of `matchPattern`. */
export const parsePattern = (key: string): Pattern =>
  key.split(",").map((column) => column.split("|").map(parsePath));

/** Reads a key of `matchBy`, in which a dot or a comma is part of a name. */
export const parseNames = (key: string): string[] => split(key, "|");
