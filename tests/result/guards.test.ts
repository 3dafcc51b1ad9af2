import { expect, test } from "bun:test";
import { AsyncResult, Err, IronEnum, None, Ok, Option, Result, Some } from "iron-enum";
import * as copy from "../../dist/index.js";

const results = [Ok(1), Err(), copy.Ok(1), copy.Err("x"), new Proxy(Ok(1), {})];
const options = [Some(1), None(), copy.Some(1), copy.None()];
const others = [
  ...[null, undefined, 1, "Ok", [], Object.create(null), Ok, Result, Promise.resolve(Ok(1))],
  ...[Ok(1), Some(1)].flatMap((live) => [live.toJSON(), Object.getPrototypeOf(live)]),
  IronEnum().Ok(1),
  IronEnum().Some(1),
  AsyncResult.ok(1),
  { tag: "Ok", data: 1, isErrAnd: true },
];
const all = [...results, ...options, ...others];

test("the guards know live values of any copy of the package, and nothing else", () => {
  expect(all.filter(Result.isResult)).toEqual(results);
  expect(all.filter(Option.isOption)).toEqual(options);
});

test("the guards define no variant in a factory without keys", () => {
  const factory = IronEnum();
  expect([Result.isResult(factory), Option.isOption(factory)]).toEqual([false, false]);
  expect(Object.keys(factory)).toEqual(["_"]);
});
