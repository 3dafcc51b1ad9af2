/** The steps of one alternative: `"Ok.Some"` is `["Ok", "Some"]`, and `"_"` has none. */
export type Path = string[];

/** For each value, its alternatives. */
export type Pattern = Path[][];

export const split = (text: string, separator: string): string[] =>
  text.split(separator).map((part) => part.trim());

/** Remembers what `parse` returns. Keys can be computed, so it starts afresh when it is full. */
export const cached = <T>(parse: (key: string) => T): ((key: string) => T) => {
  const known = new Map<string, T>();
  return (key) => {
    let parsed = known.get(key);
    if (!parsed) {
      if (known.size > 9999) known.clear();
      parsed = parse(key);
      known.set(key, parsed);
    }
    return parsed;
  };
};

/** A last step of `_` asks for nothing, so `"Ok._"` is `"Ok"`. */
export const parsePattern = (key: string): Pattern =>
  split(key, ",").map((column) =>
    split(column, "|").map((path) => {
      const steps = split(path, ".");
      if (steps.at(-1) === "_") steps.pop();
      return steps;
    }),
  );
