// From the names in a schema to identifiers.

/** What a type or a constant cannot be called, and the globals that a module uses. */
const RESERVED =
  `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger default delete do else enum eval export extends false finally for function if implements
  import in infer instanceof interface intrinsic keyof let never new null number object package
  private protected public readonly return static string super switch symbol this throw true try
  type typeof undefined unique unknown var void while with yield
  __proto__ __esModule exports globalThis module require BigInt Infinity NaN Object RegExp`.split(
    /\s+/,
  );

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** `in_progress`, `in-progress` and `IN_PROGRESS` are all `InProgress`. `2d` is `V2d`. */
export const pascalCase = (name: string): string => {
  const isShouted = name === name.toUpperCase();
  const words = (isShouted ? name.toLowerCase() : name).split(/[_\P{ID_Continue}]+/u);
  const joined = words.map(capitalize).join("");
  return isIdentifier(joined) ? joined : `V${joined}`;
};

export const camelCase = (name: string): string =>
  pascalCase(name).replace(/^./u, (first) => first.toLowerCase());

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
  /** Mends a name if it must, and takes it. */
  claim(wish: string): string;
}

export const createScope = (imported: readonly string[]): Scope => {
  const reserved = new Set([...RESERVED, ...imported]);
  const claim = createNamer(reserved);
  const isUsable = (name: string): boolean => isIdentifier(name) && !reserved.has(name);
  return { isUsable, claim: (wish) => claim(isUsable(wish) ? wish : pascalCase(wish)) };
};
