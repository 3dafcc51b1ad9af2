import { describe, expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { Err, keepErrors, Some } from "iron-enum";
import { z } from "zod";
import { z as z3 } from "zod3";
import { never } from "../support/thrown.js";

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

  test.each([
    "",
    "Error",
    "Error: x",
    "Error: x\n",
    "Error: x\r\n  \r\n",
    "Error: xyz is full\nfree some space",
    "fatal: no remote\nhint: add one\n",
  ])("where the stack is %j, without frames", (stack) => {
    const fields = { note: stack, tags: [stack, "a"] };
    const error = Object.assign(new Error("x", { cause: new Error(stack) }), { stack }, fields);
    expect(written(error)).toEqual({ ...plain("x"), cause: plain(stack), ...fields });
  });

  test.each(["a\nb", "bad token at a.js:1:2"])("where the stack only heads %j", (message) => {
    const stack = `Error: ${message}`;
    const error = Object.assign(new Error(message), { stack, note: stack });
    expect(written(error)).toEqual({ ...plain(message), note: stack });
  });

  test.each([
    "prod 2026-01-01T12:30:45Z",
    "at 12:30:45",
    "at 2026/01/01 12:30:45",
    "at 2026-01-01T12:30:45.120+01:00",
    "at 01/Jan/2026:12:30:45 +0000",
    "built at 9:05:00 (12:05:00 UTC)",
    "ada@example.com [12:30:45]",
    "nightly@12:30:45",
    "at noon\nsrc/a.ts:1:2",
    "src/a.ts:1:2 at fault",
    "format a.ts:1:2",
    "deploy@host:22:80",
    "src/a.ts:1:2",
    "fe80::1:2:3",
  ])("in a field named stack: %j", (stack) => {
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
  "    at run (/srv/app/worker2:1:23)",
  "    at run (/srv/app/worker2:10:23)",
  "    at REPL1:1:7",
  "    at /app/a.js?t=17:10:20",
  "    at run (/builds/2026-01-01T12:30:45Z/a.js:1:2)",
  "/app/a.js?t=17:1:2",
  "https://example.com/a.js:1:2",
  "run@index.android.bundle:1:2",
  "run@debugger eval code:1:7",
  "run@C:\\app\\a.js:1:2",
  "run@worker:1:2\n",
  "Error: x\n    at run (/app/a.js:1:2) ",
  "Error: x\n\x1b[90m    at run (/app/a.js:1:2)\x1b[39m",
  "\x1b[2mat \x1b[0m/app/a.js\x1b[2m:\x1b[0;33m1\x1b[0m:\x1b[33m2\x1b[0m",
  "Error: x at run (/app/a.js:1:2) at Array.map (<anonymous>)",
  "12:30:45 Error: x | run@a.js:1:2 | map@[native code]",
])("the stack %j of another error is left out", (stack) => {
  expect(written(new Error("x", { cause: { stack } })).cause).toEqual({});
});

test.each([
  ["x", "Error: x\n  run in a.js, line 1"],
  ["", "Error\r\n  run in a.js, line 1"],
  ["x", "Error: x at run (/app/a.js:1:2)"],
  ["x", "Error: as it was at first\n    at run (/app/a.js:1:2)"],
  ["x", "run@index.android.bundle:1:2"],
])("an error's own stack is left out under any name, case %#", (message, stack) => {
  const error = Object.assign(new Error(message), { stack, trace: stack });
  expect(written(error)).toEqual(plain(message));
});

// An engine may format the stack only when it is read, and run source maps to do so.
test("the stack is not read where there is no text to compare it with", () => {
  const error = Object.assign(new Error("x"), { toJSON: () => ({ codes: [7, null] }) });
  Object.defineProperty(error, "stack", { get: never });
  expect(written(error)).toEqual({ codes: [7, null] });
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
