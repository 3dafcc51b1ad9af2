// What a user reads in an editor: compile errors and hovers.
import { beforeAll, describe, expect, test } from "bun:test";
import ts from "typescript";
import { compilers, projectWith, run, strictOptions } from "../support/sandbox.js";

const header = `import { AsyncResult, Err, GenericEnum, IronEnum, match, Ok, Result, Some, Try } from "iron-enum";
  import type { EnumOf, GenericVariants, UnknownVariant } from "iron-enum";
  import { Enum } from "iron-enum/algebraic";
  type Variants = { Queued: undefined; Running: number; Failed: Error };
  const Job = IronEnum<Variants>();
  const job = Job.Queued();
  interface User { name: string }
  interface NotFound { id: number }
  declare const user: Result<User, NotFound>;
  declare const reply: Enum<{ Done: string; Waiting: null }>;
  declare const open: UnknownVariant;
  type RemoteVariants<T, E> = { Idle: undefined; Got: T; Failed: E };
  interface RemoteOf extends GenericVariants { variants: RemoteVariants<this["A"], this["B"]> }
  const Remote = GenericEnum<RemoteOf>();`;

/** In a callback, under an annotation, a refused call must not lead to a second error. */
const nested = (code, type = "number") => `(): ${type}[] => [job].map((job) => ${code})`;

const missing = (name) => new RegExp(`Property '${name}' is missing`);
const stray = /'Runing' is not a variant of this enum/;
const noPayload = /'number' is not assignable to type 'undefined'/;
// The compilers list the tags in different orders.
const wrongTag = /'"Runing"' is not assignable to parameter of type '("\w+"( \| )?){3}'/;

const mistakes = [
  ["job.match({ Queued: () => 0, Running: (n) => n })", missing("Failed")],
  ["job.matchAsync({ Queued: () => 0, Running: (n) => n })", missing("Failed")],
  ["match(job, { Queued: () => 0, Running: (n) => n })", missing("Failed")],
  ["user.match({ Ok: () => 0 })", missing("Err")],
  ["AsyncResult.from(user).match({ Ok: () => 0 })", missing("Err")],
  ["Enum.match(reply, { Done: () => 0 })", missing("Waiting")],
  ["job.match({ Runing: () => 0, _: () => 1 })", stray],
  ["job.match({ Queued: () => 0, Runing: () => 0, Failed: () => 0 })", stray],
  ["match(job, { Runing: () => 0, _: () => 1 })", stray],
  ["Enum.match(reply, { Runing: () => 0, _: () => 1 })", stray],
  ["job.matchExhaustive({ _: () => 0 })", /matchExhaustive takes no '_' arm/],
  ["job.match({ Queued: 0, _: () => 1 })", /'number' is not assignable to type '\(data: undefined/],
  [
    "job.match({ Running: (n: string) => n, _: () => 1 })",
    /'number' is not assignable to type 'string'/,
  ],
  ['job.is("Runing")', wrongTag],
  ['job.is("Queued", "Runing")', wrongTag],
  ['job.as("Runing")', wrongTag],
  ['job.if("Runing")', wrongTag],
  ['job.if("Runing", () => 0)', wrongTag],
  ['job.ifNot("Runing")', wrongTag],
  ["Job.Runing(1)", /Did you mean 'Running'/],
  ["Job.Running()", /Expected 1 arguments, but got 0/],
  ['Job.Running("7")', /'string' is not assignable to parameter of type 'number'/],
  ["job.data?.message", /Property 'message' does not exist on type/],
  ["const live: typeof job = job.toJSON()", /is missing the following properties .* match/],
  ["IronEnum<Variants>({ keys: { Queued: true, Running: true } })", missing("Failed")],
  ['IronEnum<Variants>({ keys: ["Runing"] })', /Did you mean '"Running"'/],
  ["IronEnum<{ then: undefined }>()", /'then' is reserved and cannot name a variant/],
  ["IronEnum<{ 404: undefined }>()", /a variant's name must be a string/],
  ["IronEnum<{ __id: 1 }>()", /a variant named '__id' needs the keys option/],
  ["Remote.Gott(1)", /Did you mean 'Got'/],
  ["GenericEnum<RemoteOf>({ keys: { Idle: true, Got: true } })", missing("Failed")],
  ['(): EnumOf<RemoteVariants<number, string>> => Remote.Got("7")', /'string' .* type 'number'/],
  [nested("job.match({ Queued: () => 0, Running: () => 0 })"), missing("Failed")],
  [nested("job.matchExhaustive({ Queued: () => 0, Running: () => 0 })"), missing("Failed")],
  [nested("job.match({ Running: Job.Queued, _: () => job })", "(typeof job)"), noPayload],
  [
    nested(
      "job.matchExhaustive({ Queued: () => job, Running: Job.Queued, Failed: () => job }, () => job)",
      "(typeof job)",
    ),
    noPayload,
  ],
  [nested('job.if("Running", Job.Queued, () => job)', "(typeof job)"), noPayload],
  [nested("open.match({ Any: () => 0 })"), missing("_")],
  [nested("open.matchAsync({ Any: () => 0 })", "Promise<number>"), missing("_")],
  [nested("match(open, { Any: () => 0 })"), missing("_")],
  [nested("Enum.match(reply, { Done: () => 0 })"), missing("Waiting")],
];

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  let errors = [];
  beforeAll(() => {
    const folder = projectWith({
      "tsconfig.json": { compilerOptions: strictOptions },
      ...Object.fromEntries(mistakes.map(([code], i) => [`m${i}.ts`, `${header}\n${code}`])),
    });
    errors = run(compilers[version], folder).output.split(/^(?=\w+\.ts\()/m);
  });

  test.each(mistakes.map((mistake, i) => [...mistake, i]))(
    "the first or last line names the cause in %s",
    (_, cause, i) => {
      const own = errors.filter((error) => error.startsWith(`m${i}.ts(`));
      expect(own).toHaveLength(1);
      const lines = own[0].trim().split("\n");
      expect(`${lines[0]}\n${lines.at(-1)}`).toMatch(cause);
      expect(own[0].length).toBeLessThan(700);
    },
  );
});

test("hovers show the short names", () => {
  const hovers = {
    Job: "EnumFactory<Variants>",
    job: "EnumOf<Variants>",
    Remote: "GenericEnumFactory<RemoteOf>",
    "Remote.Got(5)": "EnumOf<RemoteVariants<number, never>>",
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
