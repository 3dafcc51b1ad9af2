// Random codecs and their values, as the texts of expressions over the package and `validators`.
// Names and keys come from a few, so that they often meet.
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import { randomWith } from "../support/random.js";

export const validators = { v, z, z3 };

const FIELDS = ["a", "b", "dueAt", "line2", "userID"];
const TAGS = ["A", "FarLeft", "IOError"];
const KEYS = ["k", "a", "t", "due_at", "line_2", "user_id", "userId", "FarLeft"];
const RULES = [
  ...["lowercase", "UPPERCASE", "PascalCase", "camelCase", "snake_case", "snake_case"],
  ...["SCREAMING_SNAKE_CASE", "kebab-case", "SCREAMING-KEBAB-CASE"],
];

/** The key that Rust may have for a field, which a codec suspects of being its misspelling. */
const RIVALS = { line2: "line_2", userID: "user_id" };

/** Each leaf, with values of its type. */
const LEAVES = {
  "z.string()": ['"x"', '""', '"A"'],
  "z.int()": ["0", "7"],
  "z.boolean()": ["true"],
  "z.null()": ["null"],
  "z.unknown()": ["null", "1", "{ k: 1 }"],
  "z.number().nullable()": ["null", "1.5"],
  "z.number().optional()": ["undefined", "1"],
  "z.number().nullish()": ["undefined", "null", "1"],
  'z.string().default("d")': ['"x"', '"d"'],
  "z.number().nullable().default(5)": ["null", "1"],
  "z.number().catch(5)": ["1"],
  "z.coerce.number()": ["0", "1"],
  "z.object({ k: z.int(), line_2: z.string().optional() })": ["{ k: 1 }", '{ k: 1, line_2: "x" }'],
  "z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number })": ["new Date(9)"],
  "z3.number().nullable()": ["null", "1"],
  'z3.string().default("d")': ['"x"'],
  "v.nullable(v.number())": ["null", "1"],
  'v.optional(v.string(), "d")': ['"x"'],
  "v.nullish(v.number(), 5)": ["1"],
  "{ encode: (n) => [n], decode: (json) => (Array.isArray(json) ? Ok(json[0]) : Err(0)) }": ["1"],
};

/** In the order in which an object holds them. */
const MAP_KEYS = {
  "z.string()": ['"7"', '"k"', '"line_2"'],
  "z.int()": ["0", "-7"],
  "z.number()": ["1.5", "1e20", "1e21"],
  "z.bigint()": ["2n ** 64n"],
  "z.boolean()": ["true", "false"],
  'createSerdeEnum({ A: "unit", FarLeft: "unit" }, { renameAll: "snake_case" })': [
    '"A"',
    '"FarLeft"',
  ],
};

const objectOf = (entries) => `{ ${entries.map(([key, text]) => `${key}: ${text}`).join(", ")} }`;

/**
 * Gives `count` codecs, each with its `text` and a maker of the text of a `value`. They use only
 * what `exports` has, and the options that came with those.
 */
export function randomCodecs(count, exports, seed) {
  const { below, oneIn, pick, some, times } = randomWith(seed);
  const has = (name) => name in exports;
  const maybe = (odds, options) => (oneIn(odds) ? options : {});
  const tableOver = (names, make) =>
    Object.fromEntries(some(names, 1, 2).map((name, at) => [name, make(at)]));

  const leaf = () => {
    const [text, values] = pick(Object.entries(LEAVES));
    return { text, value: () => pick(values) };
  };

  const structOptions = (names, flatten) => ({
    ...maybe(2, { renameAll: pick(RULES) }),
    ...maybe(6, { rename: tableOver(names, () => pick(KEYS)) }),
    ...(has("withDefault") && maybe(6, { alias: tableOver(names, () => pick(KEYS)) })),
    ...(flatten.length > 0 && { flatten }),
    ...pick([{}, { skipNone: true }, { skipNone: some(names) }]),
    ...maybe(8, { denyUnknownFields: true }),
  });

  const enumOptions = (tags) => ({
    ...pick([
      {},
      {},
      { tag: pick(["t", "line_2"]) },
      { tag: "t", content: "c" },
      { untagged: true },
    ]),
    ...maybe(3, { renameAll: pick(RULES) }),
    ...maybe(6, { rename: tableOver(tags, () => pick(KEYS)) }),
    ...maybe(6, { alias: tableOver(tags, () => pick(KEYS)) }),
    ...maybe(10, { other: pick(tags) }),
    ...(has("createSerdeEnum") && {
      ...maybe(8, { untagged: some(tags, 1) }),
      ...maybe(12, { tag: "t", content: "c", denyUnknownFields: true }),
      ...maybe(12, { tag: "t", content: Object.fromEntries(tags.map((tag) => [tag, pick(KEYS)])) }),
    }),
    ...(has("withDefault") && maybe(5, { renameAllFields: pick(RULES) })),
  });

  const enumOf = (opening, next) => {
    const tags = some(TAGS, 1);
    const isNumbered = has("createSerdeEnum") && oneIn(15);
    const unit = { text: '"unit"', value: () => "" };
    const any = { text: '"value"', value: () => pick(["1", "null", "{ k: 1 }"]) };
    const payload = () => (isNumbered || oneIn(4) ? unit : oneIn(8) ? any : next());
    const variants = tags.map((tag) => [tag, payload()]);
    const options = isNumbered
      ? { repr: Object.fromEntries(tags.map((tag, at) => [tag, at * 2])) }
      : enumOptions(tags);
    const members = objectOf(variants.map(([tag, { text }]) => [tag, text]));
    return {
      text: `${opening}${members}, ${JSON.stringify(options)})`,
      value() {
        const [tag, { value }] = pick(variants);
        return `IronEnum().${tag}(${value()})`;
      },
    };
  };

  /** A builder of one description, whose values are made of that one's. */
  const around = (name, wrap) => (next) => {
    const { text, value } = next();
    return { text: `${name}(${text})`, value: () => wrap(value) };
  };

  const builders = {
    serde: (next) => enumOf("serde(IronEnum(), ", next),
    createSerdeEnum: (next) => enumOf("createSerdeEnum(", next),
    struct(next) {
      const names = some(FIELDS, 1, 3);
      const flatten = oneIn(2) ? some(names, 1, 2) : [];
      const fields = names.map((name) => [name, next(flatten.includes(name) ? FLAT : FIELD)]);
      const options = JSON.stringify(structOptions(names, flatten));
      return {
        text: `struct(${objectOf(fields.map(([name, { text }]) => [name, text]))}, ${options})`,
        value: () => objectOf(fields.map(([name, { value }]) => [name, value()])),
      };
    },
    option: around("option", (value) => (oneIn(2) ? "None()" : `Some(${value()})`)),
    nullable: around("nullable", (value) => (oneIn(2) ? "null" : value())),
    optional: around("optional", (value) => (oneIn(2) ? "undefined" : value())),
    required: around("required", (value) => value()),
    list: around("list", (value) => `[${times(below(3), value)}]`),
    record: around("record", (value) => objectOf(some(KEYS, 0, 3).map((key) => [key, value()]))),
    withDefault(next) {
      const { text, value } = next();
      return { text: `withDefault(${text}, () => (${value()}))`, value };
    },
    lazy(next) {
      const { text, value } = next();
      // A definition that is refused must be so at once.
      return { text: `((made) => lazy(() => made))(${text})`, value };
    },
    tuple(next) {
      const items = times(below(3), () => next());
      return {
        text: `tuple(${items.map(({ text }) => text)})`,
        value: () => `[${items.map(({ value }) => value())}]`,
      };
    },
    map(next) {
      const [key, keys] = pick(Object.entries(MAP_KEYS));
      const { text, value } = next();
      return {
        text: `map(${key}, ${text})`,
        value: () =>
          `new Map([${keys.filter(() => oneIn(2)).map((each) => `[${each}, ${value()}]`)}])`,
      };
    },
    unchecked: () => ({ text: "unchecked()", value: () => pick(["null", "[1]", "{ line_2: 1 }"]) }),
  };

  // What is likely in each place.
  const ANY = [...Object.keys(builders), "struct", "struct", "struct"];
  const FIELD = [
    ...ANY,
    ...times(4, () => ["option", "nullable", "optional", "withDefault"]).flat(),
  ];
  const FLAT = ["struct", "struct", "record", "record", "createSerdeEnum", "option", "lazy", "map"];
  const TOP = ["struct", "struct", "struct", "serde", "createSerdeEnum", ...ANY];

  const build = (depth, names) => {
    // What a flattened option or lazy description holds is flattened too.
    const name = pick(names.filter(has));
    const inner = names === FLAT && (name === "option" || name === "lazy") ? FLAT : ANY;
    return builders[name]((place = inner) =>
      depth <= 0 || (place !== FLAT && oneIn(3)) ? leaf() : build(depth - 1, place),
    );
  };

  /** A struct in which a field is often missing while a flattened part writes its rival key. */
  const withRival = () => {
    const [name, key] = pick(Object.entries(RIVALS));
    const field = builders[pick(["option", "option", "nullable", "optional"].filter(has))](leaf);
    const { text, value } = leaf();
    const rests = [
      [`record(${text})`, () => `{ ${key}: ${value()} }`],
      [`struct({ ${key}: ${text} })`, () => `{ ${key}: ${value()} }`],
      [`option(struct({ ${key}: ${text} }))`, () => `Some({ ${key}: ${value()} })`],
      [`map(z.string(), ${text})`, () => `new Map([["${key}", ${value()}]])`],
      [`createSerdeEnum({ A: "unit" }, { tag: "${key}" })`, () => "IronEnum().A()"],
      [
        `createSerdeEnum({ A: ${text} }, { rename: { A: "${key}" } })`,
        () => `IronEnum().A(${value()})`,
      ],
    ];
    const [rest, restValue] = pick(rests.filter(([each]) => has(each.split("(")[0])));
    const options = JSON.stringify({
      renameAll: pick(["snake_case", "lowercase"]),
      skipNone: true,
      flatten: ["rest"],
    });
    return {
      text: `struct({ ${name}: ${field.text}, rest: ${rest} }, ${options})`,
      value: () => `{ ${name}: ${field.value()}, rest: ${restValue()} }`,
    };
  };

  return times(count, () => (has("struct") && oneIn(25) ? withRival() : build(below(4), TOP)));
}
