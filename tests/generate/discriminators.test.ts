import { describe, expect, test } from "bun:test";
import { load, loadSubject } from "./load.js";
import { closed, int, object, plain, ref, string, tagged } from "./shapes.js";

const by = (propertyName, mapping) => ({ discriminator: { propertyName, mapping } });
const union = (names, more) => ({ oneOf: names.map(ref), ...more });
const payment = object({ kind: string, amount: int });
const payments = { Credit: payment, Debit: payment };
const pets = {
  Cat: object({ kind: string, lives: int }),
  Dog: object({ kind: string, bark: string }),
};
const pathOf = (codec, json) => codec.decode(json).unwrapErr().path;

describe.each([1, 2])("in edition %i", (edition) => {
  const subject = (schema, $defs, options) => loadSubject(schema, { $defs, edition, ...options });

  test.each([
    ["references", { credit: "#/$defs/Credit", debit: "#/$defs/Debit" }, "credit", "debit"],
    ["names", { credit: "Credit", debit: "Debit" }, "credit", "debit"],
    ["one member's name", { debit: "Debit" }, "Credit", "debit"],
    ["nothing", undefined, "Credit", "Debit"],
  ])("a mapping of %s tells members of one shape apart", (_, mapping, credit, debit) => {
    const { codec, decode, roundTrip, warnings } = subject(
      union(["Credit", "Debit"], by("kind", mapping)),
      payments,
    );
    expect(warnings).toEqual([]);
    for (const [kind, tag] of [
      [credit, "Credit"],
      [debit, "Debit"],
    ]) {
      expect(decode({ amount: 1, kind }).tag).toBe(tag);
      expect(roundTrip({ kind, amount: 1 })).toEqual({ kind, amount: 1 });
      expect(codec["~standard"].validate({ kind, amount: 1 }).value.tag).toBe(tag);
      expect(pathOf(codec, { kind, amount: "1" })).toEqual(["amount"]);
    }
    expect(
      decode(
        new Map([
          ["kind", debit],
          ["amount", 1],
        ]),
      ).tag,
    ).toBe("Debit");
    expect(pathOf(codec, { kind: "refund", amount: 1 })).toEqual(["kind"]);
    for (const json of [null, "debit", [], { amount: 1 }])
      expect(codec.decode(json).isErr()).toBe(true);
  });

  test("each of a member's tags is written back as it came", () => {
    const mapping = { credit: "Credit", refund: "Credit", debit: "Debit" };
    const { decode, roundTrip } = subject(
      union(["Credit", "Debit"], by("kind", mapping)),
      payments,
    );
    expect(Object.keys(mapping).map((kind) => roundTrip({ kind, amount: 1 }).kind)).toEqual(
      Object.keys(mapping),
    );
    expect(plain(decode({ kind: "refund", amount: 1 }))).toEqual(
      edition === 1
        ? { tag: "Credit", data: { kind: "refund", amount: 1 } }
        : { tag: "Refund", data: { amount: 1 } },
    );
  });

  test("a message is not taken for another member that it happens to fit", () => {
    const { codec } = subject(union(["Cat", "Dog"], by("kind", { cat: "Cat", dog: "Dog" })), pets);
    expect(pathOf(codec, { kind: "dog", lives: 9 })).toEqual(["bark"]);
    expect(pathOf(codec, { kind: "bird", lives: 9 })).toEqual(["kind"]);
  });

  test("a member that does not name the key keeps its tag", () => {
    const $defs = { Cat: object({ lives: int }), Dog: object({ bark: string }) };
    const { roundTrip, warnings } = subject(union(["Cat", "Dog"], by("kind")), $defs);
    const flaw =
      "is no field of these members, so only a decoded value is written with its tag: Cat, Dog";
    expect(warnings).toEqual(
      edition === 1 ? [`#/$defs/Subject/oneOf: the discriminator 'kind' ${flaw}`] : [],
    );
    expect(roundTrip({ kind: "Dog", bark: "w" })).toEqual({ kind: "Dog", bark: "w" });
  });

  test("such a member is warned of in edition 1, if another constant tags it", () => {
    const $defs = { Cat: object({ legs: { const: "four" } }), Dog: object({ bark: string }) };
    const { roundTrip, warnings } = subject(union(["Cat", "Dog"], by("kind")), $defs);
    expect(roundTrip({ kind: "Cat", legs: "four" }).kind).toBe(edition === 1 ? undefined : "Cat");
    expect(warnings).toEqual(
      edition === 1
        ? [expect.stringContaining("so they may lose keys of that name: Four, Dog")]
        : [],
    );
  });

  test("members that share an enum of tags each get their own", () => {
    const shared = object({ kind: { enum: ["credit", "debit", "other"] }, amount: int });
    const mapping = { credit: "Credit", debit: "Debit", gone: "Debit" };
    const { codec, decode } = subject(union(["Credit", "Debit"], by("kind", mapping)), {
      Credit: shared,
      Debit: shared,
    });
    expect(["credit", "debit"].map((kind) => decode({ kind, amount: 1 }).tag)).toEqual([
      "Credit",
      "Debit",
    ]);
    for (const kind of ["other", "gone"])
      expect(codec.decode({ kind, amount: 1 }).unwrapErr().reason).not.toContain("amount");
  });

  test("a tag that only one member lists needs no mapping", () => {
    const $defs = {
      Credit: object({ kind: { enum: ["credit", "refund"] }, amount: int }),
      Debit: payment,
    };
    const { roundTrip } = subject(
      union(["Debit", "Credit"], by("kind", { credit: "Credit" })),
      $defs,
    );
    expect(roundTrip({ kind: "refund", amount: 1 })).toEqual({ kind: "refund", amount: 1 });
  });

  test("a tag in a part that the members share is seen", () => {
    const extending = (fields) => ({ allOf: [ref("Page"), ref("Base"), object(fields)] });
    const $defs = {
      Base: object({ kind: string, id: int }),
      Credit: extending({ n: int }),
      Debit: extending({ n: int }),
    };
    const { decode, roundTrip, warnings } = subject(union(["Credit", "Debit"], by("kind")), $defs);
    const json = { kind: "Debit", id: 1, n: 2, limit: 3 };
    const data = edition === 1 ? { base: { kind: "Debit", id: 1 } } : { id: 1 };
    expect(plain(decode(json))).toEqual({
      tag: "Debit",
      data: { ...data, n: 2, page: { limit: 3 } },
    });
    expect([roundTrip(json), warnings]).toEqual([json, []]);
  });

  test.each([
    ["closed", { additionalProperties: false }, { other: 1 }, false],
    ["a map too", { additionalProperties: int }, { other: 1 }, true],
    ["one that rules out a value", { not: object({ note: { const: "a" } }) }, { note: "a" }, false],
  ])("the part that has the tag may be %s", (_, more, extra, isValid) => {
    const Base = object({ kind: string, "note?": string }, more);
    const $defs = {
      Base,
      Credit: object({ n: int }, ref("Base")),
      Debit: object({ n: int }, ref("Base")),
    };
    const { codec, decode } = subject(union(["Credit", "Debit"], by("kind")), $defs);
    const json = { kind: "Debit", n: 1 };
    const result = codec.decode({ ...json, ...extra }).map(codec.encode);
    expect([decode(json).tag, result.unwrapOr(false)]).toEqual([
      "Debit",
      isValid && { ...json, ...extra },
    ]);
  });

  test("a member without a tag takes a known tag's message that its member refuses", () => {
    const schema = {
      anyOf: [ref("Credit"), ref("Debit"), { type: ["object", "string"] }],
      ...by("kind"),
    };
    expect(subject(schema, payments).roundTrip({ kind: "Debit" })).toEqual({ kind: "Debit" });
  });

  test("a member that is a union itself is chosen by its tag", () => {
    const $defs = { ...payments, Either: union(["Cat", "Dog"]), ...pets };
    const { decode, roundTrip } = subject(
      union(["Credit", "Either"], by("kind", { pet: "Either" })),
      $defs,
    );
    const json = { kind: "pet", bark: "w" };
    expect([decode({ ...json, amount: 1 }).tag, roundTrip(json)]).toEqual(["Either", json]);
  });

  test("a discriminator counts in a union that is a member of another", () => {
    const { decode } = subject(
      { anyOf: [union(["Credit", "Debit"], by("kind")), string] },
      payments,
    );
    expect([{ kind: "Debit", amount: 1 }, "a"].map((json) => decode(json).tag)).toEqual([
      "Debit",
      "String",
    ]);
  });

  test("an enum that is chosen by a mapping can be flattened, and have a default", () => {
    const $defs = { ...payments, Payment: union(["Credit", "Debit"], by("kind")) };
    const debit = { kind: "Debit", amount: 1 };
    const fields = {
      "a?": { ...ref("Payment"), default: debit },
      "b?": { ...ref("Payment"), default: { ...debit, kind: "Gift" } },
    };
    const { decode, roundTrip, warnings } = subject(object(fields, ref("Payment")), $defs);
    expect(decode(debit).payment.tag).toBe("Debit");
    expect(roundTrip(debit)).toEqual({ ...debit, a: debit });
    expect(warnings).toEqual([
      expect.stringMatching(/properties\/b\/default: the default is not used/),
    ]);
  });

  test("a declared discriminator wins over an earlier constant", () => {
    const member = (version, kind) =>
      object({ version: { const: version }, kind: { const: kind }, n: int });
    const { codec, warnings } = subject({
      oneOf: [member("1", "a"), member("2", "b")],
      ...by("kind"),
    });
    expect(warnings).toEqual([]);
    expect(codec.self._.keys).toEqual(edition === 1 ? ["V1", "V2"] : ["A", "B"]);
  });

  test.each([{}, by("type")])(
    "a member with two tags is blamed for its payload, with %j",
    (more) => {
      const twice = object({ type: { enum: ["a", "b"] }, x: int, y: int });
      const { codec, roundTrip, warnings } = subject({
        oneOf: [tagged("c", { z: int }), twice],
        ...more,
      });
      expect([roundTrip({ type: "b", x: 1, y: 2 }), warnings]).toEqual([
        { type: "b", x: 1, y: 2 },
        [],
      ]);
      expect(pathOf(codec, { type: "b", x: "1", y: 2 })).toEqual(["x"]);
      expect(pathOf(codec, { type: "c" })).toEqual(["z"]);
      expect(codec.decode({ type: "d" }).unwrapErr().message).toMatch(/^type: .*"c".*"a".*"b"/);
      expect(codec.self._.keys).toEqual(edition === 1 ? ["C", "Object"] : ["C", "A", "B"]);
    },
  );

  test("a lone member is a variant only in edition 2", () => {
    const { decode } = subject(union(["Debit"], by("kind")), payments);
    expect(decode({ kind: "Debit", amount: 1 }).tag).toBe(edition === 1 ? undefined : "Debit");
  });

  test("a tag that a member lists twice is one tag", () => {
    const twice = object({ type: { anyOf: [{ const: "a" }, { enum: ["a", "b"] }] }, x: int });
    expect(subject({ oneOf: [tagged("c"), twice] }).roundTrip({ type: "a", x: 1 })).toEqual({
      type: "a",
      x: 1,
    });
  });

  test("a tagged member's bad payload does not pass for a member with an open tag", () => {
    const $defs = {
      Gift: object({ kind: { const: "gift" }, from: string, to: string }),
      ...payments,
    };
    const { codec, decode } = subject(union(["Gift", "Debit"], by("kind")), $defs);
    expect(decode({ kind: "gift", from: "a", to: "b" }).tag).toBe("Gift");
    expect(pathOf(codec, { kind: "gift", amount: 1 })).toEqual(["from"]);
  });

  test("a member without a tag takes the others, and is warned of", () => {
    const other = { ...object({ kind: string, note: string }), title: "other" };
    const { decode, warnings } = subject(
      { oneOf: [ref("Credit"), ref("Debit"), other], ...by("kind") },
      payments,
    );
    const tags = [
      { kind: "Debit", amount: 1 },
      { kind: "Gift", note: "" },
    ].map((json) => decode(json).tag);
    expect(tags).toEqual(["Debit", "Other"]);
    expect(warnings).toEqual(
      edition === 1
        ? ["#/$defs/Subject/oneOf: the discriminator 'kind' has no tag for these members: Other"]
        : [],
    );
  });

  test("a mapping that names no member is warned of", () => {
    const mapping = { "a/b": "Nowhere", point: "#/$defs/Point", debit: "Debit" };
    expect(subject(union(["Credit", "Debit"], by("kind", mapping)), payments).warnings).toEqual([
      "#/$defs/Subject/discriminator/mapping/a~1b: it is not used: Nowhere is no member",
      "#/$defs/Subject/discriminator/mapping/point: it is not used: #/$defs/Point is no member",
    ]);
  });

  test.each([
    ["no members", { ...payment, ...by("kind") }],
    ["no key", { oneOf: [int, string], discriminator: {} }],
  ])("a discriminator with %s is warned of", (_, schema) => {
    expect(subject(schema).warnings).toEqual([
      "#/$defs/Subject/discriminator: the discriminator is not used: it has nothing to tell apart",
    ]);
  });

  test("--open lets an unknown tag pass beside a member with two", () => {
    const members = [tagged("c"), object({ type: { enum: ["a", "b"] }, x: int })];
    const { codec, decode } = subject({ oneOf: members }, {}, { open: true });
    expect(codec.decode({ type: "a" }).isErr()).toBe(true);
    expect(decode({ type: "a", x: 1 }).tag).toBe(edition === 1 ? "Object" : "A");
  });

  test.each([
    ["integers", { 1: "A", 2: "B" }, { enum: [1] }, { enum: [2] }, 2],
    ["booleans", { True: "A", False: "B" }, { const: true }, { const: false }, false],
    ["one enum in another case", undefined, { enum: ["a", "b_"] }, { enum: ["a", "b_"] }, "b_"],
  ])("%s under the key tell members apart", (_, mapping, a, b, kind) => {
    const $defs = {
      A: object({ kind: a, n: int, m: int }),
      B: object({ kind: b, n: int, m: int }),
    };
    const { decode, warnings } = subject(union(["A", "B"], by("kind", mapping)), $defs);
    expect([decode({ kind, n: 1, m: 1 }).tag, warnings]).toEqual([expect.stringMatching(/^B/), []]);
  });

  test("a name that the field cannot hold is no tag", () => {
    const $defs = {
      A: object({ kind: { pattern: "^a" } }),
      B: object({ kind: { pattern: "^b" } }),
    };
    const { decode, warnings } = subject(union(["A", "B"], by("kind")), $defs);
    expect([decode({ kind: "bc" }).tag, warnings]).toEqual([
      "B",
      [expect.stringContaining("has no tag for these members: A, B")],
    ]);
  });

  test("members with the same tags are warned of, unless their fields differ", () => {
    const member = (key) => object({ kind: { enum: ["x", "y"] }, [key]: int });
    const warningsOf = (B) =>
      subject(union(["A", "B"], by("kind")), { A: member("n"), B }).warnings;
    expect(warningsOf(member("n"))).toEqual([
      "#/$defs/Subject/oneOf: the discriminator 'kind' has the same tag for these members: A, B",
    ]);
    expect(warningsOf(member("m"))).toEqual([]);
  });

  test("a member with the same discriminator has the tags of its own members", () => {
    const $defs = {
      ...payments,
      Gift: payment,
      Payment: union(["Credit", "Debit"], by("kind", { c: "Credit", d: "Debit" })),
    };
    const { decode } = subject(
      union(["Gift", "Payment"], by("kind", { nested: { oneOf: [] } })),
      $defs,
    );
    const value = decode({ kind: "d", amount: 1 });
    expect([value.tag, value.data.tag]).toEqual(["Payment", edition === 1 ? "Debit" : "D"]);
  });

  test("the tag may be a field beside the union", () => {
    const $defs = { Credit: object({ amount: int }), Debit: object({ amount: int }) };
    const schema = object(
      { kind: string, level: ref("Level") },
      union(["Credit", "Debit"], by("kind")),
    );
    const { codec, decode, roundTrip, warnings } = subject(schema, $defs);
    const json = { kind: "Debit", level: "low", amount: 1 };
    expect([
      (edition === 1 ? decode(json).variant : decode(json)).tag,
      roundTrip(json),
      warnings,
    ]).toEqual(["Debit", json, []]);
    expect(pathOf(codec, { ...json, kind: "Gift" })).toEqual(["kind"]);
  });

  test("the union may stand in an allOf beside the discriminator", () => {
    const { decode, warnings } = subject(
      { allOf: [union(["Credit", "Debit"])], ...by("kind", { debit: "Debit" }) },
      payments,
    );
    expect([decode({ kind: "debit", amount: 1 }).tag, warnings]).toEqual(["Debit", []]);
  });

  test("a union of children has their parent's discriminator", () => {
    const child = { allOf: [ref("Payment"), object({ note: string })] };
    const Payment = { ...payment, ...by("kind", { debit: "Debit", gift: "Gift" }) };
    const $defs = {
      Payment,
      Credit: child,
      Debit: child,
      Gift: child,
      Other: { allOf: [ref("Root"), child.allOf[1]] },
      Root: Payment,
    };
    const json = { kind: "debit", amount: 1, note: "" };
    const { decode, warnings } = subject(
      { oneOf: [ref("Credit"), ref("Debit"), { type: "null" }] },
      $defs,
    );
    expect([decode(json).tag, warnings.filter((line) => !line.includes("children's"))]).toEqual([
      "Debit",
      [],
    ]);
    expect(subject(union(["Other", "Debit"]), $defs).decode(json).tag).toBe("Other");
    expect(subject({ oneOf: [ref("Credit"), string] }, $defs).decode(json).tag).toBe("Credit");
  });

  test("a parent may list the children that extend it", () => {
    const child = (fields) => ({ allOf: [ref("Pet"), object(fields)] });
    const Pet = {
      ...object({ kind: string, "friend?": ref("Pet") }),
      ...union(["Cat", "Dog"], by("kind")),
    };
    const { api, warnings } = load(
      { $defs: { Pet, Cat: child({ lives: int }), Dog: child({ bark: string }) } },
      { edition },
    );
    const json = { kind: "Dog", bark: "w", friend: { kind: "Cat", lives: 9 } };
    expect(api.Pet.decode(json).unwrap().data.friend.tag).toBe("Cat");
    expect(api.Pet.encode(api.Pet.decode(json).unwrap())).toEqual(json);
    expect(api.Dog.encode(api.Dog.decode(json).unwrap())).toEqual(json);
    expect([pathOf(api.Pet, { kind: "Dog" }), warnings]).toEqual([["bark"], []]);
  });
});

describe("names without a mapping", () => {
  test("in edition 1, another spelling passes where the fields tell the members apart", () => {
    const { decode } = loadSubject(union(["Cat", "Dog"], by("kind")), { $defs: pets });
    expect(decode({ kind: "dog", bark: "w" }).tag).toBe("Dog");
    expect(decode({ kind: "Dog", bark: "w", lives: 9 }).tag).toBe("Dog");
  });

  test("in edition 1, a schema's name passes beside its mapping, and so does a tag of null", () => {
    const $defs = { ...pets, Dog: object({ kind: { ...string, nullable: true }, bark: string }) };
    const { decode } = loadSubject(union(["Cat", "Dog"], by("kind", { cat: "Cat", dog: "Dog" })), {
      $defs,
    });
    expect(["Dog", null].map((kind) => decode({ kind, bark: "w" }).tag)).toEqual(["Dog", "Dog"]);
    const swapped = loadSubject(
      union(["Credit", "Debit"], by("kind", { Debit: "Credit", d: "Debit" })),
      { $defs: payments },
    );
    expect(swapped.decode({ kind: "Debit", amount: 1 }).tag).toBe("Credit");
  });

  test("in edition 1, --open lets an unknown tag pass where the fields tell the members apart", () => {
    const isOk = (names, $defs, json) => {
      const mapping = Object.fromEntries(names.map((name) => [name.toLowerCase(), name]));
      return loadSubject(union(names, by("kind", mapping)), { $defs, open: true })
        .codec.decode({ kind: "new", ...json })
        .isOk();
    };
    expect([
      isOk(["Cat", "Dog"], pets, { bark: "w" }),
      isOk(["Credit", "Debit"], payments, { amount: 1 }),
    ]).toEqual([true, false]);
  });

  test("in edition 1, one member that goes by its name is enough for that", () => {
    const { decode } = loadSubject(union(["Cat", "Dog"], by("kind", { cat: "Cat" })), {
      $defs: pets,
    });
    expect(decode({ kind: "dog", bark: "w" }).tag).toBe("Dog");
  });

  test("Swagger 2 gives the key alone", () => {
    const { decode } = loadSubject(union(["Credit", "Debit"], { discriminator: "kind" }), {
      $defs: payments,
    });
    expect(decode({ kind: "Debit", amount: 1 }).tag).toBe("Debit");
  });
});

describe("members that only their tags tell apart", () => {
  const $defs = { Cat: object({ kind: string }), Dog: object({ kind: string, "bark?": string }) };
  const schema = union(["Cat", "Dog"], by("kind", { cat: "Cat", dog: "Dog" }));

  test("stay JSON in edition 1, whose warning names the cure", () => {
    const { text, warnings } = loadSubject(schema, { $defs });
    expect(text).toContain("export type Subject = unknown;");
    expect(warnings).toEqual([
      "#/$defs/Subject/oneOf: Cat would take messages of Dog and lose data, so these are kept as JSON: Cat, Dog. --edition 2 tells them apart by their tags",
    ]);
    expect(loadSubject(union(["Cat", "Dog"]), { $defs }).warnings[0]).toEndWith("JSON: Cat, Dog");
  });

  test("are chosen by their tags beside other variants", () => {
    const { decode } = loadSubject(union(["Debit", "Cat", "Dog"], by("kind")), {
      $defs: { ...$defs, ...payments },
    });
    expect(["Debit", "Dog"].map((kind) => decode({ kind, amount: 1 }).tag)).toEqual([
      "Debit",
      "Json",
    ]);
  });

  test("are a tagged enum in edition 2", () => {
    const { codec, warnings } = loadSubject(schema, { $defs, edition: 2 });
    const values = [codec.self.Cat(), codec.self.Dog({ bark: "w" })];
    expect([values.map(codec.encode), warnings]).toEqual([
      [{ kind: "cat" }, { kind: "dog", bark: "w" }],
      [],
    ]);
  });
});

describe("tags with defaults, as Pydantic writes them", () => {
  const member = (tag, fields) =>
    object({ "type?": { ...string, const: tag, default: tag }, ...fields });
  const distinct = [member("cat", { lives: int }), member("dog", { bark: string })];
  const alike = [member("cat", { "lives?": int }), member("dog", { "bark?": string })];

  test.each([{}, by("type")])("in edition 1 they stay in the payload, with %j", (more) => {
    const { decode, text, warnings } = loadSubject({ oneOf: distinct, ...more });
    expect(plain(decode({ bark: "w" }))).toEqual({
      tag: "Object2",
      data: { type: "dog", bark: "w" },
    });
    expect([text.includes("routed"), warnings]).toEqual([false, []]);
    expect(loadSubject({ oneOf: alike, ...more }).warnings).toEqual([
      expect.stringContaining("--edition 2"),
    ]);
  });

  test.each([{}, by("type")])("in edition 2 they make a tagged enum, with %j", (more) => {
    const { codec, decode, roundTrip, warnings } = loadSubject(
      { anyOf: [...distinct, ref("Point"), int], ...more },
      { edition: 2 },
    );
    expect(plain(decode({ type: "dog", bark: "w" }))).toEqual({ tag: "Dog", data: { bark: "w" } });
    expect(roundTrip({ bark: "w" })).toEqual({ type: "dog", bark: "w" });

    const point = { x: 1, y: 2, ...(more.discriminator && { type: "Point" }) };
    expect([point, 1].map((json) => decode(json).tag)).toEqual(["Point", "Integer"]);
    expect([pathOf(codec, { type: "dog" }), warnings]).toEqual([["bark"], []]);
  });

  test.each([
    ["have optional fields alone", alike],
    ["have no fields", [member("cat", { lives: int }), member("dog")]],
  ])("the tag is needed where members %s", (_, oneOf) => {
    const { codec, decode, warnings } = loadSubject({ oneOf }, { edition: 2 });
    expect([decode({ type: "dog" }).tag, codec.decode({ lives: 9 }).isErr()]).toEqual([
      "Dog",
      true,
    ]);
    expect(warnings).toEqual([
      "#/$defs/Subject/oneOf: a message without its tag is refused, since nothing else tells the members apart",
    ]);
    expect(loadSubject({ oneOf, ...by("type") }, { edition: 2 }).warnings).toEqual([]);
  });

  test("without a discriminator, a message that has no tag and fits two loses nothing", () => {
    const { roundTrip, warnings } = loadSubject(
      { anyOf: [...distinct, object({ "type?": int, n: int })] },
      { edition: 2 },
    );
    expect(roundTrip({ lives: 9, bark: "w", n: 1 })).toEqual({
      type: "cat",
      lives: 9,
      bark: "w",
      n: 1,
    });
    expect(warnings).toEqual([expect.stringContaining("fits both Cat and Object")]);
    expect(loadSubject({ anyOf: distinct }, { edition: 2 }).warnings).toEqual([]);
  });

  test("a required tag is preferred, and an optional one without a default is none", () => {
    const both = (tag) => member(`${tag}1`, { kind: { const: tag }, n: int, m: int });
    expect(
      loadSubject({ oneOf: [both("a"), both("b")] }, { edition: 2 }).codec.self._.keys,
    ).toEqual(["A", "B"]);
    const optional = [closed({ "type?": { const: "a" }, x: int, y: int }), string];
    expect(loadSubject({ oneOf: optional }, { edition: 2 }).codec.self._.keys).toEqual([
      "Object",
      "String",
    ]);
  });
});
