// Keywords that stand beside others, in both editions.
import { describe, expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { loadSubject } from "./load.js";
import { closed, helperNames, int, list, object, plain, ref, string, tagged } from "./shapes.js";

const email = object({ email: string });
const phone = object({ phone: string });

describe.each([1, 2])("in edition %i", (edition) => {
  const subject = (schema, $defs = {}, options = {}) =>
    loadSubject(schema, { $defs, edition, ...options });

  test.each([
    ["a constant below a bound", { enum: [1, 2, true], minimum: 2 }, [2, true], [1]],
    ["a numbered variant below a bound", { enum: [1, 2], minimum: 2 }, [2], [1]],
    ["a lone constant", object({ "a?": { const: "x", minLength: 2 } }), [{}], [{ a: "x" }]],
    [
      "a constant that is a member",
      { anyOf: [{ enum: ["a", "bb"], pattern: "a" }, int] },
      ["a", 1],
      ["bb"],
    ],
    [
      "a tag",
      { oneOf: [tagged("a"), object({ type: { const: "b", pattern: "a" } })] },
      [{ type: "a" }],
      [{ type: "b" }],
    ],
    [
      "a tag by reference",
      { oneOf: [tagged("a"), object({ type: { ...ref("KeywordKind"), ...int } })] },
      [{ type: "a" }],
      [{ type: "keyword" }],
    ],
    [
      "a tag that is ruled out",
      { oneOf: [tagged("a", {}, { not: tagged("b") }), tagged("b", {}, { not: tagged("b") })] },
      [{ type: "a" }],
      [{ type: "b" }],
    ],
    ["a type beside a reference", { ...ref("Anything"), type: "object" }, [{ a: 1 }], [1, []]],
    [
      "types beside a reference",
      { ...ref("Anything"), type: ["string", "integer", "null"] },
      ["a", 1, null],
      [0.5],
    ],
    ["an integer beside a number", { allOf: [ref("Real"), int] }, [1], [0.5]],
    ["a type beside a bound", { ...ref("Positive"), ...int }, [1], [0.5]],
    ["a type beside constants", { ...ref("Mixed"), ...int }, [1], ["a"]],
    [
      "a type beside a member",
      { oneOf: [{ ...ref("Geo"), ...string }, tagged("a")] },
      [{ type: "a" }],
      [{ type: "geo" }],
    ],
    [
      "a closed unit variant",
      { oneOf: [closed({ t: { const: "a" } }), object({ t: { const: "b" } })] },
      [{ t: "a" }],
      [{ t: "a", x: 1 }],
    ],
    [
      "a closed part",
      { allOf: [ref("Closed"), phone] },
      [{ email: "a", phone: "b" }],
      [{ email: "a", phone: "b", x: 1 }],
    ],
    [
      "a closed part of a part",
      { allOf: [ref("Outer"), ref("Page")] },
      [{ email: "a", id: 1, limit: 2 }],
      [{ email: "a", id: 1, x: 1 }],
    ],
    [
      "closed variants that are flattened",
      object({ id: int }, { oneOf: [closed({ a: int }), closed({ b: int })] }),
      [{ id: 1, a: 2 }],
      [{ id: 1, a: 2, x: 3 }],
    ],
    [
      "a part that is false",
      object({ "a?": { allOf: [false, ref("Point"), ref("Page")] } }),
      [{}],
      [{ a: { x: 1, y: 2 } }],
    ],
    ["x-nullable", { ...string, "x-nullable": true }, [null, "a"], [1]],
    [
      "a nullable enum that does not list null",
      { type: ["string", "null"], enum: ["a"] },
      [null, "a"],
      ["b"],
    ],
    [
      "keys that a referred map evaluates",
      { ...ref("Labels"), unevaluatedProperties: false },
      [{ a: "b" }],
      [{ a: 1 }],
    ],
    [
      "keys that a part evaluates",
      { allOf: [{ unevaluatedProperties: int }], unevaluatedProperties: false },
      [{ a: 1 }],
      [{ a: "b" }],
    ],
    [
      "keys that a member evaluates",
      { oneOf: [{ ...email, additionalProperties: int }, phone], unevaluatedProperties: false },
      [{ email: "a", b: 1 }],
      [{ phone: "a", b: 1 }],
    ],
    [
      "keys that its own rest evaluates",
      { additionalProperties: int, unevaluatedProperties: string },
      [{ a: 1 }],
      [{ a: "b" }],
    ],
    [
      "keys that only a neighbour evaluates",
      { allOf: [{ additionalProperties: int }, { unevaluatedProperties: false }] },
      [{}],
      [{ a: 1 }],
    ],
    [
      "a length in characters",
      { ...string, minLength: 2, maxLength: 2 },
      ["😀😀", "ab"],
      ["😀", "abc"],
    ],
    ["a least length", { ...string, minLength: 1 }, ["😀"], [""]],
  ])("honours %s", (_, schema, valid, invalid) => {
    const { codec, roundTrip, warnings } = subject(schema, {
      Real: { type: "number" },
      Positive: { minimum: 0 },
      Mixed: { enum: [1, "a"] },
      Closed: closed({ email: string }),
      Outer: object({ id: int }, ref("Closed")),
    });
    expect(warnings).toEqual([]);
    for (const json of valid) expect(roundTrip(json)).toEqual(json);
    for (const json of invalid) expect(codec.decode(json).isErr(), JSON.stringify(json)).toBe(true);
  });

  test.each([
    [["allOf/1/items"], { allOf: [{ prefixItems: [int], items: false }, list(string)] }],
    [
      ["allOf/1/prefixItems"],
      { allOf: [{ items: [int], maxItems: 1 }, { prefixItems: [string] }] },
    ],
    [
      ["allOf/1/minItems", "allOf/2/maxItems"],
      { allOf: [{ prefixItems: [int], items: false }, { minItems: 2 }, { maxItems: 0 }] },
    ],
    [["not"], { not: tagged("a") }],
    [["type"], { type: "object", allOf: [ref("Level")], nullable: true }],
    [["allOf/0"], { allOf: [{ const: "a" }, ref("Point")] }],
    [["allOf/0", "allOf/1"], { allOf: [string, int, ref("Point"), {}], required: [] }],
    [["anyOf"], object({ id: int }, { anyOf: [{ ...email, nullable: true }] })],
    [["$ref"], object({ id: int }, ref("Lax"))],
    [["if", "unevaluatedProperties"], { if: email, unevaluatedProperties: false }],
    [
      ["patternProperties", "additionalProperties"],
      { patternProperties: { a: int }, additionalProperties: string },
    ],
    [
      ["patternProperties", "unevaluatedProperties"],
      { patternProperties: { a: int }, unevaluatedProperties: false },
    ],
    [["patternProperties"], { patternProperties: { a: int }, additionalProperties: true }],
    [["unevaluatedProperties"], { anyOf: [email, phone], unevaluatedProperties: false }],
    [[], { anyOf: [email, string], unevaluatedProperties: false }],
    [[], { anyOf: [email, phone], unevaluatedProperties: true }],
    [[], object({ id: int }, { anyOf: [email, { nullable: true }] })],
  ])("warns at %j of what it does not check", (places, schema) => {
    const Lax = { type: "object", anyOf: [{ ...email, nullable: true }, phone] };
    const { warnings } = subject(schema, { Lax });
    expect(warnings.map((line) => line.split(": ")[0])).toEqual(
      places.map((place) => `#/$defs/Subject/${place}`),
    );
    for (const line of warnings) expect(line).toMatch(/: .*(not checked|count as evaluated)/);
  });

  test.each([
    [
      "a variant beside an open one",
      object({ id: int }, { anyOf: [closed({ a: int }), email] }),
      1,
    ],
    [
      "an adjacent variant beside an open one",
      object({ id: int }, { anyOf: [closed({ t: { const: "a" }, c: int }), email] }),
      1,
    ],
    ["a struct beside an internally tagged enum", { allOf: [ref("Closed"), ref("Shape")] }, 1],
    ["a struct beside one that flattens", { allOf: [ref("Closed"), ref("Outer")] }, 1],
    [
      "an internally tagged variant",
      object(
        { id: int },
        { oneOf: [closed({ t: { const: "a" }, x: int }), object({ t: { const: "b" }, y: int })] },
      ),
      0,
    ],
  ])("a closed part that is %s gets a warning, or needs none", (_, schema, count) => {
    const { warnings } = subject(schema, {
      Closed: closed({ email: string }),
      Outer: object({ id: int }, ref("Page")),
    });
    expect(warnings).toEqual(
      Array(count).fill("#/$defs/Subject: it is not checked that one of its parts is closed"),
    );
  });

  test.each([
    ["an untagged enum", object({ id: int }, { anyOf: [closed({ "b?": int })] })],
    ["a part of a part", { allOf: [ref("Outer"), ref("Page")] }],
  ])("a member with a closed part that is %s does not lose to a later member", (_, first) => {
    const $defs = { Outer: object({ id: int }, ref("Closed")), Closed: closed({ "b?": int }) };
    const json = { id: 1, b: 2, ...(first.allOf && { limit: 3 }) };
    const { codec, roundTrip } = subject({ oneOf: [first, object({})] }, $defs);
    expect([roundTrip(json), roundTrip({ ...json, other: 1 })]).toEqual([json, {}]);
    expect(codec.self._.keys).toHaveLength(2);
  });

  test("a refused constant stays a variant, and a type beside a reference leaves its type alone", () => {
    expect(subject({ enum: [1, 2], minimum: 2 }).codec.self._.keys).toEqual(["V1", "V2"]);
    expect(subject({ ...ref("Anything"), ...int }).text).toContain(
      "export type Subject = Anything;",
    );
    for (const [name, type] of [
      ["Level", "string"],
      ["Shape", "object"],
      ["Maybe", "number"],
    ]) {
      const { text } = subject({ ...ref(name), type }, { Maybe: { type: ["integer", "null"] } });
      expect(text).not.toContain("checked(");
    }
  });

  test("a length is named in its message", () => {
    const { codec } = subject({ ...string, minLength: 2, maxLength: 3 });
    expect(["a", "abcd"].map((json) => codec.decode(json).unwrapErr().reason)).toEqual([
      "Too small: expected string to have >=2 characters",
      "Too big: expected string to have <=3 characters",
    ]);
  });

  test.each([
    ["on the field", { ...string, writeOnly: true }],
    ["in what it refers to", ref("Secret")],
    ["in a member", { anyOf: [ref("Secret"), { type: "null" }] }],
  ])("a reply need not have a field with writeOnly %s", (_, password) => {
    const schema = object({ id: { ...int, readOnly: true }, password });
    const { codec, roundTrip, warnings } = subject(schema, {
      Secret: { ...string, writeOnly: true },
    });
    for (const json of [{ id: 1 }, { id: 1, password: "a" }])
      expect(roundTrip(json)).toStrictEqual(json);
    expect([codec.decode({ password: "a" }).unwrapErr().path, warnings]).toEqual([["id"], []]);
  });

  test("a writeOnly field stays a tag, and is no adjacent content", () => {
    const secret = { ...string, writeOnly: true };
    const external = subject({ oneOf: [object({ password: secret }), object({ token: secret })] });
    expect(external.codec.self._.keys).toEqual(["Password", "Token"]);
    const { decode } = subject({
      oneOf: [object({ type: { const: "a", writeOnly: true }, value: secret })],
    });
    expect(plain(decode({ type: "a" }))).toEqual({ tag: "A", data: {} });
  });

  test.each([
    ["referred to", [ref("Login"), ref("Token")]],
    [
      "written in place",
      [
        object({ user: string, password: { ...string, writeOnly: true } }),
        object({ user: string, token: string }),
      ],
    ],
  ])(
    "a writeOnly field stays needed where it alone tells members apart, that are %s",
    (_, oneOf) => {
      const $defs = {
        Login: object({ user: string, password: { ...string, writeOnly: true } }),
        Token: object({ user: string, token: string }),
      };
      const { codec, roundTrip, warnings } = subject({ oneOf }, $defs);
      for (const json of [
        { user: "a", token: "b" },
        { user: "a", password: "b" },
      ])
        expect(roundTrip(json)).toEqual(json);
      expect(codec.self._.keys).toHaveLength(2);
      expect(warnings).toEqual([
        expect.stringMatching(
          /oneOf: \w+ is refused without its writeOnly fields, which tell it from a later member$/,
        ),
      ]);
      const apart = subject({ oneOf: [oneOf[0], string] }, $defs);
      expect([apart.roundTrip({ user: "a" }), apart.warnings]).toEqual([{ user: "a" }, []]);
    },
  );

  test("x-nullable leaves an enum and a parent as they are in edition 1, and counts where they are used", () => {
    const $defs = {
      Size: { enum: ["s", "l"], "x-nullable": true },
      Either: { oneOf: [int, string], "x-nullable": true },
      Base: object({ id: int }, { "x-nullable": true }),
      Child: object(
        { size: ref("Size"), either: ref("Either"), "own?": { enum: [1, 2], "x-nullable": true } },
        ref("Base"),
      ),
    };
    const { api, roundTrip, warnings } = subject(ref("Child"), $defs);
    const json = { id: 1, size: null, either: null, own: null };
    expect(roundTrip(json)).toEqual(json);
    expect(api.Size.decode(null).isOk()).toBe(edition === 2);
    expect(["self" in api.Size, "base" in api.Child.decode(json).unwrap()]).toEqual([
      edition === 1,
      edition === 1,
    ]);
    const advice =
      "x-nullable: null is refused by this codec, and passes only where it is used: --edition 2 honours it here too";
    expect(warnings).toEqual(
      edition === 1 ? ["Base", "Size", "Either"].map((name) => `#/$defs/${name}/${advice}`) : [],
    );
  });

  test("only in edition 1 does a reply gain the default of a writeOnly field", () => {
    const { decode } = subject(object({ "a?": { ...int, writeOnly: true, default: 1 } }));
    expect(decode({})).toEqual(edition === 1 ? { a: 1 } : {});
  });

  describe("members that are open objects with one key", () => {
    const members = {
      oneOf: [{ const: "stop" }, object({ content: string }), object({ calls: list(int) })],
    };

    test("are found whatever the order of the keys", () => {
      const { roundTrip } = subject({ allOf: [members, object({ role: string })] });
      const entries = Object.entries({ role: "a", content: null, calls: [] });
      for (const json of [entries, entries.toReversed()].map(Object.fromEntries)) {
        expect(roundTrip(json)).toEqual({ role: "a", calls: [] });
      }
    });

    test("may have further keys, but not fit twice", () => {
      const { codec, decode } = subject(members);
      const content = { content: "a", more: 1 };
      expect(
        [content, new Map(Object.entries(content)), "stop"].map((json) => decode(json).tag),
      ).toEqual(["Content", "Content", "Stop"]);
      expect(codec.decode({ more: 1, calls: ["a"] }).unwrapErr().path).toEqual(["calls", 0]);
      for (const json of [
        { content: "a", calls: [] },
        { a: 1, b: 2 },
        { stop: null, b: 2 },
        null,
        ["a", "b"],
      ]) {
        expect(codec.decode(json).isErr()).toBe(true);
      }
    });

    test("leave a closed one closed", () => {
      const { codec } = subject({ oneOf: [closed({ a: int }), object({ b: int })] });
      expect(
        [
          { a: 1, x: 2 },
          { b: 1, x: 2 },
        ].map((json) => codec.decode(json).isOk()),
      ).toEqual([false, true]);
    });
  });

  describe("a message that fits two members of an anyOf", () => {
    const both = { email: "a", phone: "b" };

    test.each([
      ["written in place", { anyOf: [email, phone] }],
      ["referred to", { anyOf: [ref("Email"), ref("Phone")] }],
      ["in a union inside another", { oneOf: [{ anyOf: [email, phone] }, string] }],
      ["of a oneOf inside it", { anyOf: [{ oneOf: [ref("Email"), ref("Point")] }, phone] }],
      ["flattened", object({}, { anyOf: [email, phone] })],
      ["with parts of their own", { anyOf: [object({}, ref("Email")), object({}, ref("Phone"))] }],
    ])("loses nothing, if they are %s", (_, schema) => {
      const { roundTrip, warnings } = subject(schema, { Email: email, Phone: phone });
      expect(warnings).toEqual([]);
      for (const json of [both, { email: "a" }, { phone: "b" }])
        expect(roundTrip({ ...json, other: 1 })).toStrictEqual(json);
    });

    test.each([
      [32, 0],
      [33, 1],
    ])("of %i members gets %i warnings, so that the text stays short", (length, count) => {
      const { text, warnings } = subject({
        anyOf: Array.from({ length }, (_, at) => object({ [`key${at}`]: int })),
      });
      expect([warnings.length, text.includes("unchecked")]).toEqual([count, count === 0]);
    });

    test("does not get past a closed first member", () => {
      const first = closed({ "t?": { const: "a", default: "a" }, "a?": { const: "a" } });
      const { codec } = subject({ anyOf: [first, object({ "t?": { const: "b" }, b: int })] });
      expect(codec.decode({ t: "a", b: 1 }).isErr()).toBe(true);
    });

    test("has the first member's type", () => {
      const { text } = subject({ anyOf: [ref("Email"), phone] }, { Email: email });
      expect(text).toContain(
        "export type SubjectVariants = { Email: Email; Object: { phone: string } };",
      );
    });

    test.each([
      ["a oneOf", { oneOf: [ref("Email"), phone] }],
      ["a closed second member", { anyOf: [email, closed({ phone: string })] }],
    ])("is not possible in %s, so the key is unknown", (_, schema) => {
      expect(subject(schema, { Email: email }).roundTrip(both)).toEqual({ email: "a" });
    });

    test.each([
      ["further in", list(email), list(phone)],
      ["under the name of a flattened part", object({}, ref("Page")), object({ page: int })],
    ])("is warned of, if they differ %s", (_, first, second) => {
      const anyOf = [
        { ...first, required: ["id"], title: "first" },
        { ...second, title: "second" },
      ];
      expect(subject({ anyOf }).warnings).toEqual([
        "#/$defs/Subject/anyOf: a message that fits both First and Second is read as the first, and may lose keys of the second",
      ]);
    });
  });
});

test("a definition keeps a name that a helper would have", () => {
  const names = [...helperNames, "map", "MapKey", "Date", "Map"];
  const schema = object({
    a: { oneOf: [closed({ t: { const: "a" } }), object({ t: { enum: ["b", "c"] }, n: int })] },
    b: { ...string, maxLength: 1 },
    c: { ...ref("Anything"), ...int },
    d: { ...string, format: "date-time" },
    e: { oneOf: [object({ x: int })] },
    f: { propertyNames: ref("Level"), additionalProperties: int },
  });
  const json = {
    a: { t: "b", n: 1 },
    b: "a",
    c: 1,
    d: "2024-01-02T03:04:05.000Z",
    e: { x: 1 },
    f: { low: 1 },
  };
  for (const edition of [1, 2]) {
    const $defs = Object.fromEntries(names.map((name) => [name, int]));
    const { api, roundTrip } = loadSubject(schema, {
      $defs,
      edition,
      dates: true,
      only: undefined,
    });
    expect(names.map((name) => api[name].decode(1).unwrap())).toEqual(names.map(() => 1));
    expect(roundTrip(json)).toEqual(json);
  }
});

describe("an operation's inline schemas", () => {
  const body = (schema) => ({
    content: { "application/json": { schema, example: { schema: {} }, examples: { schema: {} } } },
  });
  const named = { $ref: "#/components/schemas/A" };
  const warningsOf = (more, components) =>
    generate({
      openapi: "3.1.0",
      ...more,
      components: { schemas: { A: object({ schema: int }) }, ...components },
    }).warnings;

  test("are warned of once", () => {
    const post = {
      requestBody: body(named),
      responses: { 200: body(list(named)), 404: body(int) },
    };
    expect(warningsOf({ paths: { "/a": { post } }, webhooks: { a: { post } } })).toEqual([
      "#/paths/~1a/post/responses/200/content/application~1json/schema: an operation's inline schema is skipped, like 3 more: only schemas with a name get a codec",
    ]);
    expect(warningsOf({}, { parameters: { id: { schema: int } } })).toEqual([
      "#/components/parameters/id/schema: an operation's inline schema is skipped: only schemas with a name get a codec",
    ]);
    expect(
      generate({ swagger: "2.0", paths: { a: { schema: int } }, definitions: { A: int } }).warnings,
    ).toHaveLength(1);
  });

  test("are not, if there are none, or --only has chosen", () => {
    expect(
      warningsOf({
        paths: {
          "/a": { post: { requestBody: body(named), summary: null, "x-a": { schema: int } } },
        },
      }),
    ).toEqual([]);
    expect(generate({ ...int, paths: { schema: int } }).warnings).toEqual([]);
    const document = {
      openapi: "3.1.0",
      paths: { schema: int },
      components: { schemas: { A: int } },
    };
    expect(generate(document, { only: ["A"] }).warnings).toEqual([]);
  });
});
