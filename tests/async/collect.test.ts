import { describe, expect, test } from "bun:test";
import { AsyncResult, Err, Ok, Result } from "iron-enum";

describe.each(["all", "validate"])("%s", (name) => {
  test.each([
    ["a key is deleted", (jobs) => delete jobs.a],
    ["a key is added before the others", (jobs) => Object.assign(jobs, { 0: Ok(0) })],
    ["a value is replaced", (jobs) => Object.assign(jobs, { a: Err("late") })],
  ])("takes a record as it was at the call, if later %s", async (_, change) => {
    const jobs = { a: AsyncResult.ok(1), b: AsyncResult.ok(2) };
    const result = AsyncResult[name](jobs);
    change(jobs);
    expect(await result).toStrictEqual(Ok({ a: 1, b: 2 }));
  });

  test("takes an array as it was at the call", async () => {
    const jobs = [AsyncResult.ok(1), AsyncResult.ok(2)];
    const result = AsyncResult[name](jobs);
    jobs.shift();
    expect(await result).toStrictEqual(Ok([1, 2]));
  });

  describe.each([
    ["Result", Result],
    ["AsyncResult", AsyncResult],
  ])("of %s", (_, family) => {
    test("keeps each value under its key, if a getter changes the record", async () => {
      const jobs = {
        get a() {
          delete jobs.a;
          return Ok(1);
        },
        b: Ok(2),
      };
      expect(await family[name](jobs)).toStrictEqual(Ok({ a: 1, b: 2 }));
    });

    test("takes an item under a symbol, as the types say", async () => {
      const key = Symbol();
      expect(await family[name]({ [key]: Ok(1), b: Ok(2) })).toStrictEqual(Ok({ [key]: 1, b: 2 }));
      expect((await family[name]({ [key]: Err("no") })).tag).toBe("Err");
    });
  });
});
