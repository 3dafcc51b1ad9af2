// What a user reads in the compiler's errors about results.
import { expect, test } from "bun:test";
import { compilers, projectWith, run, strictOptions } from "../support/sandbox.js";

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
  noOkAsync: ["AsyncResult.gen(async function* () { return 1; })", "'number' is not assignable"],
  unknownText: ['count.mapErr((): "io" => "io").recover("oi", Ok)', '"oi"'],
  badItem: ["Result.all([count, 1])", "'number' is not assignable"],
  badField: ["Result.validate({ count, size: 1 })", "'number' is not assignable"],
  badChoice: ["Result.any([count, 1])", "'number' is not assignable"],
  badAsyncItem: ["AsyncResult.all([later, 1])", "'number' is not assignable"],
  badOption: ["Option.all([port, 1])", "'number' is not assignable"],
};

test.each(Object.keys(compilers))("TypeScript %s names the cause of each mistake", (version) => {
  const files = Object.entries(mistakes).map(([name, [code]]) => [
    `${name}.ts`,
    `${header}\n${code}`,
  ]);
  const folder = projectWith({
    "tsconfig.json": { compilerOptions: strictOptions },
    ...Object.fromEntries(files),
  });
  const errors = run(compilers[version], folder).output.split(/^(?=\w+\.ts\()/m);
  for (const [name, [, cause]] of Object.entries(mistakes)) {
    const own = errors.filter((error) => error.startsWith(`${name}.ts(`)).join("");
    const lines = own.trim().split("\n");
    expect(`${name}: ${lines[0]}\n${lines.at(-1)}`).toContain(cause);
    expect(own).not.toMatch(/Hint|Wanted|OkArgs|Offered|Marked/);
    if (cause === star || cause === from) expect(own.length, own).toBeLessThan(700);
  }
});
