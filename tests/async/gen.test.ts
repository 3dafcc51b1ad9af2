import { expect, test } from "bun:test";
import { AsyncResult, Err, Ok } from "iron-enum";
import { never } from "../support/thrown.js";

test("an async block takes steps of both kinds, and waits for await using", async () => {
  const log = [];
  const result = await AsyncResult.gen(async function* () {
    await using _lock = {
      [Symbol.asyncDispose]: () => Bun.sleep(1).then(() => log.push("released")),
    };
    log.push(yield* AsyncResult.from(Promise.resolve(Ok(1))).try());
    log.push(yield* Ok(2).try());
    yield* AsyncResult.from(Err("stop")).try();
    return never();
  });
  expect(result).toStrictEqual(Err("stop"));
  expect(log).toEqual([1, 2, "released"]);
});

test("an async block may return an AsyncResult", async () => {
  expect(
    await AsyncResult.gen(async function* () {
      return AsyncResult.from(Ok(1));
    }),
  ).toStrictEqual(Ok(1));
});
