import { expect, test } from "bun:test";
import { load, loadSubject } from "./load.js";
import { int, object, plain, ref, shapes, string } from "./shapes.js";

test.each(Object.entries(shapes))("%s", (_, { schema, reads, refuses = [] }) => {
  const { codec, decode, roundTrip, warnings } = loadSubject(schema);
  expect(warnings).toEqual([]);
  for (const [json, value = json] of reads) {
    expect(plain(decode(json))).toEqual(value);
    expect(roundTrip(json)).toStrictEqual(json);
  }
  for (const [json, path] of refuses) expect(codec.decode(json).unwrapErr().path).toEqual(path);
});

test("as in serde, unknown fields are dropped unless they are denied", () => {
  expect(loadSubject(ref("Point")).roundTrip({ x: 1, y: 2, z: 3 })).toEqual({ x: 1, y: 2 });
  const { codec } = loadSubject(object({}, { ...ref("Point"), unevaluatedProperties: false }));
  expect(codec.decode({ x: 1, y: 2, z: 3 }).unwrapErr().path).toEqual(["z"]);
});

test("OpenAPI 3.0 makes a bound exclusive with a flag", () => {
  const { codec } = loadSubject({ type: "number", minimum: 0, exclusiveMinimum: true });
  expect([0, 1].map((json) => codec.decode(json).isOk())).toEqual([false, true]);
});

test("an enum inside another type is exported with its constructors", () => {
  const { api, codec } = loadSubject(
    object({ sort_by: { type: "array", items: { enum: ["asc", "desc"] } } }),
  );
  expect(codec.encode({ sort_by: [api.SubjectSortByItem.self.Desc()] })).toEqual({
    sort_by: ["desc"],
  });
});

test("a missing field takes its default, made anew each time", () => {
  const { api, decode, warnings } = loadSubject(
    object({
      "count?": { ...int, minimum: 1, default: 5 },
      "tags?": { type: "array", items: string, default: ["a"] },
      "labels?": { ...ref("Labels"), default: {} },
      "unit?": { type: "null", default: null },
      "none?": { type: ["string", "null"], default: null },
      "note?": { type: ["string", "null"], default: "hi" },
      "level?": { allOf: [ref("Level")], default: "high" },
      "pair?": {
        prefixItems: [ref("Name"), { type: "boolean" }],
        items: false,
        default: ["a", true],
      },
      "inner?": object({ "on?": { default: true }, "by?": string }, { default: {} }),
    }),
  );
  const defaults = {
    count: 5,
    tags: ["a"],
    labels: {},
    unit: null,
    none: null,
    note: "hi",
    level: api.Level.self.High(),
    pair: ["a", true],
    inner: { on: true },
  };
  expect(warnings).toEqual([]);
  expect(decode({})).toEqual(defaults);
  expect(decode({ note: null })).toEqual({ ...defaults, note: null });
  expect(decode({}).tags).not.toBe(decode({}).tags);
});

test("a required field must be there, though it has a default", () => {
  const { codec } = loadSubject(object({ a: { ...int, default: 1 } }));
  expect(codec.decode({}).unwrapErr().path).toEqual(["a"]);
});

test.each([
  ["of another type", { ...int, default: "5" }],
  ["that JSON.parse has rounded", { ...int, default: 2 ** 64 }],
  ["out of bounds", { type: "number", exclusiveMaximum: 0.5, default: 0.5 }],
  ["that is null", { ...int, default: null }],
  ["that is no variant", { ...ref("Level"), default: "mid" }],
  ["that lacks a field", { ...ref("Point"), default: { x: 1 } }],
  [
    "with a tag that is ruled out",
    { type: "object", not: object({ t: { const: "a" } }), default: { t: "a" } },
  ],
  ["that would hold itself", { ...ref("Subject"), default: {} }],
])("a default %s is not used", (_, field) => {
  const { decode, warnings } = loadSubject(object({ "a?": field }));
  expect(decode({})).toEqual({});
  expect(warnings).toEqual([
    expect.stringMatching(/^#\/\$defs\/Subject\/properties\/a\/default: .*not used/),
  ]);
});

const exportsOf = (document) => Object.keys(load(document).api).sort();

test("the definitions of each kind of document are found", () => {
  const schemas = { A: { $ref: "#/components/schemas/B" }, B: int };
  expect(exportsOf({ openapi: "3.1.0", info: {}, components: { schemas } })).toEqual(["A", "B"]);
  expect(exportsOf({ title: "my config", ...int, definitions: { A: int } })).toEqual([
    "A",
    "MyConfig",
  ]);
  for (const root of [int, { uniqueItems: true }, { format: "date" }])
    expect(exportsOf(root)).toEqual(["Root"]);
  expect(exportsOf({ format: "date", $defs: { A: int } })).toEqual(["A"]);
  expect(exportsOf({ definitions: { A: int, v2: { A: string, B: true } } })).toEqual([
    "A",
    "A2",
    "B",
  ]);
});

test("a recursive root is one type, as either version of schemars writes it", () => {
  const tree = ($ref) => object({ "next?": { $ref } });
  const old = tree("#/definitions/Tree");
  for (const document of [tree("#"), { ...old, definitions: { Tree: old } }]) {
    const { api } = load({ title: "Tree", ...document });
    expect(Object.keys(api)).toEqual(["Tree"]);
    expect(api.Tree.decode({ next: { next: 1 } }).unwrapErr().path).toEqual(["next", "next"]);
  }
});

test.each([
  "#/$defs/a~1b~0%20c",
  "#/$defs/100%",
  "#/$defs/Outer/properties/inner",
  "#/$defs/Choice/anyOf/0",
  "#anchor",
  "urn:api#/$defs/100%25",
])("the reference %s is followed", ($ref) => {
  const $defs = {
    "a/b~ c": int,
    "100%": int,
    Outer: object({ inner: { ...int, $anchor: "anchor" } }),
    Choice: { anyOf: [int, string] },
    Subject: { $ref },
  };
  const { Subject } = load({ $id: "urn:api", $defs }).api;
  expect([1, "a"].map((json) => Subject.decode(json).isOk())).toEqual([true, false]);
});
