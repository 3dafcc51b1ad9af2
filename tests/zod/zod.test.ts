import { describe, expect, test } from "bun:test";
import { cpSync } from "node:fs";
import fc from "fast-check";
import { Ok } from "iron-enum";
import { createEnum } from "iron-enum/strings";
import * as withZod4 from "iron-enum/zod";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { forAll, jsonWith, nest } from "../support/property.js";
import { allowSlowTests, folderWith, link, root } from "../support/sandbox.js";
import { messageOf, thrownBy } from "../support/thrown.js";

allowSlowTests();

// A second copy of the library, for which "zod" is Zod 3.25.
const folder = folderWith({});
cpSync(`${root}/src`, `${folder}/src`, { recursive: true });
link(folder, ["zod3 as zod"]);
const withZod3 = await import(`${folder}/src/zod/index.ts`);

const viaJson = (value) => JSON.parse(JSON.stringify(value));

describe.each([
  ["Zod 4", z4, withZod4, z3],
  ["Zod 3.25", z3, withZod3, z4],
])("%s", (_, z, { createZodEnum, toZodEnum }, otherZ) => {
  const Job = createZodEnum({
    Queued: z.undefined(),
    Void: z.void(),
    Maybe: z.union([z.string(), z.undefined()]),
    Running: z.object({ since: z.coerce.date() }),
    Sizes: z.array(z.number()),
  });
  const { self } = Job;
  const running = self.Running({ since: new Date(0) });

  test("each parser gives a live value, from both forms", async () => {
    expect(Job.parse({ ...viaJson(running), id: "ignored" })).toStrictEqual(running);
    expect(Job.safeParse({ Running: { since: 0 } })).toEqual(Ok(running));
    expect(await Job.parseAsync(running)).toStrictEqual(running);
    expect(await Job.safeParseAsync(running)).toEqual(Ok(running));
    expect(self._.keys).toEqual(["Queued", "Void", "Maybe", "Running", "Sizes"]);
  });

  test("every variant survives JSON, through the parser and both schemas", () => {
    const value = fc.oneof(
      fc.constantFrom(self.Queued(), self.Void(), self.Maybe(), self.Maybe(""), running),
      fc.array(fc.integer()).map((sizes) => self.Sizes(sizes)),
    );
    return forAll([value], (given) => {
      expect(Job.parse(viaJson(given))).toStrictEqual(given);
      expect(z.array(Job.valueSchema).parse(viaJson([given]))).toStrictEqual([given]);
      expect(Job.schema.parse(viaJson(given))).toStrictEqual(given.toJSON());
    });
  });

  test("transforms and defaults run once", async () => {
    let runs = 0;
    const Count = createZodEnum({
      Next: z
        .number()
        .default(1)
        .transform((n) => n + ++runs * 10),
    });
    const input = { tag: "Next" };
    const outputs = [
      Count.parse(input),
      await Count.parseAsync(input),
      Count.schema.parse(input),
      Count.valueSchema.parse(input),
    ];
    expect(outputs.map(({ data }) => data)).toEqual([11, 21, 31, 41]);
  });

  test.each([
    [{ tag: "Running", data: { since: "soon" } }, ["data", "since"], /^data\.since: Invalid/],
    [{ tag: "Sizes" }, ["data"], /^data: /],
    [{ tag: "Queued", data: 1 }, ["data"], /^data: Expected no payload$/],
    [{ tag: "Void", data: 1 }, ["data"], /^data: Expected no payload$/],
    [{ tag: "queued" }, ["tag"], /^tag: Unexpected variant 'queued': expected one of \["Queued",/],
    [{ tag: "__proto__" }, ["tag"], /reserved/],
    [null, [], /^Expected \{ tag, data \}/],
  ])("%j is a ZodError with a path", async (input, path, message) => {
    for (const error of [
      thrownBy(() => Job.parse(input)),
      (await Job.safeParseAsync(input)).unwrapErr(),
    ]) {
      expect(error).toBeInstanceOf(z.ZodError);
      expect(error.issues.map((issue) => issue.path)).toEqual([path]);
      expect(error.message).toMatch(message);
      error.message = "as writable as any";
    }
    expect(Job.schema.safeParse(input).error.issues.map((issue) => issue.path)).toEqual([path]);
  });

  test("parameters reach Zod", async () => {
    const params = { error: () => "custom", errorMap: () => ({ message: "custom" }) };
    expect(messageOf(() => Job.parse({ Sizes: 1 }, params))).toBe("data: custom");
    await expect(Job.parseAsync({ Sizes: 1 }, params)).rejects.toThrow("data: custom");
  });

  test("async refinements need the async parsers", async () => {
    const User = createZodEnum({
      Named: z.string().refine(async (name) => name !== "root", "taken"),
    });
    expect((await User.parseAsync({ Named: "ada" })).data).toBe("ada");
    await expect(User.parseAsync({ Named: "root" })).rejects.toThrow("data: taken");
    expect(() => User.parse({ Named: "ada" })).toThrow("parseAsync");
  });

  test("enums nest in enums and in themselves, and very deep input is an Err", async () => {
    const Tree = createZodEnum({
      Leaf: Job.valueSchema,
      Node: z.array(z.lazy(() => Tree.valueSchema)),
    });
    const tree = Tree.self.Node([
      Tree.self.Leaf(self.Queued()),
      Tree.self.Node([Tree.self.Leaf(running)]),
    ]);
    expect(Tree.parse(viaJson(tree))).toStrictEqual(tree);
    const deep = nest(100_000, (node) => ({ tag: "Node", data: [node] }), {
      tag: "Node",
      data: [],
    });
    expect(Tree.safeParse(deep).unwrapErr().issues).toMatchObject([
      { path: [], message: expect.stringContaining("too deeply") },
    ]);
  });

  test("any JSON gives a Result with a short message", async () => {
    const length = (json) =>
      Job.safeParse(json).mapOrElse(
        (error) => error.message.length,
        () => 0,
      );
    expect(length({ Sizes: new Array(10_000).fill("x") })).toBeLessThan(900);
    await forAll(
      [jsonWith("tag", "data", "Queued", "Sizes", "x".repeat(5000))],
      (json) => expect(length(json)).toBeLessThan(900),
      300,
    );
  });

  test("an empty enum accepts nothing", () => {
    const Never = createZodEnum({});
    expect([
      Never.safeParse({ tag: "A" }).tag,
      Never.schema.safeParse({ tag: "A" }).success,
    ]).toEqual(["Err", false]);
  });

  test("a bad definition is refused", () => {
    for (const A of [null, otherZ.string()]) {
      expect(messageOf(() => createZodEnum({ A }))).toBe(
        `Variant 'A' needs a schema made with the z that "zod" exports`,
      );
    }
    expect(() => createZodEnum({ then: z.string() })).toThrow("reserved");
  });

  test("string enums work with z.enum, z.nativeEnum and toZodEnum", () => {
    const Level = createEnum(["debug", "log-only"]);
    for (const schema of [
      z.enum(Level.values),
      z.nativeEnum(Level.constants),
      toZodEnum(z, Level.values),
    ]) {
      expect(["log-only", "LOG_ONLY"].map((input) => schema.safeParse(input).success)).toEqual([
        true,
        false,
      ]);
    }
  });
});

test.each(["input", "output"])("the schema converts to JSON Schema, for its %s", (io) => {
  const { schema } = withZod4.createZodEnum({ Queued: z4.undefined(), Running: z4.number() });
  expect(z4.toJSONSchema(schema, { io }).oneOf).toMatchObject([
    { properties: { tag: { const: "Queued" }, data: { not: {} } }, required: ["tag"] },
    {
      properties: { tag: { const: "Running" }, data: { type: "number" } },
      required: ["tag", "data"],
    },
  ]);
});
