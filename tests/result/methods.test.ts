import { describe, expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { Err, None, Ok, Option, Result, Some } from "iron-enum";
import { Job } from "../enum/job.js";
import { messageOf, never, throwing, thrownBy } from "../support/thrown.js";

const args = (...all) => all;
const tagged =
  (name) =>
  (...all) => [name, ...all];
const isOne = (n) => n === 1;
const isTwo = (n) => n === 2;

/** Each row is a method, its arguments, and what it gives for the two values. */
function table([first, second], rows) {
  test.each(rows)("%s, row %#", (method, given, ofFirst, ofSecond) => {
    expect(first[method](...given)).toStrictEqual(ofFirst);
    expect(second[method](...given)).toStrictEqual(ofSecond);
  });
}

describe("Result", () => {
  table(
    [Ok(1), Err(2)],
    [
      ["isOk", [], true, false],
      ["isErr", [], false, true],
      ["isOkAnd", [isOne], true, false],
      ["isOkAnd", [isTwo], false, false],
      ["isErrAnd", [isTwo], false, true],
      ["isErrAnd", [isOne], false, false],
      ["ok", [], Some(1), None()],
      ["err", [], None(), Some(2)],
      ["unwrapOr", [9], 1, 9],
      ["unwrap_or", [9], 1, 9],
      ["unwrapOrElse", [args], 1, [2]],
      ["unwrap_or_else", [args], 1, [2]],
      ["map", [args], Ok([1]), Err(2)],
      ["mapErr", [args], Ok(1), Err([2])],
      ["mapOr", [9, args], [1], 9],
      ["mapOrElse", [tagged("else"), tagged("fn")], ["fn", 1], ["else", 2]],
      ["and", [Err(9)], Err(9), Err(2)],
      ["andThen", [Err], Err(1), Err(2)],
      ["andThrough", [() => Ok(9)], Ok(1), Err(2)],
      ["andThrough", [(...all) => Err(all)], Err([1]), Err(2)],
      ["or", [Ok(9)], Ok(1), Ok(9)],
      ["orElse", [(e) => Ok([e])], Ok(1), Ok([2])],
    ],
  );

  table(
    [Ok(1), Err(2)],
    [
      ["match", [{ Ok: args, _: args }], [1, Ok(1)], [Err(2)]],
      ["match", [{ Err: args, _: args }], [Ok(1)], [2, Err(2)]],
    ],
  );

  test("flatten and transpose", () => {
    expect([Ok(Ok(Ok(1))), Ok(Err(2)), Err(Ok(3))].map((r) => r.flatten())).toStrictEqual([
      Ok(Ok(1)),
      Err(2),
      Err(Ok(3)),
    ]);
    expect([Ok(Some(1)), Ok(None()), Err(2)].map((r) => r.transpose())).toStrictEqual([
      Some(Ok(1)),
      None(),
      Some(Err(2)),
    ]);
  });

  test("recover handles one variant of an error, and nothing else", () => {
    const running = Job.Running({ pid: 7 });
    expect(Err(running).recover("Running", (...all) => Ok(all))).toStrictEqual(Ok([{ pid: 7 }]));
    for (const result of [Ok(running), Err(Job.Queued()), Err(null), Err("Queued")]) {
      expect(result.recover("Running", never)).toBe(result);
    }
  });

  test("recover hands an error that is the string to its handler", () => {
    expect(Err("io").recover("io", (...all) => Ok(all))).toStrictEqual(Ok(["io"]));
    expect(Err("").recover("", Ok)).toStrictEqual(Ok(""));
    for (const result of [Ok("io"), Err("IO"), Err(["io"]), Err(new Error("io")), Err()]) {
      expect(result.recover("io", never)).toBe(result);
    }
  });

  test("recover hands an instance of the class, or of a subclass, to its handler", () => {
    class Offline extends Error {}
    class Closed extends Error {}
    class Unplugged extends Offline {}
    for (const error of [new Offline(), new Unplugged()]) {
      expect(Err(error).recover(Offline, args)).toEqual([error]);
    }
    const others = [new Closed(), new Error(), Offline, { tag: Offline }, "Offline", null];
    for (const result of [Ok(new Offline()), ...others.map(Err)]) {
      expect(result.recover(Offline, never)).toBe(result);
    }
  });

  test("Err takes no argument for an error of the type void", () => {
    expect(Err().toJSON()).toStrictEqual({ tag: "Err", data: undefined });
  });

  test("unwrap rethrows an Error, of any realm", () => {
    for (const error of [
      new TypeError("x"),
      new DOMException("x"),
      runInNewContext("new Error()"),
    ]) {
      expect(thrownBy(() => Err(error).unwrap())).toBe(error);
      expect(Ok(error).unwrap()).toBe(error);
    }
  });

  test.each([
    ["unwrap", Err, Ok, 'Called unwrap() on Err({"id":1})'],
    ["expect", Err, Ok, 'no user: Err({"id":1})'],
    ["unwrapErr", Ok, Err, 'Called unwrapErr() on Ok({"id":1})'],
    ["expectErr", Ok, Err, 'no user: Ok({"id":1})'],
  ])("%s shows the wrong payload and keeps it as the cause", (method, wrong, right, message) => {
    const payload = { id: 1 };
    const error = thrownBy(() => wrong(payload)[method]("no user"));
    expect(error).toBeInstanceOf(Error);
    expect(error.message).toBe(message);
    expect(error.cause).toBe(payload);
    expect(right(payload)[method]("no user")).toBe(payload);
  });

  test("the factory makes and parses the same values as Ok and Err", () => {
    const { _, ...made } = Result();
    expect([made.Ok(), made.Err(2)]).toStrictEqual([Ok(undefined), Err(2)]);
    expect([{ tag: "Ok", data: 1 }, { Err: 2 }].map(_.parse)).toStrictEqual([Ok(1), Err(2)]);
    expect(_.keys).toEqual(["Ok", "Err"]);
    expect(() => _.parse(Some(1))).toThrow("Unexpected variant 'Some'");
  });
});

describe("Option", () => {
  table(
    [Some(1), None()],
    [
      ["isSome", [], true, false],
      ["isNone", [], false, true],
      ["isSomeAnd", [isOne], true, false],
      ["isSomeAnd", [(n) => n !== 1], false, false],
      ["isNoneOr", [isOne], true, true],
      ["isNoneOr", [isTwo], false, true],
      ["okOr", [9], Ok(1), Err(9)],
      ["ok_or", [9], Ok(1), Err(9)],
      ["okOrElse", [args], Ok(1), Err([])],
      ["ok_or_else", [args], Ok(1), Err([])],
      ["unwrapOr", [9], 1, 9],
      ["unwrap_or", [9], 1, 9],
      ["unwrapOrElse", [args], 1, []],
      ["unwrap_or_else", [args], 1, []],
      ["toNullable", [], 1, null],
      ["toUndefined", [], 1, undefined],
      ["map", [args], Some([1]), None()],
      ["map", [() => null], Some(null), None()],
      ["mapOr", [9, args], [1], 9],
      ["mapOrElse", [tagged("else"), tagged("fn")], ["fn", 1], ["else"]],
      ["filter", [isOne], Some(1), None()],
      ["filter", [isTwo], None(), None()],
      ["and", [Some(9)], Some(9), None()],
      ["andThen", [(n) => Some([n])], Some([1]), None()],
      ["or", [Some(9)], Some(1), Some(9)],
      ["orElse", [() => Some(9)], Some(1), Some(9)],
      ["xor", [Some(9)], None(), Some(9)],
      ["xor", [None()], Some(1), None()],
      ["zip", [Some(9)], Some([1, 9]), None()],
      ["zip", [None()], None(), None()],
    ],
  );
  table([Some([1, 2]), None()], [["unzip", [], [Some(1), Some(2)], [None(), None()]]]);
  table([Some(Some(1)), None()], [["flatten", [], Some(1), None()]]);
  table([Some(Ok(1)), None()], [["transpose", [], Ok(Some(1)), Ok(None())]]);
  table([Some(Err(2)), None()], [["transpose", [], Err(2), Ok(None())]]);

  test("unwrap and expect", () => {
    expect([Some(1).unwrap(), Some(1).expect("no port")]).toEqual([1, 1]);
    expect(messageOf(() => None().unwrap())).toBe("Called unwrap() on Option.None");
    expect(messageOf(() => None().expect("no port"))).toBe("no port");
    expect(None().filter(never)).toStrictEqual(None());
  });

  test("fromNullable drops only null and undefined, which Some keeps", () => {
    const kept = [0, "", false, Number.NaN];
    expect(kept.map(Option.fromNullable)).toStrictEqual(kept.map(Some));
    expect([null, undefined].map(Option.fromNullable)).toStrictEqual([None(), None()]);
    expect([Some(null).tag, Some(undefined).tag]).toEqual(["Some", "Some"]);
  });

  test("the factory makes and parses the same values as Some and None", () => {
    const { _, ...made } = Option();
    expect([made.Some(1), made.None()]).toStrictEqual([Some(1), None()]);
    expect(JSON.parse(JSON.stringify([Some(undefined), None()]), _.reviver)).toStrictEqual([
      Some(undefined),
      None(),
    ]);
    expect(_.keys).toEqual(["Some", "None"]);
  });
});

test.each([
  ["inspect", Ok(1), Err(1)],
  ["inspectErr", Err(1), Ok(1)],
  ["inspect", Some(1), None()],
])("%s sees the payload and returns the value, case %#", (method, seen, unseen) => {
  const calls = [];
  expect(seen[method]((...all) => calls.push(all))).toBe(seen);
  expect(unseen[method](never)).toBe(unseen);
  expect(calls).toEqual([[1]]);
});

test("value and error read one variant's payload, and are not own properties", () => {
  const values = [Ok(1), Err(2), Some(3), None()];
  expect(values.map(({ value }) => value)).toEqual([1, undefined, 3, undefined]);
  expect(values.map(({ error }) => error)).toEqual([undefined, 2, undefined, undefined]);
  for (const value of values) expect(Reflect.ownKeys(value)).toEqual(["tag", "data"]);
});

test("inspect gives text to a printer that calls it with a depth", () => {
  expect([Ok(1).inspect(2), None().inspect(2)]).toEqual(["Ok(1)", "None"]);
});

test.each([
  [Ok(1), ["map", "andThen", "andThrough", "inspect", "isOkAnd"]],
  [Err(1), ["mapErr", "orElse", "inspectErr", "unwrapOrElse", "mapOrElse"]],
  [Some(1), ["map", "andThen", "filter", "inspect"]],
  [None(), ["orElse", "okOrElse", "unwrapOrElse"]],
])("what a callback throws passes through %j", (value, methods) => {
  const boom = new Error("boom");
  for (const method of methods) expect(thrownBy(() => value[method](throwing(boom)))).toBe(boom);
});

test("toArray holds the value of an option, whatever it is", () => {
  const options = [Some(1), None(), Some(undefined), Some([2])];
  expect(options.flatMap((option) => option.toArray())).toStrictEqual([1, undefined, [2]]);
});
