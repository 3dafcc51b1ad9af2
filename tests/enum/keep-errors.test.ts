import { expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { Err, keepErrors } from "iron-enum";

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

test("works inside another replacer", () => {
  const text = JSON.stringify(new Error("x"), (key, value) => keepErrors(key, value));
  expect(JSON.parse(text)).toEqual(plain("x"));
});
