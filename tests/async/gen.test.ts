import { expect, test } from "bun:test";
import { transformSync } from "esbuild";
import { AsyncResult, Err, Ok } from "iron-enum";
import { folderWith } from "../support/sandbox.js";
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

test("a step does the same in every block that uses it, also at one time", async () => {
  const passing = AsyncResult.ok(1).try();
  for (const failing of [AsyncResult.err("no").try(), Err("no").try()]) {
    const run = () =>
      AsyncResult.gen(async function* () {
        expect((yield* passing) + (yield* passing)).toBe(2);
        yield* failing;
        return never();
      });
    expect([...(await Promise.all([run(), run()])), await run()]).toStrictEqual(
      Array(3).fill(Err("no")),
    );
  }
});

test("a step ends, so a loop over one cannot hang", async () => {
  expect(await Array.fromAsync(AsyncResult.err(1).try())).toStrictEqual([Err(1)]);
});

test("a step of either kind awaits a payload that is a promise", async () => {
  const result = Ok(Promise.resolve(1));
  const both = AsyncResult.gen(async function* () {
    return Ok([yield* result.try(), yield* AsyncResult.from(result).try()]);
  });
  expect(await both).toStrictEqual(Ok([1, 1]));
});

test("what is thrown into a step reaches the block's catch", async () => {
  const block = (async function* () {
    try {
      yield* AsyncResult.err("no").try();
    } catch (thrown) {
      return thrown;
    }
  })();
  await block.next();
  expect(await block.throw("boom")).toEqual({ done: true, value: "boom" });
});

// tests/lowering has every compiler.
test("a lowered block that loses its exit rejects, with the error as the cause", async () => {
  const { code } = transformSync(
    `export async function* block() {
      try { yield* this.exit.try(); } finally { await this.cleanup; }
    }`,
    { target: "es2017" },
  );
  const { block } = await import(`${folderWith({ "block.js": code })}/block.js`);
  const result = AsyncResult.gen({ exit: Err("declined"), cleanup: Ok("rolled back") }, block);
  await expect(result.unwrap()).rejects.toMatchObject({
    message: expect.stringContaining('lost its exit, Err("declined"), because it was compiled for'),
    cause: "declined",
  });
});

test("where the block is not lowered, a return in a finally wins", async () => {
  function* block() {
    try {
      yield* Err("declined").try();
    } finally {
      // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
      return Ok("forgiven");
    }
  }
  async function* asyncBlock() {
    return yield* block();
  }
  expect(
    await AsyncResult.all([AsyncResult.gen(block), AsyncResult.gen(asyncBlock)]),
  ).toStrictEqual(Ok(["forgiven", "forgiven"]));
});
