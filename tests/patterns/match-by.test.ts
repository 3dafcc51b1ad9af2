import { expect, test } from "bun:test";
import { Ok } from "iron-enum";
import { matchBy, matchPattern } from "iron-enum/patterns";
import { messageOf, never } from "../support/thrown.js";
import { armsFor, trickyNames } from "./fixtures.js";

const keyFor = (type, ...keys) => matchBy({ type }, "type", armsFor(...keys))[0];

test("the arm that names the tag gets the object, and nothing else", () => {
  const arms = armsFor("_", "add | insert", "clear");
  for (const [type, key] of [
    ["add", "add | insert"],
    ["insert", "add | insert"],
    ["clear", "clear"],
    ["undo", "_"],
  ]) {
    const action = { type };
    const result = matchBy(action, "type", arms);
    expect(result).toEqual([key, action]);
    expect(result[1]).toBe(action);
  }
});

test("the first arm that fits wins, and `_` among alternatives fits all", () => {
  expect(keyFor("a", "b|a", "a")).toBe("b|a");
  expect(keyFor("a", "b | _", "a")).toBe("b | _");
});

test("dots and commas are parts of a name, whatever matchPattern made of the same key", () => {
  expect(matchPattern(Ok("b"), { "Ok.b": () => 1 })).toBe(1);
  expect(keyFor("Ok.b", "Ok", "Ok.b")).toBe("Ok.b");
  expect(keyFor("a, b", "a", "a, b")).toBe("a, b");
  expect(keyFor("a|b", "a|b", "_")).toBe("_");
});

test.each([[true], [false], [404], [-1], [1.5], [null], [undefined]])(
  "the tag %p is matched by its text",
  (tag) => {
    expect(keyFor(tag, "true", "false", "404", "-1", "1.5", "null", "undefined")).toBe(String(tag));
  },
);

test("an object as the tag has no text", () => {
  expect(keyFor(["a"], "a", "false", "_")).toBe("_");
});

test("the key may be a symbol, an index or a getter", () => {
  const kind = Symbol("kind");
  const arms = { a: () => 1 };
  expect(matchBy({ [kind]: "a" }, kind, arms)).toBe(1);
  expect(matchBy(["a", 2], 0, arms)).toBe(1);
  expect(
    matchBy(
      new (class {
        get kind() {
          return "a";
        }
      })(),
      "kind",
      arms,
    ),
  ).toBe(1);
});

test("an arm that is undefined or inherited is skipped", () => {
  expect(matchBy({ type: "a" }, "type", { a: undefined, _: () => "rest" })).toBe("rest");
  expect(matchBy({ type: "a" }, "type", { __proto__: { a: never }, _: () => "rest" })).toBe("rest");
});

test.each(trickyNames)("the tag %s calls nothing that it should not", (tag) => {
  expect(keyFor(tag, "a", "_")).toBe("_");
  expect(() => keyFor(tag, "a")).toThrow("No arm");
});

test("with no arm that fits, the error shows the key, the tag and the object", () => {
  expect(messageOf(() => matchBy({ id: 1, type: "undo" }, "type", armsFor("add")))).toBe(
    'No arm for the "type" "undo" in {"id":1,"type":"undo"}',
  );
});

test.each([[null], [undefined]])("%p goes to the arm of its name, or to `_`", (value) => {
  expect(matchBy(value, "type", armsFor("_", "undefined", "null"))).toEqual([`${value}`, value]);
  expect(matchBy(value, "type", armsFor("a", "_"))).toEqual(["_", value]);
  expect(matchBy(value, "type", armsFor("a | _"))).toEqual(["a | _", value]);
  expect(messageOf(() => matchBy(value, "type", { a: never }))).toBe(
    `matchBy expected an object, got ${value}`,
  );
});

test("a string is no object, but a function is", () => {
  expect(messageOf(() => matchBy("add", "type", { undefined: never, _: never }))).toBe(
    'matchBy expected an object, got "add"',
  );
  expect(matchBy(Date, "name", { Date: () => 1 })).toBe(1);
});

test.each([[{ type: "undo" }], [{}], [null], [undefined], ["add"]])(
  "onUnknown gets %j, which no arm takes",
  (value) => {
    expect(matchBy(value, "type", { add: never }, (...args) => args)).toEqual([value]);
  },
);

test("onUnknown gets nothing that an arm takes", () => {
  expect(matchBy({ type: "add" }, "type", { add: () => undefined }, never)).toBeUndefined();
  expect(matchBy(null, "type", { null: () => 1 }, never)).toBe(1);
  expect(matchBy({ type: "add" }, "type", { _: () => 1 }, never)).toBe(1);
});
