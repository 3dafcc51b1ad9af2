import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { forAll } from "../support/property.js";
import { texts } from "./hostile.js";
import { loadSubject } from "./load.js";
import { int, object, ref, string, tagged } from "./shapes.js";

const keysOf = (schema, edition = 2) => loadSubject(schema, { edition }).codec.self._.keys;

test.each([
  ["in_progress", "InProgress"],
  ["IN-PROGRESS", "InProgress"],
  ["camelCase", "CamelCase"],
  ["-name", "MinusName"],
  ["_id", "UnderscoreId"],
  ["+1", "Plus1"],
  ["-1", "Minus1"],
  [-1, "Minus1"],
  ["<=", "LtEq"],
  ["*", "Star"],
  ["image/*", "ImageSlashStar"],
  ["a+b", "APlusB"],
  ["c++", "CPlusPlus"],
  ["gpt-3.5-turbo", "Gpt3_5Turbo"],
  ["a1-b2", "A1B2"],
  ["1a-a1", "V1aA1"],
  ["1+2", "V1Plus2"],
  [0.5, "V0_5"],
  ["a (b), c: 'd' [e]; \"f\"/g", "ABCDEFG"],
  ["2d", "V2d"],
  ["€", "U20AC"],
  ["名前", "名前"],
  ["", "Empty"],
  [true, "True"],
  [
    " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
    "SpaceNotQuoteHashDollarPercentAndApostropheOpenParenCloseParenStarPlusCommaMinusDotSlashColonSemicolonLtEqGtQuestionAtOpenBracketBackslashCloseBracketCaretUnderscoreBacktickOpenBraceOrCloseBraceTilde",
  ],
])("in edition 2, %j is named %s", (value, name) => {
  const { decode, roundTrip } = loadSubject({ enum: [value, "other"] }, { edition: 2 });
  expect([decode(value).tag, roundTrip(value)]).toEqual([name, value]);
});

test("in edition 2, values that would share a name each get a longer one", () => {
  expect(keysOf({ enum: ["m", "M", "a-b", "a_b", "1", 1, "x"] })).toEqual([
    "M_m",
    "M_M",
    "AB_aMinusb",
    "AB_a_b",
    "V1_1",
    "X",
    "V1_1_number",
  ]);
});

test("in edition 2, no name depends on the order", () =>
  forAll(
    [
      fc.shuffledSubarray([...new Set([...texts, "name", "-name", "Name", "1", "-1"])], {
        minLength: 2,
      }),
    ],
    (values) => {
      const namesIn = (list) => {
        const { decode, warnings } = loadSubject({ enum: list }, { edition: 2 });
        expect(warnings).toEqual([]);
        return values.map((value) => decode(value).tag);
      };
      expect(namesIn(values.toReversed())).toEqual(namesIn(values));
    },
    10,
  ));

test("in edition 2, x-enum-varnames comes first, and then a number's title", () => {
  const varnames = { "x-enum-varnames": ["LEVEL_LOW", "high", 7] };
  expect(keysOf({ enum: [1, 2, 3, 4], ...varnames })).toEqual(["LevelLow", "High", "V3", "V4"]);
  expect(keysOf({ enum: ["l"], ...varnames })).toEqual(["LevelLow"]);
  expect(keysOf({ enum: [1, 2], ...varnames }, 1)).toEqual(["V1", "V2"]);
  expect(keysOf({ oneOf: [{ const: 1, title: "one" }, { const: -2 }] })).toEqual(["One", "Minus2"]);
  expect(keysOf({ oneOf: [{ const: "-a", title: "one" }, { const: "b" }] })).toEqual([
    "MinusA",
    "B",
  ]);
  expect(keysOf({ oneOf: [tagged("+"), tagged("-")] })).toEqual(["Plus", "Minus"]);
});

test("in edition 2, objects without a name are told apart by their required keys", () => {
  const anyOf = [
    object({ to: string, email: string, "note?": int }),
    object({ phone: string }),
    ref("Point"),
    string,
  ];
  expect(keysOf({ anyOf })).toEqual(["WithEmailTo", "WithPhone", "Point", "String"]);
  const alike = [
    { additionalProperties: int },
    { additionalProperties: string },
    { items: int },
    { items: ref("Point") },
  ];
  expect(keysOf({ anyOf: alike })).toEqual(["Object", "Object2", "IntegerArray", "PointArray"]);
});

test("names that depend on the order are warned of", () => {
  const { codec, warnings } = loadSubject({ enum: ["name", "id", "-name"] });
  expect(codec.self._.keys).toEqual(["Name", "Id", "Name2"]);
  expect(warnings).toEqual([
    "#/$defs/Subject/enum: these names depend on the order of the members: Name, Name2. --edition 2 names them by their values",
  ]);
  expect(loadSubject({ enum: ["a+", "aPlus"] }, { edition: 2 }).warnings).toEqual([
    "#/$defs/Subject/enum: these names depend on the order of the members: APlus_aPlus, APlus_aPlus2",
  ]);
});
