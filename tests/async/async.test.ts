import { afterEach, beforeEach, expect, test } from "bun:test";
import { AsyncResult, Err, Ok } from "iron-enum";
import { Job } from "../enum/job.js";
import { throwing } from "../support/thrown.js";

const boom = new Error("boom");
const later = (value) => Bun.sleep(2).then(() => value);

let strays = [];
const collect = (reason) => strays.push(reason);
beforeEach(() => {
  strays = [];
  process.on("unhandledRejection", collect);
});
afterEach(async () => {
  await later();
  process.off("unhandledRejection", collect);
  expect(strays).toEqual([]);
});

test("from takes a result, a promise of one and an AsyncResult", async () => {
  for (const source of [Ok(1), later(Ok(1)), AsyncResult.from(Ok(1))]) {
    expect(await AsyncResult.from(source)).toStrictEqual(Ok(1));
  }
});

test.each([
  ["map", Ok(1)],
  ["andThen", Ok(1)],
  ["inspect", Ok(1)],
  ["mapErr", Err(1)],
  ["orElse", Err(1)],
  ["inspectErr", Err(1)],
])("a throw in %s rejects the chain once, with that error", async (method, start) => {
  for (const fn of [throwing(boom), async () => throwing(boom)()]) {
    const chain = AsyncResult.from(start)[method](fn).orElse(Ok).map(String);
    expect(await chain.then(null, (thrown) => [thrown])).toEqual([boom]);
  }
});

test.each([
  ["inspect", Ok(1)],
  ["inspectErr", Err(1)],
])("%s waits for its callback", async (method, start) => {
  const seen = [];
  await AsyncResult.from(start)[method](async (value) => seen.push(await later(value)));
  expect(seen).toEqual([1]);
});

test.each([
  ["and", Ok(1), Err(1)],
  ["or", Err(1), Ok(1)],
  ["unwrapOr", Err(1), Ok(1)],
  ["mapOr", Err(1), Ok(1)],
])("a rejected argument of %s matters only if it is used", async (method, uses, skips) => {
  const call = (start) => AsyncResult.from(later(start))[method](Promise.reject(boom), String);
  expect(await call(uses).then(null, (thrown) => thrown)).toBe(boom);
  expect(await call(skips).then(() => "settled")).toBe("settled");
});

test("a callback may return null, a bare thenable or an AsyncResult", async () => {
  const start = AsyncResult.from(Ok(1));
  expect(await start.map(() => null)).toStrictEqual(Ok(null));
  expect(await start.map(() => ({ then: (resolve) => void resolve(2) }))).toStrictEqual(Ok(2));
  expect(await start.andThen((n) => AsyncResult.from(Err(n)))).toStrictEqual(Err(1));
  expect(await AsyncResult.from(Ok(later(Err(2)))).flatten()).toStrictEqual(Err(2));
  expect(
    await AsyncResult.from(Err(Job.Queued())).recover("Queued", async () => Ok(3)),
  ).toStrictEqual(Ok(3));
});

test("recover takes a string or a class too, and err takes nothing", async () => {
  const error = new RangeError("far");
  expect(await AsyncResult.err("io").recover("io", async (e) => Ok(e))).toStrictEqual(Ok("io"));
  expect(await AsyncResult.err(error).recover(RangeError, Ok)).toStrictEqual(Ok(error));
  expect(await AsyncResult.err(error).recover(TypeError, Ok)).toStrictEqual(Err(error));
  expect(await AsyncResult.err()).toStrictEqual(Err(undefined));
});

test("a payload with a field named then is kept", async () => {
  const inner = { then: "a field of that name" };
  expect((await AsyncResult.from(Ok(1)).map(() => inner)).data).toBe(inner);
});

test("all keeps the shape, and gives the first error in order, not in time", async () => {
  expect(
    await AsyncResult.all({ a: later(Ok(1)), b: Ok(2), c: AsyncResult.from(Ok(3)) }),
  ).toStrictEqual(Ok({ a: 1, b: 2, c: 3 }));
  expect(await AsyncResult.all([later(Err("slow")), Err("quick")])).toStrictEqual(Err("slow"));
  expect(await AsyncResult.all([])).toStrictEqual(Ok([]));
});

test("all rejects once if several items reject", async () => {
  const all = AsyncResult.all([Promise.reject(boom), later().then(throwing("second"))]);
  expect(await all.then(null, (thrown) => thrown)).toBe(boom);
});

test("inspect gives text to a printer that calls it with a depth", () => {
  expect(AsyncResult.from(Ok(1)).inspect(2)).toBe("AsyncResult");
});

test("it names itself, as a promise does", () => {
  expect(String(AsyncResult.ok())).toBe("[object AsyncResult]");
});

test("ok and err start a chain, and wait for a promised payload", async () => {
  expect(await AsyncResult.ok(1).map((n) => n + 1)).toStrictEqual(Ok(2));
  expect(await AsyncResult.ok()).toStrictEqual(Ok(undefined));
  expect(await AsyncResult.err("a").mapErr((e) => [e])).toStrictEqual(Err(["a"]));
  expect(await AsyncResult.ok(later(1))).toStrictEqual(Ok(1));
  expect(await AsyncResult.err(later("a"))).toStrictEqual(Err("a"));
});

test("try takes a promise or another thenable", async () => {
  expect(await AsyncResult.try(later(1))).toStrictEqual(Ok(1));
  expect(await AsyncResult.try({ then: (resolve) => resolve(1) })).toStrictEqual(Ok(1));
  expect(await AsyncResult.try(Promise.reject("a"))).toStrictEqual(Err("a"));
  expect(await AsyncResult.try(Promise.reject("a"), (e) => [e])).toStrictEqual(Err(["a"]));
});

test("wrap keeps this and the arguments, and what it returns chains", async () => {
  const owner = {
    base: 1,
    add: AsyncResult.wrap(async function (a, b) {
      return this.base + a + b;
    }),
  };
  expect(await owner.add(2, 3).map(String)).toStrictEqual(Ok("6"));
});

test("finally waits for its callback on each path, and keeps the chain", async () => {
  const seen = [];
  const note = async (...all) => seen.push(await later(all));
  expect(await AsyncResult.ok(1).finally(note).map(String)).toStrictEqual(Ok("1"));
  expect(await AsyncResult.err(1).finally(note).mapErr(String)).toStrictEqual(Err("1"));
  const rejected = AsyncResult.from(Promise.reject(boom)).finally(note);
  expect(await rejected.catch((thrown) => [thrown])).toEqual([boom]);
  expect(seen).toEqual([[], [], []]);
});

test("catch sees a rejection, and no Err", async () => {
  expect(await AsyncResult.err(1).catch(throwing(boom))).toStrictEqual(Err(1));
  const failed = AsyncResult.ok(1).finally(throwing(boom));
  expect(await failed.catch((thrown) => thrown)).toBe(boom);
});

test.each(["all", "validate", "any", "partition"])(
  "%s rejects without waiting for the other items",
  async (name) => {
    const all = AsyncResult[name]([new Promise(() => {}), Promise.reject(boom)]);
    expect(await all.catch((thrown) => thrown)).toBe(boom);
  },
);
