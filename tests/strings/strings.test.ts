import { expect, test } from "bun:test";
import { IronEnum } from "iron-enum";
import { createEnum, toConstKey, toNameKey, ZenumsError } from "iron-enum/strings";
import { thrownBy } from "../support/thrown.js";

const Level = createEnum(["debug", "log-only", "API2"]);
const rejection = (definition) => thrownBy(() => createEnum(definition));

test.each([
  ["stdout", "STDOUT", "Stdout"],
  ["foo-bar", "FOO_BAR", "FooBar"],
  ["foo_bar", "FOO_BAR", "FooBar"],
  ["fooBar", "FOO_BAR", "FooBar"],
  ["HTTPRequest", "HTTP_REQUEST", "HttpRequest"],
  ["foo2Bar", "FOO2_BAR", "Foo2Bar"],
  ["r2d2", "R2D2", "R2d2"],
  ["api2", "API2", "Api2"],
  ["R2D2", "R2D2", "R2D2"],
  ["API2", "API2", "API2"],
  ["R2D2-unit", "R2D2_UNIT", "R2d2Unit"],
  ["API2_V1", "API2_V1", "Api2V1"],
  ["parseURL", "PARSE_URL", "ParseUrl"],
  ["FOO", "FOO", "Foo"],
  ["-a--b", "A_B", "AB"],
])("%s has the keys %s and %s", (value, constant, name) => {
  expect([toConstKey(value), toNameKey(value)]).toEqual([constant, name]);
});

test("an enum has its values in order, and by both kinds of key", () => {
  expect(Level.values).toEqual(["debug", "log-only", "API2"]);
  expect(Level.constants).toEqual({ DEBUG: "debug", LOG_ONLY: "log-only", API2: "API2" });
  expect(Level.names).toEqual({ Debug: "debug", LogOnly: "log-only", API2: "API2" });
  expect(Level.withValues((values) => values)).toBe(Level.values);
  expect(IronEnum({ keys: Level.values })["log-only"]().tag).toBe("log-only");
});

test("all of it is frozen, but not the caller's array", () => {
  const given = ["on", "off"];
  const made = createEnum(given);
  expect([made, made.values, made.constants, made.names, given].map(Object.isFrozen)).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});

test("is and parse accept only the values", () => {
  expect(["debug", "DEBUG", "constructor", ["debug"], null].map(Level.is)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(Level.parse("API2")).toBe("API2");
  const error = thrownBy(() => Level.parse("Debug"));
  expect(error).toBeInstanceOf(ZenumsError);
  expect(error.code).toBe("invalidValue");
  expect(`${error}`).toBe('ZenumsError: Expected one of ["debug","log-only","API2"], got "Debug"');
});

test.each([
  ["debug", "notArray", 'An enum needs an array of strings, got "debug"'],
  [[], "emptyArray", "An enum needs at least one value"],
])("the definition %j is refused", (definition, code, message) => {
  expect(rejection(definition)).toMatchObject({ code, message });
});

test.each([
  [7, "notString", "must be a string"],
  [undefined, "notString", "must be a string"],
  ["!", "tooShort", "must have at least 2 characters"],
  ["-é_", "invalidChars", "may hold only ASCII letters, digits, '-' and '_'"],
  ["-a_b", "mixedSeparatorStyles", "may use '-' or '_', but not both"],
  ["-1", "badSeparatorPlacement", "has a separator that leads, trails or is doubled"],
  ["ab_", "badSeparatorPlacement", "has a separator that leads, trails or is doubled"],
  ["a--b", "badSeparatorPlacement", "has a separator that leads, trails or is doubled"],
  ["12", "numericOnly", "must hold a letter"],
  ["1-2", "numericOnly", "must hold a letter"],
  ["2FA", "startsWithDigit", "must not start with a digit"],
  ["FOO", "capsOnly", "is all capitals, which is the form of a key"],
  ["FOO_BAR", "capsOnly", "is all capitals, which is the form of a key"],
])("%p has the fault %s", (value, code, advice) => {
  const { report, message } = rejection(["ok", value]);
  expect(report.invalid).toEqual([{ index: 1, value, code }]);
  expect(message).toEndWith(`- [1] ${JSON.stringify(value)} ${advice} (${code})`);
});

test("one error reports every fault", () => {
  const error = rejection(["foo", "foo", "foo-bar", "foo_bar", "a"]);
  const sources = ["foo-bar", "foo_bar"];
  expect(error.code).toBe("definitionRejected");
  expect(error.report).toEqual({
    received: 5,
    valid: 2,
    invalid: [{ index: 4, value: "a", code: "tooShort" }],
    duplicates: [{ value: "foo", indexes: [0, 1] }],
    collisions: { constants: [{ key: "FOO_BAR", sources }], names: [{ key: "FooBar", sources }] },
  });
  expect(error.message).toBe(`Enum definition rejected.

received: 5
valid: 2
invalid: 1
duplicates: 1
collisions: 2 (constants: 1, names: 1)

- [4] "a" must have at least 2 characters (tooShort)
- [0, 1] "foo" is a duplicate
- "foo-bar", "foo_bar" collide as "FOO_BAR" in constants
- "foo-bar", "foo_bar" collide as "FooBar" in names`);
});

test.each([
  [
    ["ab", "ab", "ab"],
    "valid: 3\ninvalid: 0\nduplicates: 1\ncollisions: 0 (constants: 0, names: 0)",
  ],
  [["api2", "API2"], "valid: 0\ninvalid: 0\nduplicates: 0\ncollisions: 1 (constants: 1, names: 0)"],
  [
    ["ab2", "ab-2", "ok"],
    "valid: 1\ninvalid: 0\nduplicates: 0\ncollisions: 1 (constants: 0, names: 1)",
  ],
])("%j alone is enough to be rejected", (definition, counts) => {
  expect(rejection(definition).message).toContain(counts);
});
