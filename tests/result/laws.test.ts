import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { AsyncResult, Err, Ok, Some } from "iron-enum";
import { forAll } from "../support/property.js";
import { fn, optionOf, result, value } from "./arbitraries.js";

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
