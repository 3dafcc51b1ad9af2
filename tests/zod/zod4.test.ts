// What only Zod 4 has. tests/oldest also runs this file on the first version with each feature.
import { describe, expect, test } from "bun:test";
import { createZodEnum } from "iron-enum/zod";
import { z } from "zod";
import * as mini from "zod/mini";
import zod from "zod/package.json";
import { fail } from "../../src/zod/errors.js";

const since = (version) => Bun.semver.satisfies(zod.version, `>=${version}`);

const Job = createZodEnum({ Queued: z.undefined(), Running: z.number() });
const variants = [
  { properties: { tag: { const: "Queued" }, data: { not: {} } }, required: ["tag"] },
  {
    properties: { tag: { const: "Running" }, data: { type: "number" } },
    required: ["tag", "data"],
  },
];

describe.each(["input", "output"])("the JSON Schema of the %s", (io) => {
  test("has each variant", () => {
    const { oneOf, anyOf } = z.toJSONSchema(Job.schema, { io });
    expect(since("4.2.0") ? oneOf : anyOf).toMatchObject(variants);
  });

  test("requires an enum in an object, unless it is optional", () => {
    const job = io === "input" ? Job.valueSchema : Job.schema;
    const Outer = createZodEnum({ Job: job });
    const holder = z.object({
      job,
      plain: Job.schema,
      described: job.describe("a job"),
      nullable: job.nullable(),
      lazy: z.lazy(() => job),
      nested: Outer.schema,
      optional: job.optional(),
    });
    const { required, properties } = z.toJSONSchema(holder, { io });
    expect(required).toEqual(["job", "plain", "described", "nullable", "lazy", "nested"]);
    expect((properties.nested.oneOf ?? properties.nested.anyOf)[0].required).toEqual([
      "tag",
      "data",
    ]);
  });

  test("is offered through ~standard where Zod offers it", () => {
    const standard = Job["~standard"];
    expect("jsonSchema" in standard).toBe(since("4.2.0"));
    if (since("4.2.0")) {
      expect(standard.jsonSchema[io]({ target: "draft-07" })).toMatchObject({
        $schema: "http://json-schema.org/draft-07/schema#",
        oneOf: variants,
      });
    }
  });
});

test("payloads can come from zod/mini", () => {
  const Mini = createZodEnum({
    Queued: mini.undefined(),
    Void: mini.void(),
    Running: mini.number(),
  });
  expect(Mini.parse({ Running: 7 })).toStrictEqual(Mini.self.Running(7));
  expect(Mini.parse({ Queued: null })).toStrictEqual(Mini.self.Queued());
  expect(mini.array(Mini.valueSchema).parse([{ tag: "Void" }])).toStrictEqual([Mini.self.Void()]);
  expect(Mini.safeParse({ Running: "7" }).unwrapErr()).toBeInstanceOf(z.ZodError);
  expect(() => z.toJSONSchema(Mini.schema)).not.toThrow();
});

// Up to 4.0.5 every error is like this one, and tests/oldest runs the parsers on those.
test("an error with a fixed message is replaced by one with the short message", () => {
  const fixed = z.number().safeParse("7").error;
  Reflect.defineProperty(fixed, "message", { value: "long", writable: false, configurable: false });
  const error = fail(fixed).unwrapErr();
  expect(error).toBeInstanceOf(z.ZodError);
  expect(error.issues).toBe(fixed.issues);
  expect(error.message).toBe("Invalid input: expected number, received string");
});

test("an engine without captureStackTrace gets its error too", () => {
  const { error } = z.number().safeParse("7");
  const { captureStackTrace } = Error;
  Error.captureStackTrace = undefined;
  try {
    expect(fail(error).unwrapErr().issues).toBe(error.issues);
  } finally {
    Error.captureStackTrace = captureStackTrace;
  }
});

describe.if(since("4.1.0"))("z.encode", () => {
  const define = () => {
    const calls = [];
    const date = z.codec(z.number(), z.date(), {
      decode: (time) => calls.push("decode") && new Date(time),
      encode: (date) => calls.push("encode") && date.getTime(),
    });
    const Plan = createZodEnum({
      Idle: z.undefined(),
      Due: date,
      Group: z.array(z.lazy(() => Plan.valueSchema)),
    });
    const { Idle, Due, Group } = Plan.self;
    return { Plan, calls, plan: Group([Idle(), Group([Due(new Date(7))])]) };
  };
  const plain = {
    tag: "Group",
    data: [
      { tag: "Idle", data: undefined },
      { tag: "Group", data: [{ tag: "Due", data: 7 }] },
    ],
  };

  test("gives the plain form at any depth, and runs each codec once", () => {
    const { Plan, plan, calls } = define();
    expect(z.encode(Plan.valueSchema, plan)).toStrictEqual(plain);
    expect(z.decode(Plan.valueSchema, plain)).toStrictEqual(plan);
    expect(calls).toEqual(["encode", "decode"]);
    expect(z.encode(Plan.schema, plan.toJSON())).toStrictEqual(plain);
  });

  test("works through other schemas, and async", async () => {
    const { Plan, plan } = define();
    const holder = z.object({
      one: Plan.valueSchema.describe("a plan").refine((value) => value.is("Group")),
      many: z.record(z.string(), Plan.valueSchema.nullable()),
    });
    const value = { one: plan, many: { a: plan, b: null } };
    const expected = { one: plain, many: { a: plain, b: null } };
    expect(z.encode(holder, value)).toStrictEqual(expected);
    expect(await z.encodeAsync(holder, value)).toStrictEqual(expected);
  });

  test("checks what it is given", () => {
    const { issues } = z.safeEncode(Job.valueSchema, Job.self.Running("7")).error;
    expect(issues).toMatchObject([{ path: ["data"] }]);
    for (const value of [null, { tag: "Lost" }]) {
      expect(z.safeEncode(Job.valueSchema, value).success).toBe(false);
    }
  });
});

test.if(since("4.5.0"))("z.compile keeps what the schemas do", () => {
  const holder = z.compile(z.object({ job: Job.valueSchema }));
  const value = { job: Job.self.Queued() };
  expect(holder.parse({ job: { tag: "Queued", data: null } })).toStrictEqual(value);
  expect(holder.safeParse({}).success).toBe(false);
  expect(z.encode(holder, value)).toStrictEqual({ job: value.job.toJSON() });
});
