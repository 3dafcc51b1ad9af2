// The same programs for this package and for neverthrow. No two functions share a payload type,
// since the compiler would reuse its work.

const FUNCTIONS = 40;

/** How each library spells the same things. */
const dialects = {
  "iron-enum": {
    imports: "AsyncResult, Err, Ok, Result",
    Async: "AsyncResult",
    ok: "Ok",
    err: "Err",
    block: "Result.gen",
    asyncBlock: "AsyncResult.gen",
    step: ".try()",
  },
  neverthrow: {
    imports: "err, ok, type Result, type ResultAsync, safeTry",
    Async: "ResultAsync",
    ok: "ok",
    err: "err",
    block: "safeTry",
    asyncBlock: "safeTry",
    step: "",
  },
};

const chain = (Kind, { ok, err }, i) => `
  export const run${i} = (id: number): ${Kind}<string, Fault${i}> =>
    load${i}(id)
      .andThen(vet${i})
      .andThen((user) => (user.age${i} > 17 ? ${ok}(user) : ${err}({ young${i}: user.age${i} })))
      .map((user) => user.name)
      .mapErr((cause) => ({ id, cause }));`;

// No type is declared for the chain, so each of its own is inferred. Its steps wait.
const inferredChain = (Kind, { ok, err }, i) => `
  declare function save${i}(user: User${i}): ${Kind}<User${i}, { full${i}: number }>;
  export const run${i} = (id: number) =>
    load${i}(id)
      .andThen(vet${i})
      .andThen((user) => (user.age${i} > 17 ? ${ok}(user) : ${err}({ young${i}: user.age${i} })))
      .andThen(save${i})
      .map(async (user) => user.name)
      .mapErr((cause) => ({ id, cause }));`;

const block = (Kind, start, { ok, err, step }, i) => `
  export const run${i} = (id: number): ${Kind}<string, Fault${i}["cause"]> =>
    ${start} () {
      const loaded = yield* load${i}(id)${step};
      const user = yield* vet${i}(loaded)${step};
      if (user.age${i} <= 17) return ${err}({ young${i}: user.age${i} });
      return ${ok}(user.name);
    });`;

const declarations = (Kind, i) => `
  interface User${i} { name: string; age${i}: number }
  interface Missing${i} { missing${i}: number }
  interface Banned${i} { banned${i}: string }
  interface Fault${i} { id: number; cause: Missing${i} | Banned${i} | { young${i}: number } }
  declare function load${i}(id: number): ${Kind}<User${i}, Missing${i}>;
  declare function vet${i}(user: User${i}): Result<User${i}, Banned${i}>;`;

/** The source of each program, by its name, for `library`, which it imports from `specifier`. */
export function programsFor(library, specifier = library) {
  const words = dialects[library];
  const program = (Kind, write) => {
    const parts = Array.from({ length: FUNCTIONS }, (_, i) => declarations(Kind, i) + write(i));
    return `import { ${words.imports} } from "${specifier}";${parts.join("")}`;
  };
  const { Async } = words;
  return {
    "sync chains": program("Result", (i) => chain("Result", words, i)),
    "async chains": program(Async, (i) => chain(Async, words, i)),
    "async chains, inferred": program(Async, (i) => inferredChain(Async, words, i)),
    "sync blocks": program("Result", (i) => block("Result", `${words.block}(function*`, words, i)),
    "async blocks": program(Async, (i) =>
      block(Async, `${words.asyncBlock}(async function*`, words, i),
    ),
  };
}
