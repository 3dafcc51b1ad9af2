// The TypeScript types of edition 1, which programs rest on.
import { expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { builtPaths, compilers, folderWith, link, run, strictOptions } from "../support/sandbox.js";
import { typeIn } from "./load.js";
import {
  closed,
  documentOf,
  helperNames,
  int,
  list,
  object,
  ref,
  string,
  tagged,
  tuple,
} from "./shapes.js";

const textOf = (schema, { $defs, ...options } = {}) =>
  generate(documentOf(schema, $defs), { only: ["Subject"], ...options }).text;
const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });
const letter = { enum: ["a", "b"] };
const map = (additionalProperties) => ({ type: "object", additionalProperties });
const optionalEnum = { anyOf: [{ oneOf: [object({ a: int })] }, {}] };

test.each([
  [object({ "a?": true, "b?": int }), "{ a?: unknown; b?: number | undefined }"],
  [list(orNull(int)), "(number | null)[]"],
  [tuple(int, letter), "[number, SubjectItem1]"],
  [{ items: [int], additionalItems: false }, "[number]"],
  [{ ...tuple(int, int), minItems: 1 }, "unknown[]"],
  [map(letter), "{ [key: string]: SubjectValue }"],
  [orNull(letter), "SubjectValue | null"],
  [orNull(orNull(int)), "number | null"],
  [{ type: "null", nullable: true }, "null"],
  [{ enum: [], nullable: true }, "null"],
  [{ nullable: true, description: "Any." }, "unknown"],
  [{ enum: [null] }, "null"],
  [{ const: 1 }, "1"],
  [{ anyOf: [int] }, "number"],
  [{ anyOf: [false] }, "never"],
  [{ not: {} }, "never"],
  [{ not: true }, "never"],
  [{ ...int, enum: [1, "a", null] }, "1"],
  [{ type: "null", enum: [1, null] }, "null"],
  [{ allOf: [{ enum: [1, 2] }, { enum: [2, 3] }] }, "2"],
  [{ const: 2 ** 53 }, "unknown"],
  [{ const: 2 ** 53 - 1 }, "9007199254740991"],
  [list({ allOf: [int, { minimum: 0 }] }), "number[]"],
  [object({ "next?": ref("Subject") }), "{ next?: Subject | undefined }"],
  [{ allOf: [ref("Point"), ref("Labels")] }, "{ x: number; y: number; labels: Labels }"],
  [object({ a: int }, ref("Labels")), "{ a: number; labels: Labels }"],
  [
    { allOf: [ref("Page"), { anyOf: [map(int)] }] },
    "{ limit?: number | undefined; variant: SubjectVariant }",
  ],
  [object({ id: int }, optionalEnum), "{ id: number; variant: SubjectVariant | null }"],
  [
    object({ id: int }, { anyOf: [...optionalEnum.anyOf, object({ b: int })] }),
    "{ id: number; variant: unknown }",
  ],
  [object({ a: int }, optionalEnum), "unknown"],
  [
    { patternProperties: { a: int, b: int }, additionalProperties: false },
    "{ [key: string]: unknown }",
  ],
  [
    { allOf: [{ patternProperties: { a: int }, additionalProperties: false }, { type: "object" }] },
    "{ [key: string]: number }",
  ],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map((keyword) => [
    { [keyword]: 1 },
    "number",
  ]),
  ...["minLength", "maxLength"].map((keyword) => [{ [keyword]: 1 }, "string"]),
  ...["minItems", "maxItems"].map((keyword) => [{ [keyword]: 1 }, "unknown[]"]),
  [{ prefixItems: [int] }, "unknown[]"],
  [{ patternProperties: {} }, "{ [key: string]: unknown }"],
])("%j is %s", (schema, type) => {
  expect(typeIn(textOf(schema), "Subject")).toBe(type);
});

const big = (format) => ({ ...int, format });

test.each([
  [
    { anyOf: [big("int64"), string, { type: "null" }, orNull({ type: "boolean" })] },
    "{ Integer: bigint; String: string; Null: undefined; Boolean: boolean }",
  ],
  [{ anyOf: [big("xint64"), list(big("int640"))] }, "{ Integer: number; Array: number[] }"],
  [{ anyOf: [{ const: "a" }] }, "{ A: undefined }"],
  [
    { anyOf: [{ const: 0 }, { const: -0.5 }, { const: "-1" }] },
    "{ V1: undefined; V0: 0; Minus05: -0.5 }",
  ],
  [{ enum: ["inProgress", "a__b"] }, "{ InProgress: undefined; AB: undefined }"],
  [
    { anyOf: [{ const: "a" }, object({ a: int, b: int }), { const: "c" }] },
    '{ C: undefined; A: "a"; Object: { a: number; b: number } }',
  ],
  [
    { oneOf: [closed({ t: { const: "a" } }), object({ t: { const: "b" }, c: int })] },
    "{ A: undefined; B: { c: number } }",
  ],
  [
    { oneOf: [tagged("a", { v: letter }), tagged("b", { v: ref("Point") })] },
    "{ A: SubjectA; B: Point }",
  ],
  [{ oneOf: [tagged("a", {}, optionalEnum)] }, "{ A: { variant: SubjectAVariant | null } }"],
  [{ oneOf: [object({ t: letter, n: int })] }, "{ Object: { t: SubjectObjectT; n: number } }"],
  [
    { oneOf: [tagged("a", { n: int }), object({ m: int }, ref("Typed"))] },
    '{ Object: { type: "a"; n: number }; Typed: { m: number; typed: Typed } }',
  ],
  [
    { oneOf: [tagged("a", { n: int, m: int }), object({ x: { const: "a" } }, ref("Geo"))] },
    '{ A: { n: number; m: number }; Geo: { x: "a"; geo: Geo } }',
  ],
])("the variants of %j are %s", (schema, type) => {
  const text = textOf(schema, { bigint: true, $defs: { Typed: object({ type: { const: "a" } }) } });
  expect(typeIn(text, "SubjectVariants")).toBe(type);
});

test("--option and --open show in the types", () => {
  expect(typeIn(textOf(object({ "a?": orNull(int) }), { option: true }), "Subject")).toBe(
    "{ a: Option<number> }",
  );
  expect(typeIn(textOf(letter, { open: true }), "SubjectVariants")).toBe(
    "{ A: undefined; B: undefined; /** The JSON of a variant that the schema does not have. */ Unknown: unknown }",
  );
});

test.each([
  ["  a\tb  \r  c */ x@y @z \n\n d \n", "/**\n * a  b\n *   c *\\/ x@y \\@z\n *\n *  d\n */\n"],
  [" \n ", ""],
])("the description %j is the comment %j", (description, comment) => {
  expect(textOf({ ...int, description })).toContain(`;\n\n${comment}export type Subject`);
});

const inner = object({ "a?": orNull(int) });

/** Each needs one helper or import, so that no other can bring in what that lacks. */
const SMALLEST = [
  [big("int64"), { bigint: true }],
  [{ ...list(true), minItems: 1 }],
  [letter, { open: true }],
  [{ anyOf: [inner, object({ "b?": true })] }, { option: true }],
  [inner, { option: true }],
  [object({ "a?": { ...ref("Level"), default: "low" } })],
  [{ type: "object", not: tagged("a") }],
  [{ ...string, minLength: 2 }],
  [{ ...string, format: "date-time" }, { dates: true }],
  [{ oneOf: [closed({ t: { const: "a" } }), object({ t: { const: "b" } })] }],
  [{ ...ref("Anything"), type: "object" }],
  [{ oneOf: [object({ a: true })] }],
  [{ oneOf: [ref("A"), ref("B")], discriminator: "k" }, { $defs: { A: map(true), B: map(true) } }],
  [{ propertyNames: ref("Level"), type: "object" }, { edition: 2 }],
  [{ propertyNames: int, type: "object" }, { edition: 2 }],
  [
    {
      anyOf: [object({ "a?": { propertyNames: letter, type: "object" } }), object({ "b?": true })],
    },
    { edition: 2 },
  ],
];

test("a module has all the imports and helpers that it needs, and no others", () => {
  const modules = SMALLEST.map(([schema, options], index) => [
    `${index}.ts`,
    textOf(schema, options),
  ]);
  const compilerOptions = {
    ...strictOptions,
    paths: builtPaths,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  };
  const folder = folderWith({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    ...Object.fromEntries(modules),
  });
  link(folder, ["zod"]);
  expect(run([...compilers["7"], "-p", "."], folder).output).toBe("");
});

test("a module calls its imports and helpers by their own names, and says no more than it must", () => {
  const text = SMALLEST.map(([schema, options]) => textOf(schema, options)).join("");
  for (const name of helperNames) {
    expect(text).toContain(`\nconst ${name} = `);
  }
  for (const call of [
    "map(Level, unchecked())",
    "sized(list(unchecked()), 1)",
    "characters(z.string(), 2)",
  ]) {
    expect(text).toContain(call);
  }
  expect(text).not.toMatch(/ as map|import type \{\}|PascalCase/);
  expect(textOf({ ...string, minLength: 1 })).toContain("required(z.string().min(1))");
  expect(textOf({ anyOf: [int, string] })).toContain("{ untagged: true }");
});

test.each([
  [true, { a: [1] }, "withDefault"],
  [ref("Name"), "a", "withDefault"],
  [orNull(int), 1, "withDefault"],
  [orNull(letter), null, "withDefault"],
  [list(letter), [], "withDefault"],
  [list(int), [1], "withDefault"],
  [map(letter), {}, "withDefault"],
  [list(orNull(letter)), [null, "a"], "withJsonDefault"],
  [object({}, ref("Labels")), {}, "withJsonDefault"],
])("a default for %j, %j, needs only %s", (schema, json, builder) => {
  expect(textOf(object({ "a?": { allOf: [schema], default: json } }))).toContain(`a: ${builder}(`);
});

test("each definition follows those that it needs, in the order in which it names them", () => {
  const text = textOf(object({ a: ref("Point"), b: ref("Page") }));
  expect([...text.matchAll(/export const (\w+)/g)].map(([, name]) => name)).toEqual([
    "Point",
    "Page",
    "Subject",
  ]);
});
