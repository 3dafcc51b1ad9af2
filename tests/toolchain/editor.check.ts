// Rename, references, go-to-definition and completions, in each compiler's own service.
import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { compilers } from "../support/sandbox.js";
import { startEditor } from "./language-servers.js";

const header = `import { AsyncResult, GenericEnum, IronEnum, match } from "iron-enum";
import type { Arms, EnumJson, EnumOf, GenericVariants, Option, Result } from "iron-enum";
import { Enum, Variant } from "iron-enum/algebraic";
type JobVariants = { Queued: undefined; Running: number; Failed: Error };
const Job = IronEnum<JobVariants>();
type Job = typeof Job._.typeOf;
declare const job: Job;
declare const plain: EnumJson<JobVariants>;
declare const other: EnumOf<{ Idle: undefined }>;
declare const result: Result<number, Job>;
declare const option: Option<number>;
declare const later: AsyncResult<number, string>;
class ReplyVariants { Done = Variant<string>(); Refused = Variant<number>(); Waiting = null; }
const Reply = Enum.factory(ReplyVariants);
declare const reply: Enum<ReplyVariants>;
declare const message: Enum<{ Text: string; Quit: null }>;
type RemoteVariants<T, E> = { Asked: undefined; Got: T; Lost: E };
interface RemoteOf extends GenericVariants { variants: RemoteVariants<this["A"], this["B"]> }
const Remote = GenericEnum<RemoteOf>();
declare const remote: EnumOf<RemoteVariants<number, string>>;
const zero = () => 0;
`;

const all = "Queued: zero, Running: (n) => n, Failed: zero";
const some = "Running: (n) => n, _: zero";

// Each line uses its variant once.
const followed = {
  Running: [
    "Job.Running(1)",
    `job.match({ ${all} })`,
    `job.match({ ${some} })`,
    `job.matchAsync({ ${some} })`,
    `job.matchExhaustive({ ${all} })`,
    `job.matchExhaustive({ ${all} }, zero)`,
    `job.is("Queued") || job.match({ Running: zero, Failed: zero })`,
    `result.match({ Ok: zero, Err: (fault) => fault.match({ ${some} }) })`,
    `match(job, { ${all} })`,
    `match(job, { ${some} })`,
    `match(plain, { ${some} })`,
    `match(zero() ? job : other, { ${some} })`,
    `<J extends Job>(given: J) => given.match({ ${some} })`,
    `const arms: Arms<Job, number> = { ${all} }`,
    `const both: Arms<Job | typeof other> = { ${all}, Idle: zero }`,
    "IronEnum<JobVariants>({ keys: { Queued: true, Running: true, Failed: true } })",
  ],
  Got: [
    "Remote.Got(1)",
    "remote.match({ Got: (n) => n, _: zero })",
    "Remote.Asked().match({ Asked: zero, Got: zero, Lost: zero })",
    "<T>(): Arms<EnumOf<RemoteVariants<T, T>>> => ({ Asked: zero, Got: zero, Lost: zero })",
    "Remote._.parse(0).match({ Got: zero, _: zero })",
    "result.match({ Ok: Remote.Got, Err: Remote.Lost })",
    "GenericEnum<RemoteOf>({ keys: { Asked: true, Got: true, Lost: true } })",
  ],
  Done: [
    'Reply.Done("")',
    "reply.Done",
    'const made: Enum<ReplyVariants> = { Done: "" }',
    "Enum.match(reply, { Done: (text) => text, Refused: zero, Waiting: zero })",
    "Enum.match(reply, { Done: (text) => text, _: zero })",
  ],
  Text: ["Enum.match(message, { Text: (text) => text, Quit: zero })"],
};

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  const editor = {};
  beforeAll(async () => {
    Object.assign(editor, await startEditor(version));
  });
  afterAll(() => editor.close());

  /** Opens the lines. Returns where `name` is declared and used, and the lines that lack a place. */
  const open = (name, lines) => {
    const text = header + lines.join(";\n");
    editor.open(text);
    const [declared, ...uses] = [...text.matchAll(new RegExp(name, "g"))].map(({ index }) => index);
    const missed = (places) => lines.filter((_, i) => !places.includes(uses[i]));
    return { declared, uses, missed };
  };

  describe.each(Object.entries(followed))("the variant %s", (name, lines) => {
    test.each(["rename", "references"])("%s reaches each use", async (action) => {
      const { declared, missed } = open(name, lines);
      expect(missed(await editor[action](declared))).toEqual([]);
    });

    test("rename from an arm reaches the declaration and each use", async () => {
      const { declared, uses, missed } = open(name, lines);
      const places = await editor.rename(uses[lines.findIndex((line) => line.includes("match"))]);
      expect(places).toContain(declared);
      expect(missed(places)).toEqual([]);
    });

    test("go-to-definition leads from each use to the declaration", async () => {
      const { declared, uses, missed } = open(name, lines);
      const found = [];
      for (const use of uses)
        if ((await editor.definitions(use)).includes(declared)) found.push(use);
      expect(missed(found)).toEqual([]);
    });
  });

  test("rename reaches the arms for a generic subject of the function, after 5.0", async () => {
    const lines = [`<J extends Job>(given: J) => match(given, { ${some} })`];
    const { declared, missed } = open("Running", lines);
    expect(missed(await editor.rename(declared))).toEqual(version === "5.0" ? lines : []);
  });

  test("rename reaches an arm that is written as a method", async () => {
    const { declared, missed } = open("Running", ["job.match({ Running() {}, _: zero })"]);
    expect(missed(await editor.rename(declared))).toEqual([]);
  });

  test.each([
    ["result.match({ Err: zero, _: zero })", "result.matchAsync({ Ok: zero, Err: zero })"],
    ["later.match({ Err: zero, _: zero })", "later.match({ Ok: zero, Err: zero })"],
  ])("references lead from %s to %s", async (...lines) => {
    const { declared: first, uses } = open("Err:", lines);
    expect(await editor.references(first)).toContain(uses[0]);
  });

  test("a rename leaves another enum's variant of that name alone", async () => {
    const twin = `IronEnum<{ Running: 1 }>()._.parse(0).match({ ${some} })`;
    const { declared } = open("Running", [twin]);
    expect(await editor.rename(declared)).toEqual([declared]);
  });

  test("the limit: a rename misses strings, and arms or subjects that name no enum", async () => {
    const lines = [
      'job.is("Running")',
      'job.as("Running")',
      'job.if("Running", zero)',
      'job.tag === "Running"',
      "const loose = { Running: zero, _: zero }; job.match(loose)",
      `match(job.toJSON(), { ${some} })`,
    ];
    const { declared, missed } = open("Running", lines);
    expect(missed(await editor.rename(declared))).toEqual(lines);
  });

  const left = ["Failed", "Running", "_"];
  test.each([
    ["job.match({ ^ })", ["Failed", "Queued", "Running", "_"]],
    ["job.match({ Queued: zero, ^ })", left],
    ["job.match({ Queued: zero, Ru^ })", left],
    ["job.match({ Queued: () => 0, Ru^ })", left],
    ["job.match({ Queued: (x) => x, Ru^ })", left],
    ["job.match({ Ru^, Queued: zero })", left],
    ["job.match({ Queued: zero, Ru^, _: zero })", ["Failed", "Running"]],
    ["job.matchAsync({ Queued: zero, Ru^ })", left],
    ["job.matchExhaustive({ Queued: zero, Ru^ })", ["Failed", "Running"]],
    ["match(job, { Queued: zero, Ru^ })", left],
    ["match(plain, { Queued: zero, Ru^ })", left],
    ["<J extends Job>(given: J) => match(given, { Queued: zero, Ru^ })", left],
    ["const arms: Arms<Job> = { Queued: zero, Ru^ }", ["Failed", "Running"]],
    ["Remote.^", ["Asked", "Got", "Lost", "_"]],
    ["Remote.Got(1).match({ Asked: zero, G^ })", ["Got", "Lost", "_"]],
    ["result.match({ Ok: zero, E^ })", ["Err", "_"]],
    ["option.match({ S^ })", ["None", "Some", "_"]],
    ["later.match({ Ok: zero, E^ })", ["Err", "_"]],
    ["Enum.match(reply, { Done: zero, Re^ })", ["Refused", "Waiting", "_"]],
    ["Enum.match(message, { ^ })", ["Quit", "Text", "_"]],
    ['job.is("^")', ["Failed", "Queued", "Running"]],
    ['job.as("^")', ["Failed", "Queued", "Running"]],
    ['job.if("^")', ["Failed", "Queued", "Running"]],
  ])("completes %s", async (code, names) => {
    editor.open(header + code.replace("^", ""));
    const offered = await editor.completions(header.length + code.indexOf("^"));
    expect(offered.sort()).toEqual(names);
  });
});
