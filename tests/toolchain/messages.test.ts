// What a user reads in an editor: compile errors and hovers.
import { describe, expect, test } from "bun:test";
import ts from "typescript";
import { allowSlowTests, compilers, projectWith, run, strictOptions } from "../support/sandbox.js";

allowSlowTests();

const header = `import { AsyncResult, Err, IronEnum, Ok, Result, Some, Try } from "iron-enum";
  type Variants = { Queued: undefined; Running: number; Failed: Error };
  const Job = IronEnum<Variants>();
  const job = Job.Queued();
  interface User { name: string }
  interface NotFound { id: number }
  declare const user: Result<User, NotFound>;`;

const mistakes = {
  missing: ["job.match({ Queued: () => 0, Running: (n) => n })", "Property 'Failed' is missing"],
  missingErr: ["user.match({ Ok: () => 0 })", "Property 'Err' is missing"],
  misspelt: [
    "job.match({ Runing: () => 0, _: () => 1 })",
    "'Runing' is not a variant of this enum",
  ],
  misspeltToo: [
    "job.match({ Queued: () => 0, Runing: () => 0, Failed: () => 0 })",
    "'Runing' is not a variant of this enum",
  ],
  fallback: ["job.matchExhaustive({ _: () => 0 })", "matchExhaustive takes no '_' arm"],
  reserved: ["IronEnum<{ then: undefined }>()", "'then' is reserved and cannot name a variant"],
  probe: ["IronEnum<{ __id: 1 }>()", "a variant named '__id' needs the keys option"],
};

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  test("names the cause of each mistake, in a few lines", () => {
    const files = Object.entries(mistakes).map(([name, [code]]) => [
      `${name}.ts`,
      `${header}\n${code}`,
    ]);
    const folder = projectWith({
      "tsconfig.json": { compilerOptions: strictOptions },
      ...Object.fromEntries(files),
    });
    const errors = run(compilers[version], folder).output.split(/^(?=\w+\.ts\()/m);
    for (const [name, [, text]] of Object.entries(mistakes)) {
      const own = errors.filter((error) => error.startsWith(`${name}.ts(`)).join("");
      expect(own).toContain(text);
      expect(own.length).toBeLessThan(700);
    }
  });
});

test("hovers show the short names", () => {
  const hovers = {
    Job: "EnumFactory<Variants>",
    job: "EnumOf<Variants>",
    "user.map((u) => u.name)": "Result<string, NotFound>",
    "user.andThen((u) => (u.name ? Ok(u) : Err(404)))": "Result<User, number | NotFound>",
    "user.ok()": "Option<User>",
    "Result.all({ user })": "Result<{ user: User; }, NotFound>",
    "Result.gen(function* () { return Ok(yield* user.try()); })": "Result<User, NotFound>",
    "Try.sync(() => Some(1))": "Result<Option<number>, unknown>",
    "AsyncResult.from(user).map(async (u) => u.name)": "AsyncResult<string, NotFound>",
  };
  const file = `${projectWith({ "a.ts": `${header}\n${Object.keys(hovers).join(";\n")}` })}/a.ts`;
  const program = ts.createProgram(
    [file],
    ts.convertCompilerOptionsFromJson(strictOptions, "").options,
  );
  const checker = program.getTypeChecker();
  const shown = program
    .getSourceFile(file)
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(shown).toEqual(Object.values(hovers));
});
