import { describe, expect, test } from "bun:test";
import { Err, IronEnum, None, Ok, Some } from "iron-enum";
import { matchPattern } from "iron-enum/patterns";
import { messageOf, never, throwing, thrownBy } from "../support/thrown.js";
import { armsFor, trickyNames } from "./fixtures.js";

const Fault = IronEnum();
const run = (subject, ...keys) => matchPattern(subject, armsFor(...keys));

describe("a path", () => {
  test.each([
    [Ok(Some("Ada")), "Ok.Some", "Ada"],
    [Ok(None()), "Ok.None", undefined],
    [Err(Fault.NotFound(1)), "Err.NotFound | Err.Gone", 1],
    [Err(Fault.Gone(2)), "Err.NotFound | Err.Gone", 2],
    [Err(Fault.Offline()), "Err", Fault.Offline()],
  ])("leads into %s, live or plain", (reply, key, end) => {
    const keys = ["Ok.Some", "Ok.None", "Err.NotFound | Err.Gone", "Err"];
    const plain = (value) => JSON.parse(JSON.stringify(value));
    expect(run(reply, ...keys)).toEqual([key, end]);
    expect(plain(run(plain(reply), ...keys))).toEqual(plain([key, end]));
  });

  test("must fit at every step", () => {
    const keys = ["Err.Some", "Ok.None", "Some", "Ok.Some.Some", "Ok.Ok", "_"];
    expect(run(Ok(Some({})), ...keys)[0]).toBe("_");
  });

  test("may end in `_`, which adds nothing", () => {
    expect(run(Ok(Some(1)), "Err._", "Ok._")).toEqual(["Ok._", Some(1)]);
    expect(run(Ok("a"), "Ok.a._")).toEqual(["Ok.a._", "a"]);
  });

  test("may have spaces around its steps, and inside a name", () => {
    const key = "\n None|  Ok . Some .not found\t, _ ";
    expect(run([Ok(Some("not found")), 1], key)).toEqual([key, "not found", 1]);
  });

  test("hands over the payload itself", () => {
    const payload = {};
    expect(run(Ok(payload), "Ok")[1]).toBe(payload);
  });

  test("takes an array in a payload as one value", () => {
    expect(run(Ok([1, 2]), "Ok")).toEqual(["Ok", [1, 2]]);
    expect(run([[1, 2]], "_")).toEqual(["_", [1, 2]]);
  });
});

describe("a literal", () => {
  const literals = ["offline", "", true, false, 404, 0, -1, 5n, null, undefined, NaN, -Infinity];

  test.each(literals.map((value) => [value]))("%p is matched by its own text", (value) => {
    expect(run(value, ...literals.map(String))).toEqual([String(value), value]);
    expect(run(Err(value), ...literals.map((other) => `Err.${other}`))).toEqual([
      `Err.${value}`,
      value,
    ]);
  });

  test("has no payload", () => {
    expect(run(Err("a"), "Err.a.a", "Err.a.undefined", "_")[0]).toBe("_");
  });

  test("is not an object or a function that prints the same", () => {
    const printing = { toString: () => "a" };
    for (const value of [["a"], printing, Object.assign(() => {}, printing), Object.create(null)]) {
      expect(run(Ok(value), "Ok.a", "Ok.false", "Ok.undefined", "Ok")).toEqual(["Ok", value]);
    }
  });

  test("is not a symbol", () => {
    expect(run(Symbol("a"), "a", "Symbol(a)", "_")[0]).toBe("_");
  });

  test.each(["a.b", "a|b", "a,b", " a", 1.5])("%p can be reached only by `_`", (value) => {
    expect(run(value, "a.b", "a|b", " a", "1.5", "_")).toEqual(["_", value]);
    expect(run({ tag: value }, "a.b", "a|b", " a", "1.5", "_")[0]).toBe("_");
  });
});

describe("several values", () => {
  const keys = ["Ok, Some, true", "Ok | Err, None, _", "_"];

  test("give an argument each", () => {
    expect(run([Ok(1), Some(2), true], ...keys)).toEqual([keys[0], 1, 2, true]);
    expect(run([Err(1), None(), Ok(3)], ...keys)).toEqual([keys[1], 1, undefined, Ok(3)]);
  });

  test("must all fit, or go to `_` whole", () => {
    for (const values of [
      [Err(1), Some(2), true],
      [Ok(1), Some(2), false],
    ]) {
      expect(run(Object.freeze(values), ...keys)).toEqual(["_", ...values]);
    }
  });

  test("must be as many as the pattern has", () => {
    expect(messageOf(() => run([Ok(1), true], "Ok, _, _", "_"))).toBe(
      'Wrong number of values: got 2, but the pattern "Ok, _, _" has 3',
    );
    expect(messageOf(() => run([Ok(1), true], "Err, _", "Ok", "_"))).toBe(
      'Wrong number of values: got 2, but the pattern "Ok" has 1',
    );
    expect(messageOf(() => run(Ok(1), "Ok, true"))).toBe(
      'Wrong number of values: got 1, but the pattern "Ok, true" has 2',
    );
  });
});

describe("where the patterns have one part, an array", () => {
  test.each([[[]], [[null, 2]], [[1, 2, 3]]])("such as %j is one value", (list) => {
    expect(run(list, "_", "null")).toEqual(["_", list]);
    expect(run(list, "null", "undefined | _")[1]).toBe(list);
    expect(matchPattern(list, { null: undefined, _: (x) => x })).toBe(list);
    expect(matchPattern(list, { null: never }, (x) => x)).toBe(list);
    expect(messageOf(() => run(list, "null"))).toBe(`No pattern fits ${JSON.stringify(list)}`);
  });

  test("of one item is that item, unless it is wrapped", () => {
    expect(run([null], "null", "_")).toEqual(["null", null]);
    expect(run([[null]], "null", "_")).toEqual(["_", [null]]);
  });
});

describe("onUnknown", () => {
  test("gets every value whole, at whatever depth one escapes", () => {
    const odd = Ok({ tag: "Pending" });
    expect(matchPattern(odd, armsFor("Ok.Some", "Err"), (...args) => args)).toEqual([odd]);
    expect(matchPattern([odd, 1], armsFor("Ok.Some, _"), (...args) => args)).toEqual([odd, 1]);
  });

  test("gets nothing that an arm takes", () => {
    expect(matchPattern(Ok(1), { Ok: () => undefined }, never)).toBeUndefined();
    expect(matchPattern(Ok(1), { _: () => 1 }, never)).toBe(1);
  });
});

describe("the order", () => {
  test("of the arms decides", () => {
    expect(run(Ok(Some(1)), "Ok", "Ok.Some")).toEqual(["Ok", Some(1)]);
    expect(run(Ok(Some(1)), "Ok.Some", "Ok")).toEqual(["Ok.Some", 1]);
  });

  test("of the alternatives decides the argument", () => {
    expect(run(Ok(Some(1)), "Ok | Ok.Some")[1]).toEqual(Some(1));
    expect(run(Ok(Some(1)), "Ok.Some | Ok")[1]).toBe(1);
  });

  test("does not hold for a bare `_`, but does for other wildcards", () => {
    expect(run(Ok(1), "_", "Ok")).toEqual(["Ok", 1]);
    expect(run(Ok(1), "Err | _", "Ok")).toEqual(["Err | _", Ok(1)]);
    expect(run([Ok(1), 2], "_, _", "Ok, 2")[0]).toBe("_, _");
  });
});

describe("an arm", () => {
  test("may return anything, or throw", async () => {
    expect(matchPattern(Ok(1), { Ok: () => undefined, _: never })).toBeUndefined();
    expect(await matchPattern(Ok(1), { Ok: async (n) => n + 1 })).toBe(2);
    const error = new Error("mine");
    expect(thrownBy(() => matchPattern(Ok(1), { Ok: throwing(error), _: never }))).toBe(error);
  });

  test("may match again with the same keys", () => {
    const depth = (value) =>
      matchPattern([value, 0], { "Some, 0": (x) => depth(x) + 1, "None, 0": () => 0 });
    expect(depth(Some(Some(Some(None()))))).toBe(3);
  });

  test("is skipped if it is undefined or inherited", () => {
    expect(matchPattern(Ok(1), { Ok: undefined, _: () => "rest" })).toBe("rest");
    expect(matchPattern(Ok(1), { __proto__: { Ok: never }, _: () => "rest" })).toBe("rest");
  });
});

test.each(trickyNames)("the tag or literal %s calls nothing that it should not", (name) => {
  for (const value of [name, { tag: name, data: 1 }]) {
    expect(run(value, "Ok", "_")).toEqual(["_", value]);
    expect(run(Ok(value), "Ok._")).toEqual(["Ok._", value]);
    expect(() => run(value, "Ok")).toThrow("No pattern fits");
  }
});

test("a key may be a name that every object has", () => {
  expect(run({ tag: "constructor", data: 1 }, "toString", "constructor")).toEqual([
    "constructor",
    1,
  ]);
});

describe("with no arm that fits, the error", () => {
  test("shows the values", () => {
    expect(messageOf(() => run(Ok(None()), "Ok.Some"))).toBe("No pattern fits Ok(None)");
    expect(messageOf(() => run([Err(404), "a", null], "Ok, _, _"))).toBe(
      'No pattern fits Err(404), "a", null',
    );
  });

  test("shows a value after a long one, and at most eight", () => {
    expect(messageOf(() => run([Ok("x".repeat(500)), None()], "Err, _"))).toMatch(
      /^.{99,130}, None$/,
    );
    expect(messageOf(() => run([1, 2, 3, 4, 5, 6, 7, 8, 9]))).toBe(
      "No pattern fits 1, 2, 3, 4, 5, 6, 7, 8",
    );
  });
});
