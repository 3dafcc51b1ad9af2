// From the names in a schema to identifiers.

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** `in_progress`, `in-progress` and `IN_PROGRESS` are all `InProgress`. `2d` is `V2d`. */
export const pascalCase = (name: string): string => {
  const isShouted = name === name.toUpperCase();
  const words = (isShouted ? name.toLowerCase() : name).split(/[_\P{ID_Continue}]+/u);
  const joined = words.map(capitalize).join("");
  return /^\p{ID_Start}/u.test(joined) ? joined : `V${joined}`;
};

export const camelCase = (name: string): string =>
  pascalCase(name).replace(/^./u, (first) => first.toLowerCase());

/** The name of a constant that has no tag: `-1` is `Minus1`. */
export const constantName = (value: string | number | boolean): string =>
  pascalCase(typeof value === "number" && value < 0 ? `minus${-value}` : `${value}`);

/** Returns a function that hands out each name once. One that is taken gets a number, from 2. */
export const createNamer = (taken: Iterable<string> = []): ((wish: string) => string) => {
  const lastNumbers = new Map(Array.from(taken, (name) => [name, 1]));
  return (wish) => {
    let name = wish;
    let number = lastNumbers.get(wish) ?? 1;
    while (lastNumbers.has(name)) name = `${wish}${++number}`;
    lastNumbers.set(wish, number).set(name, lastNumbers.get(name) ?? 1);
    return name;
  };
};

/** The names at the top level of a module. */
export interface Scope {
  /** Whether a name needs no mending. */
  isUsable(name: string): boolean;
  isTaken(name: string): boolean;
  /** Mends a name if it must, and takes it. */
  claim(wish: string): string;
}

/** `reserved` are taken from the start. `isIdentifier` tells which others are names at all. */
export const createScope = (
  reserved: readonly string[],
  isIdentifier: (name: string) => boolean,
): Scope => {
  const claim = createNamer(reserved);
  const isUsable = (name: string): boolean => isIdentifier(name) && !reserved.includes(name);
  const taken = new Set<string>();
  return {
    isUsable,
    isTaken: (name) => taken.has(name),
    claim(wish) {
      const name = claim(isUsable(wish) ? wish : pascalCase(wish));
      taken.add(name);
      return name;
    },
  };
};
