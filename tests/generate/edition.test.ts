// The types of edition 2, and `--dates`.
import { describe, expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { loadSubject, typeIn } from "./load.js";
import { command } from "./run.js";
import { closed, int, object, ref, shared, string, tagged } from "./shapes.js";

const subject = (schema, options) => loadSubject(schema, { edition: 2, ...options });

describe("a map's keys", () => {
  const byLevel = { type: "object", propertyNames: ref("Level"), additionalProperties: int };
  const byPattern = (pattern) => ({
    patternProperties: { [pattern]: int },
    additionalProperties: false,
  });

  test.each([
    ["a referred enum", byLevel, "low", "Low", "mid", "Map<MapKey<typeof Level>, number>"],
    [
      "an enum in place",
      { ...byLevel, propertyNames: { oneOf: [{ const: "a" }, { enum: ["b"] }] } },
      "b",
      "B",
      "c",
      "Map<MapKey<typeof SubjectKey>, number>",
    ],
    [
      "one string",
      { type: "object", propertyNames: { const: "a" } },
      "a",
      "a",
      "b",
      'Map<"a", unknown>',
    ],
    [
      "utoipa's integers",
      { ...byLevel, propertyNames: { ...int, minimum: 1 } },
      "7",
      7,
      "0",
      "Map<number, number>",
    ],
    ["schemars' unsigned integers", byPattern("^\\d+$"), "0", 0, "-1", "Map<number, number>"],
    ["schemars' signed integers", byPattern("^-?[0-9]+$"), "-1", -1, "a", "Map<number, number>"],
  ])("are typed if they are %s", (_, schema, text, key, bad, type) => {
    const { codec, decode, roundTrip, warnings, text: module } = subject(schema);
    expect([decode({ [text]: 1 }), warnings]).toEqual([new Map([[key, 1]]), []]);
    expect(roundTrip({ [text]: 1 })).toEqual({ [text]: 1 });
    expect(codec.decode({ [bad]: 1 }).unwrapErr().path).toEqual([bad]);
    expect(typeIn(module, "Subject")).toBe(type);
    expect(loadSubject(schema).warnings).toEqual([
      expect.stringMatching(/(Names|Properties) is not checked$/),
    ]);
  });

  test.each([
    ["a pattern", { ...byLevel, propertyNames: { pattern: "a" } }],
    ["some strings and any", { ...byLevel, propertyNames: { anyOf: [{ const: "a" }, string] } }],
    ["not all strings", { ...byLevel, propertyNames: { enum: ["a", true] } }],
    ["nullable", { ...byLevel, propertyNames: { enum: ["a"], nullable: true } }],
    ["beside fields", { ...byLevel, properties: { a: int } }],
    ["beside a required key", { ...byLevel, required: ["low"] }],
    ["of a closed object", { ...byLevel, additionalProperties: false }],
    [
      "of one that is closed otherwise",
      { propertyNames: ref("Level"), unevaluatedProperties: false },
    ],
    ["of no object", { ...string, propertyNames: ref("Level") }],
    ["beside a reference", { ...byLevel, ...ref("Point") }],
    ["another pattern", byPattern("x^\\d+$")],
    ["a longer pattern", byPattern("^\\d+$|a")],
    ["integers among others", { patternProperties: { "^\\d+$": int } }],
  ])("are warned of if they are %s", (_, schema) => {
    const { text, warnings } = subject(schema);
    expect([text.includes("Map<"), warnings]).toEqual([
      false,
      [expect.stringMatching(/(Names|Properties) is not checked$/)],
    ]);
  });

  test("keep an unknown one under --open", () => {
    expect(subject(byLevel, { open: true }).roundTrip({ low: 1, mid: 2 })).toEqual({
      low: 1,
      mid: 2,
    });
  });

  test("make a default a Map", () => {
    expect(subject(object({ "a?": { ...byLevel, default: {} } })).decode({}).a).toEqual(new Map());
  });
});

describe("--dates", () => {
  const time = { ...string, format: "date-time" };

  test.each([1, 2])("reads a date-time as a Date, in edition %i", (edition) => {
    const schema = object({
      at: time,
      "since?": { ...time, default: "2020-01-01T00:00:00Z" },
      "day?": { ...string, format: "date" },
    });
    const { codec, decode, roundTrip, text } = loadSubject(schema, { dates: true, edition });
    const json = { at: "2024-02-29T12:00:00.123456+01:00", day: "a" };
    expect(decode(json)).toEqual({
      at: new Date(Date.UTC(2024, 1, 29, 11, 0, 0, 123)),
      since: new Date(Date.UTC(2020, 0)),
      day: "a",
    });
    expect(roundTrip(json).at).toBe("2024-02-29T11:00:00.123Z");
    expect(typeIn(text, "Subject")).toBe("{ at: Date; since: Date; day?: string | undefined }");
    for (const at of ["2023-02-29T12:00:00Z", "2024-02-29T12:00:00", 1])
      expect(codec.decode({ at }).unwrapErr().path).toEqual(["at"]);
    expect(loadSubject(time, { edition }).decode("today")).toBe("today");
  });
});

describe("the type of the JSON", () => {
  const nullable = { type: ["string", "null"] };
  const pydantic = (tag, fields) => object({ "type?": { const: tag, default: tag }, ...fields });

  test.each([
    [
      object({
        a: int,
        "b?": nullable,
        "c?": { default: 1 },
        d: { ...int, readOnly: true },
        e: { ...int, writeOnly: true },
        f: ref("Id"),
      }),
      "{ a: number; b?: string | null; c?: unknown; d?: number; e?: number; f?: IdJson }",
    ],
    [
      object({ a: { ...int, format: "int64" }, b: { ...string, format: "date-time" }, c: false }),
      "{ a: number | bigint; b: string; c: never }",
    ],
    [
      { items: { prefixItems: [{ const: 1 }, { items: nullable }], items: false } },
      "[1, (string | null)[]][]",
    ],
    [{ items: { enum: ["a", "b"] } }, "SubjectItemJson[]"],
    [ref("Level"), "LevelJson"],
    [{ additionalProperties: int }, "{ [key: string]: number }"],
    [object({ a: string }, { additionalProperties: int }), "{ a: string; [key: string]: unknown }"],
    [
      { propertyNames: ref("Level"), additionalProperties: int },
      '{ [Key in "low" | "high"]?: number }',
    ],
    [{ propertyNames: int, additionalProperties: int }, "{ [key: string]: number }"],
    [object({ a: int }, ref("Shape")), "{ a: number } & ShapeJson"],
    [{ allOf: [ref("Point"), ref("Page")] }, "PointJson & PageJson"],
    [{ items: object({}, ref("Point")) }, "PointJson[]"],
    [{ items: object({}) }, "{}[]"],
    [
      object({ a: int }, { anyOf: [{ oneOf: [object({ b: int })] }, {}] }),
      "{ a: number } & (SubjectVariantJson | {})",
    ],
    [{ oneOf: [{ const: "a" }, closed({ b: int })] }, '"a" | { b: number }'],
    [
      { oneOf: [tagged("a"), tagged("b", { value: int })] },
      '{ type: "a" } | { type: "b"; value: number }',
    ],
    [
      { oneOf: [tagged("a", { x: int, y: int }), tagged("b", {}, ref("Point"))] },
      '{ type: "a"; x: number; y: number } | { type: "b" } & PointJson',
    ],
    [
      { oneOf: [{ allOf: [tagged("a"), ref("Labels")] }] },
      '{ type: "a" } & { [key: string]: unknown }',
    ],
    [
      { oneOf: [pydantic("a", { x: int }), pydantic("b", { y: int })] },
      '{ type?: "a"; x: number } | { type?: "b"; y: number }',
    ],
    [{ oneOf: [pydantic("a", {}), pydantic("b", {})] }, '{ type: "a" } | { type: "b" }'],
    [
      object({ a: { anyOf: [object({ b: int }), object({ b: int, c: int })] } }),
      "{ a: { b: number } | { b: number; c: number } }",
    ],
    [{ anyOf: [string, { ...string, minLength: 1 }, nullable] }, "string | null"],
  ])("of %j is %s", (schema, type) => {
    const options = {
      $defs: { Id: { ...int, readOnly: true } },
      bigint: true,
      dates: true,
      option: true,
    };
    expect(typeIn(subject(schema, options).text, "SubjectJson")).toBe(type);
  });

  test.each([
    [{ enum: [1, 2] }, "1 | 2 | number"],
    [{ enum: ["a", "b"] }, '"a" | "b" | string | { [key: string]: unknown }'],
    [{ oneOf: [tagged("a")] }, '{ type: "a" } | { type: string; [key: string]: unknown }'],
    [{ propertyNames: ref("Level"), additionalProperties: int }, "{ [key: string]: number }"],
  ])("of %j has the unknown variants of --open", (schema, type) => {
    expect(typeIn(subject(schema, { open: true }).text, "SubjectJson")).toBe(type);
  });

  test("reads as a person would write it, and gives way to a definition of its name", () => {
    const long = {
      oneOf: [
        tagged("queued", { behind: { ...int, description: "Jobs." } }),
        tagged("running", { pid: int, host: string }),
      ],
    };
    const $defs = {
      Job: long,
      JobJson: object({ job: { anyOf: [ref("Job"), { type: "null" }] } }),
    };
    const { text } = generate({ $defs }, { edition: 2 });
    expect(text.slice(text.indexOf("export type JobJson2"))).toMatchInlineSnapshot(`
      "export type JobJson2 =
        | {
          type: "queued";
          /** Jobs. */
          behind: number;
        }
        | { type: "running"; pid: number; host: string };
      export const Job = /* @__PURE__ */ (() =>
        createSerdeEnum(
          {
            Queued: struct({ behind: z.int() }),
            Running: struct({ pid: z.int(), host: z.string() }),
          },
          { tag: "type", renameAll: "snake_case" },
        ))() as SerdeEnum<JobVariants, JobJson2>;

      export type JobJson = { job: Job | null };
      export type JobJsonJson = { job: JobJson2 | null };
      export const JobJson = /* @__PURE__ */ (() =>
        struct({ job: required(nullable(Job)) }))() as SerdeCodec<JobJson, JobJsonJson>;
      "
    `);
  });
});

test("--edition and --dates reach the generator", async () => {
  const document = { $defs: { ...shared, At: { ...string, format: "date-time" } } };
  const generated = (...flags) => command(["generate", "-", ...flags], JSON.stringify(document));
  expect((await generated("--edition", "2", "--dates")).stdout).toBe(
    generate(document, { edition: 2, dates: true }).text,
  );
  expect((await generated("--edition=1")).stdout).toBe(generate(document).text);
  expect(await generated("--edition=3")).toEqual({
    status: 2,
    stdout: "",
    stderr: "iron-enum: --edition must be 1 or 2, not '3'. See iron-enum --help\n",
  });
});
