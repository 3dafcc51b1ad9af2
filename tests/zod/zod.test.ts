import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { Ok } from "iron-enum";
import { createEnum } from "iron-enum/strings";
import { forAll, jsonWith, nest } from "../support/property.js";
import { messageOf, throwing, thrownBy } from "../support/thrown.js";
import { bothVersions } from "./versions.js";

const viaJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(bothVersions)("%s", (_, z, { createZodEnum, toZodEnum }, otherZ) => {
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
    [{}, ["tag"], /^tag: Missing tag: expected one of \["Queued",/],
    [{ tag: 1 }, ["tag"], /^tag: Expected \{ tag, data \}/],
    [undefined, [], /^Expected \{ tag, data \}/],
    [[], [], /^Expected \{ tag, data \}/],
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

  test("an error is a whole ZodError, and a thrown one leads to the caller", async () => {
    for (const input of [{ Sizes: 1 }, { tag: "Lost" }]) {
      const error = thrownBy(() => Job.parse(input));
      expect(error).toBeInstanceOf(Error);
      expect(error.name).toBe("ZodError");
      expect(Object.values(error.flatten().fieldErrors)).toEqual([[error.issues[0].message]]);
      expect(`${error}`).toEndWith(error.message);
      expect(error.stack).toContain(import.meta.file);
      expect(thrownBy(() => Job.safeParse(input).unwrap()).stack).toContain(import.meta.file);
      expect((await Job.parseAsync(input).catch((error) => error)).stack).toMatch(/\n +at /);
    }
  });

  test("null stands for no payload, and for nothing else", async () => {
    for (const value of [self.Queued(), self.Void()]) {
      const input = { tag: value.tag, data: null };
      expect(Job.parse(input)).toStrictEqual(value);
      expect(await Job.parseAsync({ [value.tag]: null })).toStrictEqual(value);
      expect(Job.schema.parse(input)).toStrictEqual(value.toJSON());
      expect(z.array(Job.valueSchema).parse([input])).toStrictEqual([value]);
    }
    expect(Job.safeParse({ Maybe: null }).isErr()).toBe(true);
    expect(createZodEnum({ Null: z.null() }).parse({ Null: null }).data).toBeNull();
  });

  test("an object needs its enum, unless that is optional or has a default", () => {
    for (const job of [Job.schema, Job.valueSchema]) {
      expect(z.object({ job }).safeParse({}).error.issues).toMatchObject([{ path: ["job"] }]);
      expect(z.object({ job: job.optional() }).parse({})).toEqual({});
      expect(z.object({ job: job.default(self.Void()) }).parse({}).job.tag).toBe("Void");
    }
  });

  describe.each([[{ tag: "Lost" }], [{ Lost: 1 }], [{}], [null]])("the issue for %j", (input) => {
    test.each(["mapped", "Invalid input"])("can be %j, by a call's error map", async (message) => {
      const params = z.config ? { error: () => message } : { errorMap: () => ({ message }) };
      expect(Job.safeParse(input, params).unwrapErr().issues).toMatchObject([{ message }]);
      await expect(Job.parseAsync(input, params)).rejects.toMatchObject({ issues: [{ message }] });
    });

    test("keeps our text under other parameters, and has the code that the schema gives", () => {
      const [issue] = Job.safeParse(input, {}).unwrapErr().issues;
      expect(issue.message).toMatch(/expected one of|got null/);
      expect(issue.code).toBe(Job.schema.safeParse(input).error.issues[0].code);
    });

    test("follows the global error map", () => {
      const first = z.config ? "Invalid input" : "Required: a job, or else Invalid input";
      for (const message of [first, "Invalid input for a job"]) {
        z.setErrorMap(() => ({ message }));
        const { issues } = Job.safeParse(input).unwrapErr();
        z.setErrorMap(z.defaultErrorMap);
        expect(issues).toMatchObject([{ message }]);
      }
    });

    // In Zod 3, a locale is a global error map.
    if (!z.config) return;

    test("follows the locale", () => {
      z.config(z.locales.de());
      const { issues } = Job.safeParse(input).unwrapErr();
      z.config(z.locales.en());
      expect(issues[0].message).toStartWith("Ungültig");
    });
  });

  test("it is a Standard Schema, which is async only where a check is", async () => {
    const { version, vendor, validate } = createZodEnum({
      Job: Job.valueSchema,
      Named: z.string().refine(async (name) => name !== "root", "taken"),
      Broken: z.any().transform(throwing(new RangeError("broken"))),
    })["~standard"];
    expect([version, vendor]).toEqual([1, "iron-enum"]);
    expect(validate({ Job: viaJson(running) }).value.data).toStrictEqual(running);
    expect(validate({ Job: {} })).toMatchObject({ issues: [{ path: ["data", "tag"] }] });
    await expect(validate({ Named: "ada" })).resolves.toMatchObject({ value: { data: "ada" } });
    await expect(validate({ Named: "root" })).resolves.toMatchObject({
      issues: [{ message: "taken" }],
    });
    await expect(validate({ Broken: 1 })).rejects.toThrow("broken");

    const libraryOptions = { error: () => "custom", errorMap: () => ({ message: "custom" }) };
    expect(validate({ Job: 1 }, { libraryOptions }).issues[0].message).toBe("custom");
  });

  test("parameters reach Zod", async () => {
    const params = { error: () => "custom", errorMap: () => ({ message: "custom" }) };
    expect(messageOf(() => Job.parse({ Sizes: 1 }, params))).toBe("data: custom");
    await expect(Job.parseAsync({ Sizes: 1 }, params)).rejects.toThrow("data: custom");
  });

  test("an overflow is an Err in each parser, and an issue in ~standard", async () => {
    const Deep = createZodEnum({ List: z.any().transform(throwing(new RangeError("stack"))) });
    const input = { List: nest(300, (list) => [list], []) };
    const issues = [{ path: [], message: expect.stringContaining("too deeply") }];
    expect(Deep.safeParse(input).unwrapErr().issues).toMatchObject(issues);
    expect((await Deep.safeParseAsync(input)).unwrapErr().issues).toMatchObject(issues);
    expect(Deep["~standard"].validate(input)).toMatchObject({ issues });
  });

  test("a parser can be the callback of map, which passes an index too", () => {
    const results = [{ tag: "Queued" }, { tag: "Lost" }].map(Job.safeParse);
    expect(results[1].unwrapErr().message).toContain("Unexpected variant 'Lost'");
  });

  test("async refinements need the async parsers", async () => {
    const User = createZodEnum({
      Named: z.string().refine(async (name) => name !== "root", "taken"),
    });
    expect((await User.parseAsync({ Named: "ada" })).data).toBe("ada");
    await expect(User.parseAsync({ Named: "root" })).rejects.toThrow("data: taken");
    expect(() => User.parse({ Named: "ada" })).toThrow("parseAsync");
  });

  test("enums nest in enums and in themselves", () => {
    const Tree = createZodEnum({
      Leaf: Job.valueSchema,
      Node: z.array(z.lazy(() => Tree.valueSchema)),
    });
    const tree = Tree.self.Node([
      Tree.self.Leaf(self.Queued()),
      Tree.self.Node([Tree.self.Leaf(running)]),
    ]);
    expect(Tree.parse(viaJson(tree))).toStrictEqual(tree);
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
