import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { AsyncResult, Err, None, Ok, Result, Some } from "iron-enum";
import { Job } from "../enum/job.js";
import { forAll } from "../support/property.js";

const value = fc.oneof(fc.integer(), fc.string(), fc.constantFrom(null, undefined, false));
const resultOf = (inner) => fc.oneof(inner.map(Ok), value.map(Err));
const optionOf = (inner) => fc.oneof(inner.map(Some), fc.constant(None()));
const result = resultOf(value);
const fn = fc.func(value);

describe.each([
  ["Result", result, Ok, "map", "andThen"],
  ["Result's error side", result, Err, "mapErr", "orElse"],
  ["Option", optionOf(value), Some, "map", "andThen"],
  ["AsyncResult", result.map(AsyncResult.from), (x) => AsyncResult.from(Ok(x)), "map", "andThen"],
])("%s", (name, monad, unit, map, bind) => {
  const step = fc.func(name === "AsyncResult" ? result : monad);
  const same = async (a, b) => expect(await a).toStrictEqual(await b);

  test("functor: identity", () =>
    forAll([monad], (m) =>
      same(
        m[map]((x) => x),
        m,
      ),
    ));

  test("functor: composition", () =>
    forAll([monad, fn, fn], (m, f, g) =>
      same(
        m[map](f)[map](g),
        m[map]((x) => g(f(x))),
      ),
    ));

  test("monad: left identity", () => forAll([value, step], (x, f) => same(unit(x)[bind](f), f(x))));

  test("monad: right identity", () => forAll([monad], (m) => same(m[bind](unit), m)));

  test("monad: associativity", () =>
    forAll([monad, step, step], (m, f, g) =>
      same(
        m[bind](f)[bind](g),
        m[bind]((x) => f(x)[bind](g)),
      ),
    ));
});

describe("each async method agrees with its sync twin", () => {
  const step = fc.func(result);
  const failing = fc.oneof(
    result,
    fc.constantFrom(Err(Job.Queued()), Err(Job.Running({ pid: 1 }))),
  );
  const twins = {
    map: [result, fn],
    mapErr: [result, fn],
    inspect: [result, fn],
    inspectErr: [result, fn],
    and: [result, result],
    andThen: [result, step],
    andThrough: [result, step],
    or: [result, result],
    orElse: [result, step],
    recover: [failing, fc.constant("Running"), step],
    flatten: [resultOf(result)],
    transpose: [resultOf(optionOf(value))],
    ok: [result],
    err: [result],
    unwrap: [result],
    expect: [result, fc.string()],
    unwrapErr: [result],
    expectErr: [result, fc.string()],
    unwrapOr: [result, value],
    unwrap_or: [result, value],
    unwrapOrElse: [result, fn],
    unwrap_or_else: [result, fn],
    mapOr: [result, value, fn],
    mapOrElse: [result, fn, fn],
    match: [result, fc.record({ Ok: fn, Err: fn })],
  };

  const outcome = (run) =>
    Promise.resolve()
      .then(run)
      .then(Ok, (error) => Err([error.message, error.cause]));
  const asAsync = (given) => (typeof given === "function" ? async (x) => given(x) : given);

  test.each(Object.keys(twins))("%s", (method) =>
    forAll(
      twins[method],
      async (start, ...given) => {
        const expected = await outcome(() => start[method](...given));
        for (const all of [given, given.map(asAsync)]) {
          expect(await outcome(() => AsyncResult.from(start)[method](...all))).toStrictEqual(
            expected,
          );
        }
      },
      30,
    ),
  );

  test.each(["all", "validate", "any", "partition"])("%s", (name) =>
    forAll(
      [fc.array(result)],
      async (results) => {
        const items = results.map(AsyncResult.from);
        expect(await AsyncResult[name](items)).toStrictEqual(Result[name](results));
        expect(await AsyncResult[name](items.values())).toStrictEqual(Result[name](results));
        expect(await AsyncResult[name]({ ...items })).toStrictEqual(Result[name]({ ...results }));
      },
      30,
    ),
  );

  test("no method is left out", () => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(AsyncResult.from(Ok())));
    expect(methods.filter((name) => !Object.hasOwn(twins, name))).toEqual([
      "constructor",
      "then",
      "catch",
      "finally",
      "try",
    ]);
  });
});
