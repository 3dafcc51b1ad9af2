import { describe, expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { Err, keepErrors, Some } from "iron-enum";
import { z } from "zod";
import { z as z3 } from "zod3";

const written = (value) => JSON.parse(JSON.stringify(value, keepErrors));
const plain = (message) => ({ name: "Error", message });

test("writes name, message, cause and own fields at any depth", () => {
  const error = Object.assign(new TypeError("outer", { cause: new Error("inner") }), { code: 7 });
  expect(written([Err({ error }), null, 1])).toEqual([
    {
      tag: "Err",
      data: { error: { name: "TypeError", message: "outer", cause: plain("inner"), code: 7 } },
    },
    null,
    1,
  ]);
});

test("writes the errors of an AggregateError, and errors of other kinds and realms", () => {
  expect(written(new AggregateError([new Error("a")], "all")).errors).toEqual([plain("a")]);
  expect(written(runInNewContext("new Error('far')"))).toEqual(plain("far"));
  expect(written(new DOMException("late", "TimeoutError"))).toMatchObject({
    name: "TimeoutError",
    message: "late",
  });
  expect(written({ toJSON: () => new Error("made") })).toEqual(plain("made"));
});

test("never writes the stack, even if it is enumerable or toJSON gives it", () => {
  const error = Object.defineProperty(new Error("x"), "stack", { value: "at", enumerable: true });
  expect(written(error)).toEqual(plain("x"));
  error.toJSON = () => ({ stack: "at" });
  expect(written(error)).toEqual(plain("x"));
});

test("a repeated error is written twice, and a cycle is reported as JSON reports any", () => {
  const first = new Error("first");
  const second = new Error("second", { cause: first });
  expect(written([first, second])).toEqual([
    plain("first"),
    { ...plain("second"), cause: plain("first") },
  ]);
  first.cause = second;
  expect(() => written(first)).toThrow(/cyclic|circular/);
});

test.each([Err, (error) => Some(Err(error)), (error) => ({ toJSON: () => [{ error }] })])(
  "a cycle through what toJSON makes anew is reported too, case %#",
  (wrap) => {
    const error = new Error("x");
    error.again = wrap(error);
    expect(() => written(error)).toThrow(/cyclic|circular/);
    expect(() => written(error.again)).toThrow(/cyclic|circular/);
  },
);

test("an object that an error held is, outside of it, written as any other", () => {
  const details = {};
  const error = Object.assign(new Error("x"), { details });
  written(error);
  details.stack = "at a.js:1:2";
  expect(written([error, details])).toEqual([{ ...plain("x"), details: {} }, details]);
});

describe("data that only resembles a stack is written", () => {
  test.each(["x", "", "at a.js:1:2"])("where the stack is the message %p", (message) => {
    const error = Object.assign(new Error(message), { stack: message, note: message });
    expect(written(error)).toEqual({ ...plain(message), note: message });
    error.toJSON = () => message;
    expect(written(error)).toBe(message);
  });

  test.each(["", "Error", "Error: x"])("where the stack is %p, without frames", (stack) => {
    const fields = { note: stack, tags: [stack, "a"] };
    expect(written(Object.assign(new Error("x"), { stack }, fields))).toEqual({
      ...plain("x"),
      ...fields,
    });
  });

  test.each([
    "prod 2026-01-01T12:30:45Z",
    "at 12:30:45",
    "at 2026/01/01 12:30:45",
    "deploy@host:22:80",
    "src/a.ts:1:2",
    "fe80::1:2:3",
  ])("in a field named stack: %p", (stack) => {
    const fields = { at: { stack }, lines: { stack: [stack] } };
    expect(written(Object.assign(new Error("x"), fields))).toEqual({ ...plain("x"), ...fields });
  });
});

test.each([
  "Error: x\r\n    at run (C:\\app\\a.js:1:2)\r\n",
  "    at node:internal/process/task_queues:95:5",
  "    at http://localhost:5173/a.ts?t=17:1:2",
  "run@https://example.com/a.js:1:2\n",
  "@file:///a.js:1:2",
])("the stack %j of another error is left out", (stack) => {
  expect(written(new Error("x", { cause: { stack } })).cause).toEqual({});
});

test("an error's own stack is left out under any name, whatever form its frames have", () => {
  const stack = "Error: x\n  run in a.js, line 1";
  expect(written(Object.assign(new Error("x"), { stack, trace: stack }))).toEqual(plain("x"));
});

test("works inside another replacer", () => {
  const text = JSON.stringify(new Error("x"), (key, value) => keepErrors(key, value));
  expect(JSON.parse(text)).toEqual(plain("x"));
});

describe("an error with a toJSON", () => {
  const withToJSON = (toJSON) =>
    Object.assign(new Error("the password is hunter2"), { token: "secret", toJSON });

  test.each([
    [{ code: 7, stack: "at" }, { code: 7 }],
    [{ stack: "at", cause: new Error("inner") }, { cause: plain("inner") }],
    [{}, {}],
    ["E7", "E7"],
    [["E7"], ["E7"]],
    [null, null],
    [new Error("other"), plain("other")],
  ])("is written as that gives it, case %#", (given, expected) => {
    expect(written([withToJSON(() => given)])).toEqual([expected]);
  });

  test("that gives only the stack shows no other field", () => {
    expect(written(withToJSON(() => ({ stack: "at" })))).toEqual(plain("the password is hunter2"));
  });

  test.each([
    [({ stack }) => ({ error: { code: 7, stack } }), { error: { code: 7 } }],
    [({ stack }) => [{ a: [{ stack }] }], [{ a: [{}] }]],
    [({ stack }) => ({ code: 7, trace: stack }), { code: 7 }],
    [({ stack }) => ({ error: { stack: stack.split("\n") } }), { error: {} }],
    [() => ({ cause: { stack: new Error("inner").stack } }), { cause: {} }],
    [({ stack }) => stack, plain("the password is hunter2")],
  ])("has no stack written, wherever that puts it, case %#", (give, expected) => {
    const error = withToJSON(() => give(error));
    expect(written(error)).toEqual(expected);
  });

  test("keeps a field named stack that holds no stack", () => {
    const given = { job: { stack: "MERN" }, editor: { stack: ["undo", 1] } };
    expect(written(withToJSON(() => given))).toEqual(given);
  });

  test("that gives a cycle is reported as JSON reports any", () => {
    const error = withToJSON(() => ({ again: error }));
    expect(() => written(error)).toThrow(/cyclic|circular/);
  });
});

test.each([
  ["4", z],
  ["3", z3],
])("a Zod %s error keeps all its issues", (_, z) => {
  const { error } = z.array(z.string()).safeParse(new Array(50).fill(1));
  expect(error.issues).toHaveLength(50);
  expect(written(Err(error)).data.issues).toEqual(error.issues);
});

test("a bigint in a Zod error's issue is written as text, and nowhere else", () => {
  const { error } = z.union([z.literal(1n), z.bigint().min(5n), z.null()]).safeParse("a");
  expect(written(error).issues).toEqual(JSON.parse(error.message));
  expect(written(error).issues[0].errors[0][0].values).toEqual(["1"]);
  expect(keepErrors("", 1n)).toBe(1n);
});
