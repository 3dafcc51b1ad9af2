import { describe, expect, test } from "bun:test";
import { AsyncResult, Err, Ok, Try, TryInto } from "iron-enum";
import { never, throwing, thrownBy } from "../support/thrown.js";

const boom = new Error("boom");
const args = (...all) => all;

describe.each([
  ["Try.sync", Try.sync],
  ["TryInto.sync", (fn, mapError) => TryInto.sync(fn, mapError)()],
])("%s", (_, attempt) => {
  test("gives what was returned or thrown, as it is", () => {
    expect(attempt(args, never)).toStrictEqual(Ok([]));
    expect(attempt(throwing(boom)).unwrapErr()).toBe(boom);
    expect(attempt(throwing(undefined))).toStrictEqual(Err(undefined));
  });

  test("maps the error, and does not catch what the mapper throws", () => {
    expect(attempt(throwing("a"), args)).toStrictEqual(Err(["a"]));
    expect(thrownBy(() => attempt(throwing("a"), throwing(boom)))).toBe(boom);
  });
});

describe.each([
  ["Try.async", Try.async],
  ["TryInto.async", (fn, mapError) => TryInto.async(fn, mapError)()],
  ["AsyncResult.try", (fn, mapError) => AsyncResult.try(fn, mapError).then()],
  ["AsyncResult.wrap", (fn, mapError) => AsyncResult.wrap(fn, mapError)().then()],
])("%s", (_, attempt) => {
  test.each([
    ["a return", () => 1, Ok(1)],
    ["a promise", async () => 1, Ok(1)],
    ["a thenable", () => ({ then: (resolve) => resolve(1) }), Ok(1)],
    ["a throw", throwing("a"), Err("a")],
    ["a rejection", () => Promise.reject("a"), Err("a")],
    ["a thenable that throws", () => ({ then: throwing("a") }), Err("a")],
  ])("covers %s", async (_, fn, expected) => {
    expect(attempt(fn)).toBeInstanceOf(Promise);
    expect(await attempt(fn)).toStrictEqual(expected);
  });

  test("maps the error, and does not catch what the mapper throws", async () => {
    expect(await attempt(throwing("a"), async (...all) => all)).toStrictEqual(Err(["a"]));
    await expect(attempt(throwing("a"), throwing(boom))).rejects.toBe(boom);
  });
});

test.each(["sync", "async"])("TryInto.%s keeps the arguments and this", async (kind) => {
  const owner = {
    base: 1,
    add: TryInto[kind](function (a, b) {
      return this.base + a + b;
    }),
  };
  expect(await owner.add(2, 3)).toStrictEqual(Ok(6));
});
