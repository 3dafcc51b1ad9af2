// What a user reads in the compiler's errors about results.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { compilers, projectWith, root, run, strictOptions } from "../support/sandbox.js";

const header = `import { AsyncResult, Err, Ok, Option, Result, Some } from "iron-enum";
  declare const count: Result<number, string>;
  declare const later: AsyncResult<number, string>;
  declare const port: Option<number>;`;

const star = "write 'yield*', with the star";
const from = "AsyncResult.from";

/** Each row is a mistake, and what the first or the last line of its error says. */
const mistakes = {
  noStar: ["Result.gen(function* () { yield count.try(); return Ok(); })", star],
  noStarAmongOthers: [
    "Result.gen(function* () { yield* count.try(); yield count.try(); return Ok(); })",
    star,
  ],
  noStarAsync: ["AsyncResult.gen(async function* () { yield later.try(); return Ok(); })", star],
  noStarOption: ["Option.gen(function* () { yield port.try(); return Some(1); })", star],
  noTry: ["Result.gen(function* () { return Ok(yield* count); })", "Symbol.iterator"],
  noOk: ["Result.gen(function* () { return yield* count.try(); })", "'number' is not assignable"],
  optionInResultBlock: ["Result.gen(function* () { return Ok(yield* port.try()); })", "NoneValue"],
  asyncBlock: ["Result.gen(async function* () { return Ok(); })", "AsyncGenerator"],
  asyncStep: ["count.andThen(async (n) => Ok(n))", from],
  asyncStepNamed: ["declare const f: (n: number) => Promise<Result<1, 2>>; count.andThen(f)", from],
  asyncResultStep: ["count.andThen(() => later)", from],
  asyncRecovery: ["count.orElse(async (why) => Ok(why))", from],
  asyncCheck: ["count.andThrough(async () => Ok())", from],
  plainStep: ["count.andThen((n) => n + 1)", "Type 'number' is not assignable"],
  optionStep: ["count.andThen(() => port)", "Option<number>"],
  unnarrowed: ["count.value", "Property 'value' does not exist on type 'ErrValue<string, never>'"],
  wrongSide: [
    "if (count.isOk()) count.error",
    "Property 'error' does not exist on type 'OkValue<number, never>'",
  ],
  notAwaited: [
    "later.isOk()",
    "Property 'isOk' does not exist on type 'AsyncResult<number, string>'",
  ],
  bareValue: [
    "const f = (): Result<number, string> => 1",
    "Type 'number' is not assignable to type 'Result<number, string>'",
  ],
  otherError: [
    "const f = (): Result<number, Error> => count",
    "Type 'string' is not assignable to type 'Error'",
  ],
  emptyOk: [
    "const f = (): Result<number, string> => Ok()",
    "Type 'undefined' is not assignable to type 'number'",
  ],
  wrongPayload: ['Ok<number>("x")', "Type 'string' is not assignable to type 'number'"],
  plainOptionStep: ["port.andThen((n) => n + 1)", "Type 'number' is not assignable"],
  plainAsyncStep: ["later.andThen((n) => n + 1)", "Type 'number' is not assignable"],
  plainExpectedStep: [
    "const f = (): Result<number, string> => count.andThen((n) => n + 1)",
    "is not assignable",
  ],
  noOkAsync: ["AsyncResult.gen(async function* () { return 1; })", "return Ok(…)"],
  unknownText: ['count.mapErr((): "io" => "io").recover("oi", Ok)', '"oi"'],
  badItem: ["Result.all([count, 1])", "'number' is not assignable"],
  badField: ["Result.validate({ count, size: 1 })", "'number' is not assignable"],
  badChoice: ["Result.any([count, 1])", "'number' is not assignable"],
  badAsyncItem: ["AsyncResult.all([later, 1])", "'number' is not assignable"],
  badOption: ["Option.all([port, 1])", "'number' is not assignable"],
};

/** Compiles each row's code in a file of its own, and gives what is printed about each. */
function errorsOf(rows, header, version, compilerOptions = strictOptions) {
  const files = Object.entries(rows).map(([name, [code]]) => [`${name}.ts`, `${header}\n${code}`]);
  const folder = projectWith({
    "tsconfig.json": { compilerOptions },
    ...Object.fromEntries(files),
  });
  const errors = run(compilers[version], folder).output.split(/^(?=\w+\.ts\()/m);
  const own = (name) => errors.filter((error) => error.startsWith(`${name}.ts(`)).join("");
  return Object.fromEntries(Object.keys(rows).map((name) => [name, own(name)]));
}

test.each(Object.keys(compilers))("TypeScript %s names the cause of each mistake", (version) => {
  const errors = errorsOf(mistakes, header, version);
  for (const [name, [, cause]] of Object.entries(mistakes)) {
    const own = errors[name];
    const lines = own.trim().split("\n");
    expect(`${name}: ${lines[0]}\n${lines.at(-1)}`).toContain(cause);
    expect(own).not.toMatch(/Hint|Wanted|OkArgs|Offered|Marked/);
    if (cause === star || cause === from) expect(own.length, own).toBeLessThan(700);
  }
});

const faults = `import { AsyncResult, IronEnum, Ok, type Option, Result } from "iron-enum";
  const Lookup = IronEnum<{ NotFound: { id: string }; Denied: undefined }>();
  type Lookup = typeof Lookup._.typeOf;
  const Link = IronEnum<{ Timeout: number }>();
  declare const user: Result<{ name: string }, Lookup>;
  declare const later: AsyncResult<{ name: string }, Lookup>;
  declare const sent: Result<number, typeof Link._.typeOf>;
  declare const port: Option<number>;`;

const returnOk = "end the block with return Ok(…)";
const useMap = "for a plain value, use map";

/** Each row is a mistake, and the cure that the compiler names. */
const cured = {
  bare: ["AsyncResult.gen(async function* () { return (yield* later.try()).name; })", returnOk],
  nothing: ["AsyncResult.gen(async function* () { yield* later.try(); })", returnOk],
  bareInMethod: [
    "AsyncResult.gen({}, async function* () { return yield* later.try(); })",
    returnOk,
  ],
  bareOnOnePath: [
    "AsyncResult.gen(async function* () { if (yield* later.try()) return Ok(); })",
    returnOk,
  ],
  bareAndDeclared: [
    "const f = (): AsyncResult<1, Lookup> => AsyncResult.gen(async function* () { return 1; })",
    returnOk,
  ],
  step: ["user.andThen((user) => user.name)", useMap],
  asyncStep: ["later.andThen((user) => user.name)", useMap],
  optionStep: ["port.andThen((n) => n + 1)", useMap],
  check: ["user.andThrough((user) => user.name)", "use inspect"],
  recovery: ["user.orElse((fault) => fault.tag)", "return Ok(…)"],
};

/** Each row is a mistake, and the words by which the table of the docs knows it. */
const tabled = {
  noTry: ["Result.gen(function* () { return Ok(yield* user); })", "'[Symbol.iterator]()' method"],
  noTryAsync: [
    "AsyncResult.gen(async function* () { return Ok(yield* later); })",
    "'[Symbol.asyncIterator]()' method",
  ],
  syncBare: ["Result.gen(function* () { return yield* sent.try(); })", "IteratorReturnResult"],
  syncNothing: ["Result.gen(function* () { yield* sent.try(); })", "IteratorReturnResult"],
  undeclared: [
    "const f = (): Result<number, Lookup> => Result.gen(function* () { yield* user.try(); return Ok(yield* sent.try()); })",
    "is not assignable to type 'Result<",
  ],
  undeclaredAsync: [
    "const f = (): AsyncResult<number, Lookup> => AsyncResult.gen(async function* () { yield* later.try(); return Ok(yield* sent.try()); })",
    "is not assignable to type 'AsyncResult<",
  ],
};

test.each(["5.9", "7"].flatMap((version) => [false, true].map((exact) => [version, exact])))(
  "on TypeScript %s, with exactOptionalPropertyTypes %p, each message leads to the cure",
  (version, exactOptionalPropertyTypes) => {
    const options = { ...strictOptions, exactOptionalPropertyTypes };
    const errors = errorsOf({ ...cured, ...tabled }, faults, version, options);
    for (const [name, [, cure]] of Object.entries(cured)) {
      expect(errors[name]).toContain(cure);
      expect(errors[name].length, errors[name]).toBeLessThan(600);
    }
    const guide = readFileSync(`${root}/docs/errors.md`, "utf8");
    for (const [name, [, words]] of Object.entries(tabled)) {
      expect(errors[name]).toContain(words);
      expect(guide).toContain(words);
    }
    expect(errors.undeclared + errors.undeclaredAsync).not.toContain("Consider adding 'undefined'");
  },
);
