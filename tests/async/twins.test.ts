import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { AsyncResult, Err, Ok, Result } from "iron-enum";
import { Job } from "../enum/job.js";
import { fn, optionOf, result, resultOf, value } from "../result/arbitraries.js";
import { forAll } from "../support/property.js";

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
