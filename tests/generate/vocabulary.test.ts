// Each keyword by itself: its kinds of values, its limits and its warning.
import { expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { loadSubject } from "./load.js";
import { int, object, ref, string, tagged } from "./shapes.js";

const wrong = (keywords, value, what) =>
  keywords.split(" ").map((keyword) => [keyword, value, what]);

test.each([
  ...wrong("type", ["string", "text"], "a JSON type, or a list of them"),
  ...wrong("$ref title description format pattern", 1, "a string"),
  ...wrong("nullable", "yes", "a boolean"),
  ...wrong("minimum maximum minLength maxLength minItems maxItems", "1", "a number"),
  ...wrong("enum allOf anyOf oneOf prefixItems", {}, "a list"),
  ...wrong("required", true, "a list of strings"),
  ...wrong("required", ["a", 1], "a list of strings"),
  ...wrong("properties patternProperties", [], "an object"),
])("%s cannot be %j", (keyword, value, what) => {
  expect(() => generate({ [keyword]: value })).toThrow(`#/${keyword}: must be ${what}`);
});

test.each(["contains", "dependentRequired", "maxProperties", "minProperties", "unevaluatedItems"])(
  "%s is warned of",
  (keyword) => {
    expect(generate({ ...int, [keyword]: 1 }).warnings).toEqual([
      `#/${keyword}: ${keyword} is not checked`,
    ]);
  },
);

test.each(["if", "dependencies", "dependentSchemas", "$dynamicRef", "$recursiveRef"])(
  "%s is warned of, and other keys are kept",
  (keyword) => {
    const { roundTrip, warnings } = loadSubject({ allOf: [object({ a: int }), { [keyword]: {} }] });
    expect(warnings).toEqual([`#/$defs/Subject/allOf/1/${keyword}: ${keyword} is not checked`]);
    expect(roundTrip({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  },
);

test.each([
  ["two fields", tagged("a", { n: int })],
  ["a field that is not required", { properties: { type: { const: "a" } } }],
  ["another required key", { ...tagged("a"), required: ["n"] }],
  ["a second required key", { ...tagged("a"), required: ["type", "n"] }],
  ["a number among its tags", object({ type: { enum: ["a", 1] } })],
  ["a field that lists no tags", object({ type: string })],
  ["tags under two keys", { anyOf: [tagged("a"), object({ kind: { const: "b" } })] }],
  ["a tag and something else", { anyOf: [tagged("a"), int] }],
])("a not with %s is not checked", (_, not) => {
  const { codec, warnings } = loadSubject({ type: "object", not });
  expect([codec.decode({ type: "a" }).isOk(), warnings]).toEqual([
    true,
    ["#/$defs/Subject/not: not is not checked"],
  ]);
});

test("tags are ruled out beside a reference too", () => {
  const { codec } = loadSubject({ ...ref("Shape"), not: tagged("dot") });
  expect(
    [{ type: "dot" }, { type: "box", w: 1, h: 1 }].map((json) => codec.decode(json).isOk()),
  ).toEqual([false, true]);
});

test.each([
  [{ const: [] }, "const: an object, an array or a number past 2^53 is not checked as a constant"],
  [{ pattern: "(" }, "pattern: pattern is not checked: JavaScript cannot read it"],
  [
    { type: "object", propertyNames: { type: "boolean" } },
    "propertyNames: propertyNames is not checked",
  ],
  [{ type: "object", propertyNames: {} }, undefined],
])("%j gets the warning %j", (schema, warning) => {
  expect(generate(schema).warnings).toEqual(warning ? [`#/${warning}`] : []);
});

test.each([
  [{ minimum: 0.5 }, 1, 0],
  [{ maximum: 0.5 }, 0, 1],
  [{ exclusiveMinimum: 0.5 }, 1, 0],
  [{ exclusiveMaximum: 0.5 }, 0, 1],
  [{ maximum: 1, exclusiveMaximum: true }, 0, 1],
  [{ maximum: 1, exclusiveMaximum: false }, 1, 2],
])("an integer with %j may be %i, and not %i", (bounds, inside, outside) => {
  for (const bigint of [false, true]) {
    const { codec } = loadSubject({ ...int, format: "int64", ...bounds }, { bigint });
    expect([inside, outside].map((json) => codec.decode(json).isOk())).toEqual([true, false]);
  }
});

test("--bigint does not write a value past its bounds", () => {
  const { codec } = loadSubject({ ...int, format: "uint64", minimum: 0 }, { bigint: true });
  expect(() => codec.encode(-1n)).toThrow("Too small");
});

test.each([
  [{ minLength: 2 }, "😀😀", "😀"],
  [{ maxLength: 1 }, "😀", "ab"],
])("a string with %j may be %j, and not %j", (limits, inside, outside) => {
  const { codec } = loadSubject({ ...string, ...limits });
  expect([inside, outside].map((json) => codec.decode(json).isOk())).toEqual([true, false]);
});

test.each([
  [{ anyOf: [{ ...int }, { type: "boolean" }] }, true],
  [ref("Anything"), "a"],
  [{ minLength: 1, minimum: 0 }, "a"],
])("a type beside a reference to %j is checked", (Target, json) => {
  const { codec } = loadSubject({ ...ref("Target"), ...int }, { $defs: { Target } });
  expect([1, json].map((each) => codec.decode(each).isOk())).toEqual([true, false]);
});

test.each([{ enum: [1, 2] }, { minimum: 0 }, { anyOf: [int, { const: 1 }] }])(
  "a type that %j has anyway costs no check",
  (Target) => {
    expect(
      loadSubject({ ...ref("Target"), type: "number" }, { $defs: { Target } }).text,
    ).not.toContain("checked(");
  },
);

test("readOnly and writeOnly count in one part of an allOf", () => {
  const field = (flag) => ({ allOf: [string, { [flag]: true }] });
  const { text } = loadSubject(object({ a: field("readOnly"), b: field("writeOnly") }), {
    edition: 2,
  });
  expect(text).toContain("type SubjectJson = { a?: string; b?: string };");
});

test("a definition with the root's name is another type if it has another shape", () => {
  const { text } = generate({ title: "Tree", ...int, definitions: { Tree: string } });
  expect(text).toMatch(/type Tree = string;.*type Tree2 = number;/s);
});

test.each([
  ["a keyword that is no schema", { A: int, "x-note": 1 }],
  ["no capital", { myType: int }],
])("an entry with %s is a definition, and no group of them", (_, entry) => {
  expect(generate({ $defs: { Entry: entry } }).text).toContain("type Entry = unknown;");
});

test("a title or a description that is left empty is none", () => {
  const empty = { title: null, description: null };
  expect(generate({ anyOf: [{ ...int, ...empty }, string], ...empty })).toEqual(
    generate({ anyOf: [int, string] }),
  );
});

test("a cycle is named from where it closes", () => {
  expect(() => generate({ $defs: { A: ref("B"), B: ref("C"), C: ref("B") } })).toThrow(
    /between: #\/\$defs\/B -> /,
  );
});

test("--only suggests a name only if it differs by case", () => {
  expect(() => generate({ $defs: { A: int } }, { only: ["B"] })).toThrow(/no definition 'B'$/);
});

test("a name does not depend on --only", () => {
  const { text } = generate({ $defs: { "a-b": int, "a b": string } }, { only: ["a b"] });
  expect(text).toContain("type AB2 = string;");
});
