import { expect, test } from "bun:test";
import { type } from "arktype";
import { createSchemaEnum } from "iron-enum/schema";
import * as v from "valibot";
import { z } from "zod";
import { messageOf, throwing, thrownBy } from "../support/thrown.js";

const convert = (payloads, side = "input", target = "draft-2020-12", libraryOptions = {}) =>
  createSchemaEnum(payloads)["~standard"].jsonSchema[side]({ target, libraryOptions });
const payloadsOf = ({ oneOf }) => oneOf.map(({ properties }) => properties.data);

test("it is offered only if each payload offers it", () => {
  expect(createSchemaEnum({ A: z.string(), B: v.string() })["~standard"]).not.toHaveProperty(
    "jsonSchema",
  );
});

test("each side is a union of the variants, with that side of each payload", () => {
  const payloads = { Queued: null, Sized: z.string().transform(Number).pipe(z.number()) };
  const variant = (tag, data, required) => ({
    type: "object",
    properties: { tag: { type: "string", const: tag }, data },
    required,
  });
  expect(convert(payloads)).toStrictEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    oneOf: [
      variant("Queued", { type: "null" }, ["tag"]),
      variant("Sized", { type: "string" }, ["tag", "data"]),
    ],
  });
  expect(convert(payloads, "output", "draft-07")).toStrictEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    oneOf: [
      { ...variant("Queued", { not: {} }, ["tag"]), additionalProperties: false },
      { ...variant("Sized", { type: "number" }, ["tag", "data"]), additionalProperties: false },
    ],
  });
});

test("OpenAPI 3.0 has neither const nor the type null, and other targets are refused", () => {
  const data = { type: "string", nullable: true, enum: [null] };
  expect(convert({ Queued: null }, "input", "openapi-3.0")).toStrictEqual({
    oneOf: [
      {
        type: "object",
        properties: { tag: { type: "string", enum: ["Queued"] }, data },
        required: ["tag"],
      },
    ],
  });
  expect(convert({}, "input", "openapi-3.0")).toStrictEqual({ not: {} });
  expect(messageOf(() => convert({}, "input", "draft-03"))).toBe(
    'Expected the target "draft-2020-12", "draft-07" or "openapi-3.0", got "draft-03"',
  );
  expect(createSchemaEnum({})["~standard"].jsonSchema.input).toThrow("Expected the target");
});

test("data is required unless it can be undefined on that side", () => {
  const payloads = {
    Needed: type("string"),
    Optional: z.string().optional(),
    Defaulted: z.string().default("x"),
    Async: z.any().refine(async (value) => value !== undefined),
    Throws: type("unknown").narrow(throwing(new Error("no length"))),
  };
  const needed = (side) =>
    convert(payloads, side, "draft-07", { fallback: ({ base }) => base }).oneOf.map(
      ({ required }) => required.includes("data"),
    );
  expect(needed("input")).toEqual([true, false, false, true, true]);
  expect(needed("output")).toEqual([true, false, true, true, true]);
});

test("a payload without a JSON Schema is named, and libraryOptions reach its converter", () => {
  const error = thrownBy(() => convert({ Due: z.date() }));
  expect(error.message).toBe(`Variant 'Due' has no JSON Schema: ${error.cause}`);
  expect(
    payloadsOf(convert({ Due: z.date() }, "input", "draft-07", { unrepresentable: "any" })),
  ).toEqual([{}]);
});

const listOf = (item) => {
  const list = z.object({ item, next: z.lazy(() => list).optional() });
  return list;
};

test.each([
  ["draft-2020-12", "$defs"],
  ["draft-07", "definitions"],
])("in %s, references lead where they did, also through nested enums", (target, keyword) => {
  const inside = (item) => z.array(listOf(item));
  const Inner = createSchemaEnum({ Flags: inside(z.boolean()), Nulls: listOf(z.null()) });
  const document = convert(
    { Texts: listOf(z.string()), Numbers: inside(z.number()), Words: inside(z.string()), Inner },
    "input",
    target,
  );
  const follow = ({ $ref }) =>
    $ref
      .split("/")
      .slice(1)
      .reduce((part, key) => part[key], document);
  const [texts, numbers, words, inner] = payloadsOf(document);
  const [flags, nulls] = payloadsOf(inner);
  const lists = [texts, ...[numbers, words, flags].map(({ items }) => follow(items)), nulls];

  expect(lists.map(({ properties }) => properties.item.type)).toEqual([
    "string",
    "number",
    "string",
    "boolean",
    "null",
  ]);
  for (const list of lists) {
    const { next } = list.properties;
    expect(follow(next.allOf?.[0] ?? next)).toBe(list);
    expect(list).not.toHaveProperty("$schema");
  }
  expect(Object.keys(document[keyword])).toEqual(["__schema0", "__schema0_2", "__schema0_3"]);
  expect(numbers).not.toHaveProperty(keyword);
});

test("only references into the payload's own document are moved", () => {
  const embedded = (document) => {
    const jsonSchema = { input: () => document };
    return payloadsOf(convert({ A: { "~standard": { ...v.any()["~standard"], jsonSchema } } }))[0];
  };
  const [root, moved] = [{ $ref: "#" }, { $ref: "#/oneOf/0/properties/data" }];
  const kept = {
    const: root,
    default: root,
    enum: [root],
    example: root,
    examples: [root],
    anyOf: [{ $ref: "#anchor" }, { $ref: "other.json#/a" }, { $id: "own", items: root }, true],
    "x-note": null,
  };
  expect(embedded(kept)).toStrictEqual(kept);

  const own = { $id: "own", items: { $ref: "#/$defs/a" }, $defs: { a: root } };
  expect(embedded(own)).toStrictEqual(own);

  const linked = (to) => ({
    properties: { default: to, $ref: to },
    patternProperties: { enum: to },
    dependentSchemas: { const: to },
    allOf: [to, { $ref: `${to.$ref}/allOf/0` }],
    additionalProperties: to,
    // Only a keyword's whole name counts.
    "x-default": to,
    "x-properties": to,
    constants: to,
    propertiesOf: to,
  });
  expect(embedded(linked(root))).toStrictEqual(linked(moved));
});
