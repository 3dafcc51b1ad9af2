import { describe, expect, test } from "bun:test";
import { type } from "arktype";
import * as fc from "fast-check";
import { Ok } from "iron-enum";
import { createSchemaEnum } from "iron-enum/schema";
import * as v from "valibot";
import { z } from "zod";
import { forAll, jsonWith, nest } from "../support/property.js";
import { messageOf, never, throwing, thrownBy } from "../support/thrown.js";

const vList = v.array(v.lazy(() => vList));
const zList = z.array(z.lazy(() => zList));
const TOO_DEEP = "The input is nested too deeply (over 256 levels)";

describe.each([
  [
    "Valibot",
    v.object({ ids: v.array(v.number()) }),
    v.pipe(v.string(), v.transform(Number)),
    vList,
  ],
  [
    "ArkType",
    type({ ids: "number[]" }),
    type("string").pipe((text) => Number(text)),
    type.module({ list: "list[]" }).list,
  ],
  ["Zod", z.object({ ids: z.array(z.number()) }), z.string().transform(Number), zList],
])("with %s", (_, Running, Counted, Deep) => {
  const Job = createSchemaEnum({ Queued: null, Running, Counted, Deep });
  const { self } = Job;

  test("each parser gives a live value with the schema's output", async () => {
    const input = { tag: "Counted", data: "7", id: "ignored" };
    expect(Job.parse(input)).toStrictEqual(self.Counted(7));
    expect(Job.safeParse({ Counted: "7" })).toStrictEqual(Ok(self.Counted(7)));
    expect(await Job.parseAsync(input)).toStrictEqual(self.Counted(7));
    expect(await Job.safeParseAsync(input)).toStrictEqual(Ok(self.Counted(7)));
  });

  test("an issue has a path of plain keys", async () => {
    const input = { tag: "Running", data: { ids: [1, "2"] } };
    const error = Job.safeParse(input).unwrapErr();
    expect(error.issues).toStrictEqual([
      { path: ["data", "ids", 1], message: expect.stringContaining("number") },
    ]);
    expect(`${error}`).toStartWith("SchemaError: data.ids.1: ");
    expect(messageOf(() => Job.parse(input))).toBe(error.message);
    await expect(Job.parseAsync(input)).rejects.toThrow(error.message);
  });

  test("very deep input is an Err", async () => {
    const input = { Deep: nest(100_000, (list) => [list], []) };
    expect(Job.safeParse(input).unwrapErr().message).toBe(TOO_DEEP);
    expect((await Job.safeParseAsync(input)).unwrapErr().message).toBe(TOO_DEEP);
    const issues = [{ message: TOO_DEEP, path: [] }];
    expect(thrownBy(() => Job.parse(input)).issues).toEqual(issues);
    expect(await Job["~standard"].validate(input)).toEqual({ issues });
  });

  test("values survive JSON", () => {
    const value = fc.oneof(
      fc.constant(self.Queued()),
      fc.array(fc.integer()).map((ids) => self.Running({ ids })),
    );
    return forAll([value], (given) =>
      expect(Job.parse(JSON.parse(JSON.stringify(given)))).toStrictEqual(given),
    );
  });

  test("any JSON gives a Result with a short message", () =>
    forAll(
      [jsonWith("tag", "data", "Queued", "Running", "ids", "x".repeat(5000))],
      (json) => {
        expect(
          Job.safeParse(json).mapOrElse(
            (error) => error.message.length,
            () => 0,
          ),
        ).toBeLessThan(900);
      },
      300,
    ));
});

const Job = createSchemaEnum({ Queued: null, Sizes: v.array(v.number("no size")) });
const issuesOf = (input) => Job.safeParse(input).unwrapErr().issues;

test.each([
  [null, [], "Expected { tag, data } or { [tag]: data }, got null"],
  ["Queued", [], 'Expected { tag, data } or { [tag]: data }, got "Queued" (call JSON.parse first)'],
  [[], [], "Expected { tag, data } or { [tag]: data }, got []"],
  [new Uint8Array([7]), [], "Expected { tag, data } or { [tag]: data }, got Uint8Array[7]"],
  [{}, ["tag"], 'Missing tag: expected one of ["Queued","Sizes"]'],
  [{ tag: null, data: 1 }, ["tag"], 'Missing tag: expected one of ["Queued","Sizes"]'],
  [{ tag: undefined }, ["tag"], 'Missing tag: expected one of ["Queued","Sizes"]'],
  [{ tag: 1 }, ["tag"], 'Expected { tag, data } or { [tag]: data }, got {"tag":1}'],
  [{ tag: "queued" }, ["tag"], `Unexpected variant 'queued': expected one of ["Queued","Sizes"]`],
  [{ tag: "constructor" }, ["tag"], "Unexpected variant 'constructor': the name is reserved"],
  [{ tag: "Queued", data: 0 }, ["data"], "Expected no payload, got 0"],
])("%j is refused", (input, path, message) => {
  expect(issuesOf(input)).toStrictEqual([{ path, message }]);
});

test("null stands for no payload, and self has keys", () => {
  expect(Job.parse({ Queued: null })).toStrictEqual(Job.self.Queued());
  expect(Job.self._.keys).toEqual(["Queued", "Sizes"]);
  expect(createSchemaEnum({}).safeParse({ tag: "A" }).tag).toBe("Err");
});

test("the message holds two issues, each cut to length, and issues holds all", () => {
  const messageFor = (count) =>
    Job.safeParse({ Sizes: new Array(count).fill("x") }).unwrapErr().message;
  expect(messageFor(2)).toBe("data.0: no size\ndata.1: no size");
  expect(messageFor(1000)).toBe(`${messageFor(2)}\nand 998 more`);
  expect(issuesOf({ Sizes: new Array(1000).fill("x") })).toHaveLength(1000);

  const said = (length) =>
    messageOf(() => createSchemaEnum({ A: v.never("x".repeat(length)) }).parse({ A: 1 }));
  expect(said(300)).toBe(`data: ${"x".repeat(300)}`);
  expect(said(301)).toBe(`${said(300)}...`);
});

test("it is a Standard Schema, so enums nest", () => {
  const Outer = createSchemaEnum({ Job });
  expect(Outer["~standard"]).toMatchObject({ version: 1, vendor: "iron-enum" });
  expect(Outer["~standard"].validate({ Job: { tag: "Queued" } })).toStrictEqual({
    value: Outer.self.Job(Job.self.Queued()),
  });
  expect(Outer.safeParse({ Job: { Sizes: ["x"] } }).unwrapErr().issues[0].path).toEqual([
    "data",
    "data",
    0,
  ]);
});

/** A validator of our own, for what no published one does yet. */
const standard = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

test("libraryOptions reach the payload's validator, through nested enums", () => {
  const Inner = createSchemaEnum({ Echo: standard((_, options) => ({ value: options })) });
  const options = { libraryOptions: { lang: "de" } };
  const { value } = createSchemaEnum({ Inner })["~standard"].validate(
    { Inner: { Echo: 1 } },
    options,
  );
  expect(value.data.data).toBe(options);
});

test("an enum that holds itself reports deep input at the root", () => {
  const List = createSchemaEnum({
    End: null,
    Next: {
      get "~standard"() {
        return List["~standard"];
      },
    },
  });
  const list = (levels) => nest(levels, (Next) => ({ Next }), { tag: "End" });
  expect(List.parse(list(1))).toStrictEqual(List.self.Next(List.self.End()));
  expect(List["~standard"].validate(list(100_000))).toEqual({
    issues: [{ message: TOO_DEEP, path: [] }],
  });
  expect(List["~standard"]).not.toHaveProperty("jsonSchema");
});

test("a path through Valibot's Sets and Maps is one of plain keys too", () => {
  const { safeParse } = createSchemaEnum({ A: v.map(v.any(), v.set(v.number())) });
  const { issues } = safeParse({ A: new Map([[{ id: 1 }, new Set(["x"])]]) }).unwrapErr();
  expect(issues[0].path).toEqual(["data", '{"id":1}', "null"]);
});

test("a message holds only the start of a path", () => {
  const messageAt = (path) =>
    messageOf(() =>
      createSchemaEnum({ A: standard(() => ({ issues: [{ message: "bad", path }] })) }).parse({
        A: 1,
      }),
    );
  expect(messageAt([Symbol("id"), 0])).toBe("data.Symbol(id).0: bad");
  expect(messageAt(["x".repeat(5000)])).toBe(`data.${"x".repeat(95)}...: bad`);
  expect(messageAt(new Array(5000).fill(""))).toBe(`data${".".repeat(96)}...: bad`);
  const unread = Object.assign(() => {}, { toString: never });
  expect(messageAt([...new Array(200).fill(""), unread])).toEndWith("...: bad");
});

describe("an async validator", () => {
  const User = createSchemaEnum({
    Named: v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== "root", "taken"),
    ),
    Broken: v.pipeAsync(
      v.any(),
      v.checkAsync(() => Promise.reject(new Error("offline"))),
    ),
  });

  test("works in the async parsers", async () => {
    expect(await User.parseAsync({ Named: "ada" })).toStrictEqual(User.self.Named("ada"));
    await expect(User.parseAsync({ Named: "root" })).rejects.toThrow("data: taken");
    await expect(User.safeParseAsync({ Broken: 1 })).rejects.toThrow("offline");
  });

  test("parse blames the call and not the input, and safeParse still returns", () => {
    expect(thrownBy(() => User.parse({ Named: "ada" }))).not.toHaveProperty("issues");
    expect(User.safeParse({ Named: "ada" }).unwrapErr().issues).toEqual([
      { message: expect.stringContaining("use parseAsync"), path: [] },
    ]);
  });

  test("depth is blamed from 257 levels on, and shared parts do not multiply the work", () => {
    const messageAt = (levels) =>
      messageOf(() => User.parse({ Broken: nest(levels - 1, (part) => [part, part, null], 0) }));
    expect(messageAt(256)).toContain("is async");
    expect(messageAt(257)).toBe(TOO_DEEP);
  });

  test("the depth is that of the longest path, through Maps and Sets but not bytes", () => {
    const isTooDeep = (data) => messageOf(() => User.parse({ Broken: data })) === TOO_DEEP;
    const wrapped = (levels, core) => nest(levels, (part) => [part], core);
    const shared = wrapped(200, 0);
    expect(isTooDeep([shared, wrapped(54, shared)])).toBe(false);
    expect(isTooDeep([shared, wrapped(55, shared)])).toBe(true);
    expect(isTooDeep(nest(150, (part) => new Map([[1, new Set([part])]]), 0))).toBe(true);
    expect(isTooDeep(Object.assign(new Uint8Array(1), { unread: wrapped(300, 0) }))).toBe(false);
  });

  test("each part is read once, also in a cycle", () => {
    let reads = 0;
    const cycle = {
      get next() {
        reads++;
        return [cycle];
      },
    };
    expect([messageOf(() => User.parse({ Broken: cycle })), reads]).toEqual([TOO_DEEP, 1]);
  });

  test.each(["Named", "Broken"])(
    "gets a clear error from the sync ones, and %s rejects nothing unhandled",
    async (tag) => {
      expect(messageOf(() => User.parse({ tag, data: "ada" }))).toBe(
        "The payload's schema is async: use parseAsync or safeParseAsync",
      );
      await Bun.sleep(1);
    },
  );
});

test("what a validator's callback throws passes through, unless deep input overflowed the stack", () => {
  const deep = nest(300, (list) => [0, list], []);
  const parse = (error, data) =>
    createSchemaEnum({ A: v.custom(throwing(error)) }).safeParse({ A: data });
  for (const [error, data] of [
    [new RangeError("x"), [null, "x"]],
    [new Error("x"), deep],
    [null, deep],
  ]) {
    expect(thrownBy(() => parse(error, data))).toBe(error);
  }
  const firefox = Object.assign(new Error("too much recursion"), { name: "InternalError" });
  expect(parse(firefox, deep).unwrapErr().message).toBe(TOO_DEEP);
});

test("a bad definition is refused", () => {
  expect(messageOf(() => createSchemaEnum({ A: undefined }))).toBe(
    "Variant 'A' needs a Standard Schema or null, got undefined",
  );
  expect(() => createSchemaEnum({ then: null })).toThrow("reserved");
});
