import { expect, test } from "bun:test";
import { AsyncResult, Err, None, Ok, Option, Result, Some } from "iron-enum";
import { messageOf } from "../support/thrown.js";

const mixed = [Ok(1), Err("a"), Ok(2), Err("b")];

test.each([
  ["all", [Ok(1), Ok("x")], Ok([1, "x"])],
  ["all", { a: Ok(1), b: Ok(2) }, Ok({ a: 1, b: 2 })],
  ["all", mixed, Err("a")],
  ["all", { ...mixed }, Err("a")],
  ["all", [], Ok([])],
  ["all", {}, Ok({})],
  ["validate", [Ok(1), Ok(2)], Ok([1, 2])],
  ["validate", { a: Ok(1) }, Ok({ a: 1 })],
  ["validate", mixed, Err(["a", "b"])],
  ["validate", { a: Ok(1), b: Err(undefined) }, Err([undefined])],
  ["validate", [], Ok([])],
  ["any", [Err("a"), Ok(1), Ok(2)], Ok(1)],
  ["any", { a: Err("a"), b: Err("b") }, Err(["a", "b"])],
  ["any", [], Err([])],
  [
    "partition",
    mixed,
    [
      [1, 2],
      ["a", "b"],
    ],
  ],
  ["partition", [], [[], []]],
])("Result.%s of %j", (name, input, expected) => {
  expect(Result[name](Object.freeze(input))).toStrictEqual(expected);
});

test("Option.all", () => {
  expect(Option.all([Some(1), Some(null)])).toStrictEqual(Some([1, null]));
  expect(Option.all({ a: Some(1) })).toStrictEqual(Some({ a: 1 }));
  expect(Option.all([Some(1), None()])).toStrictEqual(None());
});

test.each([Result.all, Result.validate, AsyncResult.all])(
  "__proto__ stays a plain key, case %#",
  async (all) => {
    const { data } = await all({ ["__proto__"]: Ok({ admin: true }) });
    expect(Object.entries(data)).toEqual([["__proto__", { admin: true }]]);
    expect(data.admin).toBeUndefined();
  },
);

test.each([
  [Result.all, "Ok or Err"],
  [Result.validate, "Ok or Err"],
  [Result.partition, "Ok or Err"],
  [Result.any, "Err or Ok"],
  [Option.all, "Some or None"],
])("bad input is refused, case %#", (collect, wanted) => {
  expect(messageOf(() => collect([undefined]))).toBe(
    `Expected each item to be ${wanted}, got undefined`,
  );
  expect(messageOf(() => collect({ a: 7 }))).toBe(`Expected each item to be ${wanted}, got 7`);
  expect(messageOf(() => collect(Promise.resolve([Err(1)])))).toBe(
    "Expected an iterable or a record, got [object Promise]",
  );
});

test.each([
  [Result.all, [Ok(1), Ok(2)], Ok([1, 2])],
  [Result.all, [], Ok([])],
  [Result.validate, [Ok(1), Ok(2)], Ok([1, 2])],
  [Result.validate, mixed, Err(["a", "b"])],
  [Result.any, [Err("a"), Err("b")], Err(["a", "b"])],
  [Result.partition, [Ok(1), Err("a")], [[1], ["a"]]],
  [Option.all, [Some(1), Some(2)], Some([1, 2])],
])("any iterable gives an array, case %#", (collect, items, expected) => {
  const withOwnKeys = { length: 9, [Symbol.iterator]: () => items.values() };
  for (const input of [new Set(items), items.values(), withOwnKeys]) {
    expect(collect(input)).toStrictEqual(expected);
  }
});

test.each([
  [Result.all, Ok(1), Err(2)],
  [Result.any, Err(1), Ok(2)],
  [Option.all, Some(1), None()],
])("an iterator is closed once the answer is known, case %#", (collect, passes, answer) => {
  const seen = [];
  function* items() {
    try {
      yield* [passes, answer];
      seen.push("pulled on");
    } finally {
      seen.push("closed");
    }
  }
  expect(collect(items())).toBe(answer);
  expect(seen).toEqual(["closed"]);
});

test.each([
  [undefined, "Undefined"],
  [(async function* () {})(), "AsyncGenerator"],
  [AsyncResult.ok([]), "AsyncResult"],
])("what is no collection is refused, case %#", (input, kind) => {
  expect(messageOf(() => Result.all(input))).toBe(
    `Expected an iterable or a record, got [object ${kind}]`,
  );
});

test("a record's inherited getters are read, as its type says", async () => {
  class Base {
    get age() {
      return Ok(36);
    }
    get name() {
      return Err("overridden");
    }
  }
  class Form extends Base {
    #name = "Ada";
    id = Ok(1);
    get name() {
      return Ok(this.#name);
    }
    // The type admits these only if they are private.
    get hint() {
      return "no result";
    }
    reset() {}
  }
  const values = Ok({ id: 1, name: "Ada", age: 36 });
  for (const name of ["all", "validate"]) {
    expect(Result[name](new Form())).toStrictEqual(values);
    expect(await AsyncResult[name](new Form())).toStrictEqual(values);
    expect(Result[name](Object.create({ a: Ok(1) }))).toStrictEqual(Ok({ a: 1 }));
  }
  expect(Result.all(new Base())).toEqual(Err("overridden"));
  expect(Result.any(new Base())).toEqual(Ok(36));
  expect(Result.partition(new Base())).toEqual([[36], ["overridden"]]);
  expect(Option.all(Object.create({ a: Some(1), b: None() }))).toEqual(None());
  expect(await AsyncResult.all(Object.create({ a: Promise.resolve(Ok(1)) }))).toEqual(Ok({ a: 1 }));
});

test("a getter that keeps its answer is read each time, and what is hidden never", () => {
  class Form {
    get age() {
      return Object.defineProperty(this, "age", { value: this.#age }).age;
    }
    get #age() {
      return Ok(36);
    }
  }
  const form = Object.defineProperty(new Form(), "hidden", { value: Err("no field") });
  expect([Result.all(form), Result.all(form)]).toEqual([Ok({ age: 36 }), Ok({ age: 36 })]);
});
