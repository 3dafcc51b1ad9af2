// The ways in which schemars, utoipa and dropshot write Rust's types, each with sample messages.

export const string = { type: "string" };
export const int = { type: "integer" };
export const list = (items) => ({ type: "array", items });
export const tuple = (...prefixItems) => ({ prefixItems, items: false });
export const ref = (name) => ({ $ref: `#/$defs/${name}` });

/** An object. A key that ends in `?` is not required. */
export const object = (fields, more = {}) => ({
  type: "object",
  properties: Object.fromEntries(
    Object.entries(fields).map(([key, each]) => [key.replace(/\?$/, ""), each]),
  ),
  required: Object.keys(fields).filter((key) => !key.endsWith("?")),
  ...more,
});
export const closed = (fields) => object(fields, { additionalProperties: false });
export const tagged = (tag, fields = {}, more = {}) =>
  object({ type: { type: "string", enum: [tag] }, ...fields }, more);

/** What the shapes refer to. */
export const shared = {
  Point: object({ x: int, y: int }),
  Page: object({ "limit?": int }),
  Level: { type: "string", enum: ["low", "high"] },
  Name: { type: "string", pattern: "^[a-z]+$" },
  Anything: true,
  Labels: { type: "object", additionalProperties: string },
  KeywordKind: { type: "string", enum: ["keyword"] },
  Keyword: object({ type: ref("KeywordKind"), "order?": { enum: ["asc", "desc"] } }),
  Geo: object({ type: { const: "geo" }, "at?": ref("Point") }),
  Shape: { oneOf: [tagged("dot"), tagged("box", { w: int, h: int })] },
};

/** The helpers that a generated module declares for itself. */
export const helperNames = [
  "bare",
  "characters",
  "checked",
  "reading",
  "routed",
  "timestamp",
  "widened",
];

/** A value with `{ tag, data }` for each enum. */
export const plain = (value) => JSON.parse(JSON.stringify(value));

const v = (tag, data) => ({ tag, data });

/**
 * `reads` pairs a message with what it decodes to, with `{ tag, data }` for each enum.
 * Each encodes to the same message again. `refuses` pairs a message with the path of its fault.
 */
export const shapes = {
  "an externally tagged enum, from schemars": {
    schema: {
      oneOf: [
        { type: "string", enum: ["Quit", "IO_ERROR"] },
        { type: "string", const: "ping" },
        closed({ Write: string }),
        closed({ Pair: { type: "array", items: [int, string], minItems: 2, maxItems: 2 } }),
        closed({ Done: { type: "null" } }),
      ],
    },
    reads: [
      ["Quit", v("Quit")],
      ["IO_ERROR", v("IoError")],
      ["ping", v("Ping")],
      [{ Write: "a" }, v("Write", "a")],
      [{ Pair: [1, "a"] }, v("Pair", [1, "a"])],
      [{ Done: null }, v("Done", null)],
    ],
    refuses: [
      ["quit", []],
      [{ Pair: [1, 2] }, ["Pair", 1]],
    ],
  },
  "an externally tagged enum, from utoipa": {
    schema: { oneOf: [{ type: "string", enum: ["quit"] }, object({ move: ref("Point") })] },
    reads: [
      ["quit", v("Quit")],
      [{ move: { x: 1, y: 2 } }, v("Move", { x: 1, y: 2 })],
    ],
    refuses: [[{ move: { x: 1 } }, ["move", "y"]]],
  },
  "an externally tagged enum with a catch-all": {
    schema: {
      anyOf: [{ const: "busy" }, closed({ failed: ref("Page") }), { type: ["string", "object"] }],
    },
    reads: [
      [{ failed: {} }, v("Failed", {})],
      ["later", v("String", "later")],
      [{ later: 1 }, v("Object", { later: 1 })],
    ],
  },
  "an internally tagged enum, with each way to write a newtype": {
    schema: {
      oneOf: [
        tagged("stop"),
        tagged("set", { level: ref("Level"), "note?": { type: ["string", "null"] } }),
        tagged("schemars", {}, ref("Point")),
        { allOf: [ref("Point"), tagged("utoipa")] },
        { allOf: [ref("Labels"), tagged("map")] },
        { allOf: [ref("Anything"), tagged("value")] },
        { allOf: [{ type: "object" }, tagged("free")] },
      ],
    },
    reads: [
      [{ type: "stop" }, v("Stop")],
      [{ type: "set", level: "low" }, v("Set", { level: v("Low") })],
      [{ type: "set", level: "low", note: null }, v("Set", { level: v("Low"), note: null })],
      [{ type: "schemars", x: 1, y: 2 }, v("Schemars", { x: 1, y: 2 })],
      [{ type: "utoipa", x: 1, y: 2 }, v("Utoipa", { x: 1, y: 2 })],
      [{ type: "map", a: "b" }, v("Map", { a: "b" })],
      [{ type: "value", a: [1] }, v("Value", { a: [1] })],
      [{ type: "free", a: [1] }, v("Free", { a: [1] })],
    ],
    refuses: [
      [{ type: "go" }, ["type"]],
      [{ type: "set" }, ["level"]],
      [{ type: "utoipa", x: "1", y: 2 }, ["x"]],
    ],
  },
  "an adjacently tagged enum": {
    schema: {
      oneOf: [
        tagged("none"),
        tagged("ip", { value: string }),
        tagged("maybe", { value: { type: ["integer", "null"] } }),
      ],
    },
    reads: [
      [{ type: "none" }, v("None")],
      [{ type: "ip", value: "::1" }, v("Ip", "::1")],
      [{ type: "maybe", value: null }, v("Maybe", null)],
    ],
    refuses: [[{ type: "maybe" }, ["value"]]],
  },
  "an adjacently tagged enum that denies unknown fields": {
    schema: { oneOf: [closed({ t: { const: "A" }, c: int }), closed({ t: { const: "B" } })] },
    reads: [[{ t: "A", c: 1 }, v("A", 1)]],
    refuses: [[{ t: "B", d: 1 }, ["d"]]],
  },
  "an enum with one variant": {
    schema: { oneOf: [tagged("only", { a: int, b: int })] },
    reads: [[{ type: "only", a: 1, b: 2 }, v("Only", { a: 1, b: 2 })]],
  },
  "structs that carry their own tags": {
    schema: { anyOf: [ref("Keyword"), ref("Geo")], discriminator: { propertyName: "type" } },
    reads: [
      [{ type: "keyword", order: "asc" }, v("Keyword", { order: v("Asc") })],
      [{ type: "geo" }, v("Geo", {})],
    ],
    refuses: [[{ type: "text" }, ["type"]]],
  },
  "members that share a tag": {
    schema: { oneOf: [tagged("a", { x: int }), tagged("a", { y: int }), tagged("b")] },
    reads: [
      [{ type: "a", y: 1 }, v("Object2", { type: "a", y: 1 })],
      [{ type: "b" }, v("B")],
    ],
  },
  "a catch-all that rules out the known tags": {
    schema: {
      anyOf: [
        tagged("text", { text: string }),
        object(
          { type: string },
          { title: "other", additionalProperties: true, not: { anyOf: [tagged("text")] } },
        ),
      ],
    },
    reads: [[{ type: "video", fps: 24 }, v("Other", { type: "video", rest: { fps: 24 } })]],
    refuses: [[{ type: "text", text: 1 }, ["text"]]],
  },
  "an untagged enum": {
    schema: {
      anyOf: [
        { type: "null" },
        { title: "count", ...int },
        ref("Point"),
        { type: "array", items: string },
        { const: true },
      ],
    },
    reads: [
      [null, v("Null")],
      [1, v("Count", 1)],
      [{ x: 1, y: 2 }, v("Point", { x: 1, y: 2 })],
      [["a"], v("Array", ["a"])],
      [true, v("True", true)],
    ],
    refuses: [["a", []]],
  },
  "untagged variants with required fields that may be null": {
    schema: { anyOf: [object({ done: { type: "null" } }), object({ sample: int })] },
    reads: [[{ sample: 1 }, v("Object2", { sample: 1 })]],
    refuses: [[{}, []]],
  },
  "strings that a format tells apart, from dropshot": {
    schema: {
      oneOf: [
        { title: "id", allOf: [{ type: "string", format: "uuid" }] },
        { title: "name", allOf: [ref("Name")] },
      ],
    },
    reads: [
      ["ada", v("Name", "ada")],
      ["0b1e0c1a-0000-4000-8000-00000000002a", v("Id", "0b1e0c1a-0000-4000-8000-00000000002a")],
    ],
  },
  "numbered variants, from serde_repr": {
    schema: {
      anyOf: [
        { title: "Parse error", const: -32700 },
        { type: "integer", enum: [1, -1] },
      ],
    },
    reads: [
      [-32700, v("ParseError")],
      [1, v("V1")],
      [-1, v("Minus1")],
    ],
    refuses: [[2, []]],
  },
  "each way to write an Option": {
    schema: object({
      "a?": { type: ["integer", "null"] },
      "b?": { anyOf: [ref("Level"), { type: "null" }] },
      "c?": { oneOf: [{ type: "null" }, ref("Level")] },
      "d?": { allOf: [ref("Level")], nullable: true },
      "e?": { anyOf: [ref("Level"), { nullable: true }] },
      "f?": { type: ["string", "null"], enum: ["on", "off", null] },
      "i?": { anyOf: [{ type: ["integer", "null"] }, false] },
      "g?": { nullable: true },
      h: { type: "string", nullable: true },
    }),
    reads: [
      [{ h: null }, { h: null }],
      [{ a: null, b: null, c: null, d: null, e: null, f: null, g: null, h: null, i: null }],
      [
        { a: 1, b: "low", c: "low", d: "low", e: "low", f: "on", g: [1], h: "" },
        { a: 1, b: v("Low"), c: v("Low"), d: v("Low"), e: v("Low"), f: v("On"), g: [1], h: "" },
      ],
    ],
    refuses: [
      [{}, ["h"]],
      [{ b: 1, h: null }, ["b"]],
    ],
  },
  "flattened structs and enums": {
    schema: object(
      { id: int },
      { allOf: [ref("Shape"), ref("Page"), { oneOf: [object({ a: int }), object({ b: int })] }] },
    ),
    reads: [
      [
        { id: 1, type: "box", w: 2, h: 3, limit: 4, b: 5 },
        { id: 1, shape: v("Box", { w: 2, h: 3 }), page: { limit: 4 }, variant: v("B", 5) },
      ],
    ],
    refuses: [[{ id: 1, type: "box", w: 2, a: 1 }, ["h"]]],
  },
  "a flattened Option of an enum": {
    schema: object(
      { id: int },
      { anyOf: [{ oneOf: [object({ a: int }), object({ b: int })] }, {}] },
    ),
    reads: [
      [{ id: 1 }, { id: 1, variant: null }],
      [
        { id: 1, a: 2 },
        { id: 1, variant: v("A", 2) },
      ],
    ],
  },
  "a flattened map": {
    schema: object({ rest: string }, { additionalProperties: int }),
    reads: [
      [
        { rest: "a", more: 1 },
        { rest: "a", rest2: { more: 1 } },
      ],
    ],
    refuses: [[{ rest: "a", more: "b" }, ["more"]]],
  },
  "an enum and a map, both flattened": {
    schema: object({ id: int }, { ...shared.Shape, unevaluatedProperties: string }),
    reads: [[{ id: 1, type: "dot", by: "ada" }, v("Dot", { id: 1, rest: { by: "ada" } })]],
  },
  "parts that share a key": {
    schema: { allOf: [ref("Point"), object({ x: { minimum: 0 }, "z?": int })] },
    reads: [[{ x: 1, y: 2, z: 3 }]],
    refuses: [[{ x: -1, y: 2 }, ["x"]]],
  },
  "a key that is only required": {
    schema: { required: ["a"] },
    reads: [[{ a: [1] }]],
    refuses: [[{}, ["a"]]],
  },
  "tuples and arrays": {
    schema: object({
      "schemars?": { type: "array", prefixItems: [int, string], minItems: 2, maxItems: 2 },
      "utoipa?": { type: "array", prefixItems: [int], items: false },
      "bytes?": { type: "array", items: int, minItems: 2, maxItems: 2 },
      "some?": { type: "array", items: { type: ["string", "null"] }, minItems: 1 },
      "any?": { type: "array" },
    }),
    reads: [[{ schemars: [1, "a"], utoipa: [1], bytes: [1, 2], some: [null], any: [{}] }]],
    refuses: [
      [{ schemars: [1] }, ["schemars"]],
      [{ bytes: [1, 2, 3] }, ["bytes"]],
      [{ bytes: [1, "2"] }, ["bytes", 1]],
      [{ some: [] }, ["some"]],
    ],
  },
  "bounds and patterns": {
    schema: object({
      "byte?": { type: "integer", format: "uint8", minimum: 0, maximum: 255 },
      "wide?": { type: "integer", format: "uint64", maximum: 2 ** 64 },
      "share?": { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 },
      "name?": { ...ref("Name"), minLength: 2, maxLength: 3 },
      "path?": { type: "string", pattern: "^\\w+\\-\\:$" },
      "no?": false,
    }),
    reads: [[{ byte: 255, wide: 2 ** 53 - 1, share: 0.5, name: "ada", path: "a-:" }]],
    refuses: [
      [{ byte: 256 }, ["byte"]],
      [{ byte: 0.5 }, ["byte"]],
      [{ wide: 2 ** 53 }, ["wide"]],
      [{ share: 0 }, ["share"]],
      [{ name: "a" }, ["name"]],
      [{ name: "ADA" }, ["name"]],
      [{ path: "a:" }, ["path"]],
      [{ no: 1 }, ["no"]],
    ],
  },
  "a recursive type": {
    schema: {
      anyOf: [
        int,
        { type: "array", items: ref("Subject") },
        { type: "object", additionalProperties: ref("Subject") },
      ],
    },
    reads: [[[{ a: 1 }], v("Array", [v("Object", { a: v("Integer", 1) })])]],
  },
};

export const documentOf = (schema, more = {}) => ({
  $defs: { ...shared, ...more, Subject: schema },
});
