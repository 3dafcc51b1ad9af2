import { expect, test } from "bun:test";
import { AsyncResult, Err, Ok, Option, Result, Some } from "iron-enum";

test("a million items need no stack", () => {
  const results = new Array(1_000_000).fill(Ok(1));
  expect(Result.all(results).data.length).toBe(1_000_000);
  expect(Result.validate(results).data.length).toBe(1_000_000);
  expect(Result.any(results.fill(Err(1))).data.length).toBe(1_000_000);
  expect(Option.all(results.fill(Some(1))).data.length).toBe(1_000_000);
});

test("the stack does not grow with the steps of a block", async () => {
  function* sum(hit) {
    let total = 0;
    for (let i = 0; i < 100_000; i++) total += yield* hit(1).try();
    return hit(total);
  }
  const later = AsyncResult.gen(async function* () {
    return yield* sum(Ok);
  });
  expect([Result.gen(() => sum(Ok)), Option.gen(() => sum(Some)), await later]).toStrictEqual([
    Ok(100_000),
    Some(100_000),
    Ok(100_000),
  ]);
});
