import { describe, expect, test } from "bun:test";
import { AsyncResult, Err, None, Ok, Option, Result, Some } from "iron-enum";
import { messageOf, never } from "../support/thrown.js";

const boom = new Error("boom");
const mistake = (names, got) =>
  `A gen block must return ${names}, and yield only by 'yield* x.try()'; got ${got}`;

const runAsync = (block) =>
  AsyncResult.gen(async function* () {
    return yield* block();
  });

describe.each([
  ["Result.gen", Result.gen, Ok, Err("stop"), "Ok or Err"],
  ["Option.gen", Option.gen, Some, None(), "Some or None"],
  ["AsyncResult.gen", runAsync, Ok, Err("stop"), "Ok or Err"],
])("%s", (_, gen, hit, miss, names) => {
  const run = async (block) => gen(block);

  test("gives each step's value, and returns the block's result", async () => {
    const sum = await run(function* () {
      return hit((yield* hit(1).try()) + (yield* hit(2).try()));
    });
    expect(sum).toStrictEqual(hit(3));
    expect(
      await run(function* () {
        return miss;
      }),
    ).toBe(miss);
  });

  test("an early exit runs finally and using, and no catch sees it", async () => {
    const log = [];
    const result = await run(function* () {
      using _file = { [Symbol.dispose]: () => log.push("disposed") };
      try {
        yield* miss.try();
        log.push("went on");
      } catch {
        log.push("caught");
      } finally {
        log.push(yield* hit("finally").try());
      }
      return never();
    });
    expect(result).toBe(miss);
    expect(log).toEqual(["finally", "disposed"]);
  });

  test("what the block throws passes through", async () => {
    await expect(
      run(function* () {
        throw boom;
      }),
    ).rejects.toBe(boom);
  });

  test("a forgotten wrapper is named", async () => {
    await expect(
      run(function* () {
        return 7;
      }),
    ).rejects.toThrow(mistake(names, "7"));
    await expect(run(function* () {})).rejects.toThrow(mistake(names, "undefined"));
  });

  test.each([hit(1).try(), hit(1), undefined])(
    "a plain yield is named, after cleanup, case %#",
    async (yielded) => {
      let closed = false;
      const result = run(function* () {
        try {
          yield yielded;
        } finally {
          closed = true;
        }
      });
      await expect(result).rejects.toThrow(mistake(names, ""));
      expect(closed).toBe(true);
    },
  );
});

test("an exit inside finally wins, and the outer finally still runs", async () => {
  const log = [];
  function* block() {
    using _outer = { [Symbol.dispose]: () => log.push("outer") };
    try {
      yield* Err("first").try();
    } finally {
      yield* Err("cleanup").try();
    }
  }
  const results = [Result.gen(block), await runAsync(block)];
  expect(results).toStrictEqual([Err("cleanup"), Err("cleanup")]);
  expect(log).toEqual(["outer", "outer"]);
});

test("Result.gen refuses an async block and an Option's exit, and does not hang", () => {
  expect(
    messageOf(() =>
      Result.gen(async function* () {
        return Ok(1);
      }),
    ),
  ).toBe(mistake("Ok or Err", "undefined"));
  expect(() =>
    Result.gen(function* () {
      yield* None().try();
    }),
  ).toThrow(mistake("Ok or Err", ""));
});

test.each([7, undefined])(
  "a plain function that returns %p is named as the mistake",
  async (returned) => {
    const message = `A gen block must be a 'function*', but this one returned ${returned}`;
    expect(messageOf(() => Result.gen(() => returned))).toBe(message);
    await expect(AsyncResult.gen(() => returned).unwrap()).rejects.toThrow(message);
  },
);

test("a block that was transpiled to a plain iterator works", () => {
  const block = () => ({
    next: () => ({ done: false, value: Err(1) }),
    return: (value) => ({ done: true, value }),
  });
  expect(Result.gen(block)).toStrictEqual(Err(1));
});

test("a step ends, so spreading one cannot hang", () => {
  const step = Err(1).try()[Symbol.iterator]();
  expect([step.next().done, step.next().done]).toEqual([false, true]);
});

test.each([
  [Result.gen, Ok],
  [Option.gen, Some],
  [AsyncResult.gen, Ok],
])("this in the block is thisArg, case %#", async (gen, hit) => {
  function* block() {
    return hit(this);
  }
  for (const self of [{}, never, 0, undefined]) expect((await gen(self, block)).data).toBe(self);
  expect((await gen(block)).data).toBeUndefined();
});

test.each([
  ["Result", Result.gen, Ok, Err("no")],
  ["Option", Option.gen, Some, None()],
])("a step of %s does the same in every block that uses it", (_, gen, hit, miss) => {
  const [passing, failing] = [hit(1).try(), miss.try()];
  function* block() {
    const sum = (yield* passing) + (yield* passing);
    expect(sum).toBe(2);
    yield* failing;
    return never();
  }
  expect([gen(block), gen(block)]).toStrictEqual([miss, miss]);
});

test("a block that returns an object without a prototype is named as the mistake", () => {
  expect(messageOf(() => Result.gen(() => Object.create(null)))).toContain("must be a 'function*'");
});
