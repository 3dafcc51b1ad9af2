// Each method of a value, on the union of each two kinds of enum.
import { expect, test } from "bun:test";
import { compilers, projectWith, run, strictOptions } from "../../support/sandbox.js";

const header = `import { expectTypeOf } from "expect-type";
  import { z } from "zod";
  import { GenericEnum, IronEnum } from "iron-enum";
  import type { EnumOf, GenericVariants, Option, Result, VariantOf } from "iron-enum";
  import { createSchemaEnum } from "iron-enum/schema";
  import { createSerdeEnum } from "iron-enum/serde";
  import { createZodEnum } from "iron-enum/zod";

  const Bare = IronEnum<{ Lost: { id: number }; Shared: number }>();
  const Keyed = IronEnum<{ Slow: number; Shared: string }>({ keys: ["Slow", "Shared"] });
  type Remote<T> = { Got: T; Idle: undefined };
  interface RemoteOf extends GenericVariants { variants: Remote<this["A"]> }
  const remote = GenericEnum<RemoteOf>().Got(new Date());
  const Zod = createZodEnum({ Said: z.string(), Shared: z.boolean() });
  const Schema = createSchemaEnum({ Told: z.string() });
  const Serde = createSerdeEnum({ Sent: z.number() });
  const { exact } = IronEnum<{ Only: bigint; Never: symbol }>()._;
  type Wide = { Kept: string; Left: null; Gone: symbol };`;

/** A kind's type, the payloads of its members, and those of the variants that narrowing took. */
const kinds = {
  bare: ["typeof Bare._.typeOf", { Lost: "{ id: number }", Shared: "number" }],
  keyed: ["typeof Keyed._.typeOf", { Slow: "number", Shared: "string" }],
  generic: ["typeof remote", { Got: "Date", Idle: "undefined" }],
  zod: ["typeof Zod.self._.typeOf", { Said: "string", Shared: "boolean" }],
  schema: ["typeof Schema.self._.typeOf", { Told: "string" }],
  serde: ["typeof Serde.self._.typeOf", { Sent: "number" }],
  narrowed: ['VariantOf<Wide, "Kept" | "Left">', { Kept: "string", Left: "null" }, ["Gone"]],
  exact: ["ReturnType<typeof exact.Only>", { Only: "bigint" }, ["Never"]],
  result: ["Result<number, string>", { Ok: "number", Err: "string" }],
  option: ["Option<Date>", { Some: "Date", None: "undefined" }],
};

const is = (expression, type) => `expectTypeOf(${expression}).toEqualTypeOf<${type}>();`;
const refused = (statement) => `\n// @ts-expect-error\n${statement};`;
const quoted = (tags) => tags.map((tag) => `"${tag}"`).join(" | ") || "never";

const matching = (method, wrap) => (union) => {
  const arms = union.tags.map((tag) => `${tag}(data) { ${is("data", union.data(tag))} return 1 }`);
  const spare = union.ruledOut.map((tag) => `${tag}: () => 1`);
  return [
    is(`e.${method}({ ${[...arms, ...spare]} })`, wrap("number")),
    refused(`e.${method}({ ${arms.slice(1)} })`),
    refused(`e.${method}({ ${arms.slice(0, -1)} })`),
    refused(`e.${method}({ ${arms}, Typo: () => 1 })`),
  ];
};

/** Tries a method with each tag, with those that were ruled out, and with a misspelt one. */
const withTag = (method, tries) => (union) => [
  ...union.tags.flatMap((tag) =>
    tries(`"${tag}"`, union.data(tag), quoted(union.tags.filter((other) => other !== tag))),
  ),
  ...union.ruledOut.map((tag) => `e.${method}("${tag}");`),
  `e.${method}(tag);`,
  refused(`e.${method}("Typo")`),
];

const narrows = (test, data, others) =>
  `if (${test}) { ${is("e.data", data)} } else { ${is("e.tag", others)} }`;

/** For each member of a value, statements about the union `e`. */
const members = {
  match: (union) => [
    ...matching("match", (type) => type)(union),
    is(
      `e.match({ ${union.tags[0]}: () => null, _: (rest) => rest.tag })`,
      `null | ${quoted(union.tags.slice(1))}`,
    ),
  ],
  matchAsync: matching("matchAsync", (type) => `Promise<${type}>`),
  matchExhaustive: matching("matchExhaustive", (type) => type),
  is: (union) => [
    ...withTag("is", (tag, data, others) => [narrows(`e.is(${tag})`, data, others)])(union),
    is(`e.is(${union.tags.map((tag) => `"${tag}"`)})`, "boolean"),
  ],
  as: withTag("as", (tag, data) => [is(`e.as(${tag}).data`, data)]),
  if: withTag("if", (tag, data, others) => [
    narrows(`e.if(${tag})`, data, others),
    is(`e.if(${tag}, (data) => [data], (rest) => rest.tag)`, `(${data})[] | ${others}`),
  ]),
  ifNot: withTag("ifNot", (tag, data, others) => [
    narrows(`!e.ifNot(${tag})`, data, others),
    is(`e.ifNot(${tag}, (rest) => rest.tag, (data) => [data])`, `(${data})[] | ${others}`),
  ]),
  tag: ({ tags }) => [is("e.tag", quoted(tags))],
  data: ({ tags, data }) => [is("e.data", tags.map(data).join(" | "))],
  payload: () => [is("e.payload", "typeof e.data")],
  key: ({ tags }) => [is("e.key()", quoted(tags))],
  toJSON: ({ tags }) => [is("e.toJSON().tag", quoted(tags))],
  toString: () => [is("e.toString()", "string")],
};

function programFor(pair) {
  const payloads = pair.map(([, variants]) => variants);
  const union = {
    tags: [...new Set(payloads.flatMap(Object.keys))],
    ruledOut: pair.flatMap(([, , tags = []]) => tags),
    data: (tag) => payloads.flatMap((variants) => variants[tag] ?? []).join(" | "),
  };
  const parameters = `e: ${pair.map(([type]) => type).join(" | ")}, tag: ${quoted(union.tags)}`;
  const statements = Object.values(members).flatMap((tries) => tries(union));
  return statements.map((statement) => `(${parameters}) => { ${statement} };`).join("\n");
}

const all = Object.values(kinds);
const unions = [...all.flatMap((a, i) => all.slice(i + 1).map((b) => [a, b])), all];

test.each(Object.keys(compilers))(
  "each method works on each union, on TypeScript %s",
  (version) => {
    const source = `${header}
    expectTypeOf<keyof EnumOf<Wide>>().toEqualTypeOf<${quoted(Object.keys(members))}>();
    ${unions.map(programFor).join("\n")}`;
    const folder = projectWith(
      {
        "tsconfig.json": { compilerOptions: { ...strictOptions, lib: ["es2022"] } },
        "a.ts": source,
      },
      ["expect-type", "zod3 as zod"],
    );
    const lines = source.split("\n");
    const { output } = run(compilers[version], folder);
    expect(output.replace(/^a\.ts\((\d+),\d+\)/gm, (_, line) => `${lines[line - 1]}\n`)).toBe("");
  },
);
