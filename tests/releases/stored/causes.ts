// Some kinds of difference in serde are too wide to accept as they are. Each is accepted only with
// a cause: something that the codec holds, and that the release dealt with otherwise.
import { evaluatorIn, REFUSED } from "./compare.js";

/** Builders by which `option(d)` is `{ builder: "option", content: d }`. Fields go to `all`. */
function outlinersFor(entry, all) {
  const outliners = Object.fromEntries(
    Object.keys(entry).map((builder) => [builder, (content) => ({ builder, content })]),
  );
  const struct = (fields, { renameAll, skipNone, flatten = [] } = {}) => {
    all.push(
      ...Object.entries(fields).map(([name, content]) => ({
        name,
        content,
        hasRival: Boolean(renameAll) && /[A-Z\d]/.test(name) && !flatten.includes(name),
        isSparse: skipNone === true || skipNone?.includes(name),
        isFlat: flatten.includes(name),
      })),
    );
    return { builder: "struct" };
  };
  return { ...outliners, struct, lazy: (make) => make() };
}

/** The fields of all structs in a codec's text. `entry` is what `iron-enum/serde` exports. */
export function fieldsIn(text, entry, scope) {
  const all = [];
  evaluatorIn({ ...scope, ...outlinersFor(entry, all) })(text);
  return all;
}

const isOption = ({ builder }) => builder === "option" || builder === "nullable";
const validate = (schema, json) => schema["~standard"]?.validate(json);

/** As `z.string().default("d")` is, by the validator's own word, and any option of it. */
function hasSchemaDefault(part) {
  if (isOption(part) || part.builder === "optional") return hasSchemaDefault(part.content);
  const result = validate(part, undefined);
  return result && !result.issues && result.value !== undefined;
}

function takesNull(part) {
  if (isOption(part) || part.builder === "unchecked") return true;
  if (["optional", "required", "withDefault"].includes(part.builder))
    return takesNull(part.content);
  const result = validate(part, null);
  return result && !result.issues;
}

const withoutDefault = (part) =>
  part.builder === "withDefault" ? withoutDefault(part.content) : part;

/** The fields that are options, each with what its option holds as its `content`. */
const optionsIn = (fields) =>
  fields.flatMap((field) => {
    const part = withoutDefault(field.content);
    return isOption(part) ? { ...field, content: part.content } : [];
  });

const flattens = (fields) => fields.some(({ isFlat }) => isFlat);

const isUntagged = (text) => text.includes('"untagged":');

const flattensOption = (fields) => optionsIn(fields).some(({ isFlat }) => isFlat);

/** As `{"t":"A"}` is. */
const hasBareTag = ({ json }) => /\{"\w+":"[\w-]+"\}/.test(json);

const somesIn = (described) => described.split("Some(").length - 1;

/** Whether it holds what releases wrote and refused: `null` for `undefined`, or a key past 2^53. */
const holdsUnread = ({ sample, json }) =>
  (sample.includes("undefined") && json.includes("null")) || json.includes(`"${1e20}":`);

/** As `{ a: unchecked() }` is under `skipNone: ["a"]`, whose `null` releases left out and missed. */
const skipsUnchecked = (fields) =>
  fields.some(({ isSparse, content }) => isSparse && content.builder === "unchecked");

const leavesIn = (json) =>
  json === null || typeof json !== "object"
    ? Number(json !== null && json !== undefined)
    : Object.values(json).reduce((sum, part) => sum + leavesIn(part), 0);

/**
 * Whether no leaf is lost, but to a schema that takes anything and keeps nothing. `encode` throws if
 * two parts have each made their own of one key.
 */
function keepsLeaves({ text, json, rewrite }) {
  if (text.includes(".catch(")) return true;
  const again = rewrite();
  return again === undefined || leavesIn(again) >= leavesIn(JSON.parse(json));
}

/**
 * `holds` tells whether a codec's fields have the cause. It also gets the case: the codec's `text`,
 * the value's `sample`, the stored `json`, what that opened as `before` and `after`, and a function
 * to `rewrite` it. The `sample` here, a codec and a value, shows the difference, so the cause counts
 * only for a release in which that does.
 */
export const causes = [
  {
    kind: "a field that it wrote as null is left out",
    where: "skipNone meets an option of a schema with a default",
    holds: (fields) =>
      optionsIn(fields).some(({ isSparse, content }) => isSparse && hasSchemaDefault(content)),
    sample: ['struct({ a: option(z.string().default("d")) }, { skipNone: true })', "{ a: None() }"],
  },
  {
    kind: "what it wrote is misread otherwise",
    where: "skipNone meets an option of content that takes null",
    holds: (fields) =>
      optionsIn(fields).some(({ isSparse, content }) => isSparse && takesNull(content)),
    sample: [
      "struct({ a: option(z.number().nullish()) }, { skipNone: true })",
      "{ a: Some(undefined) }",
    ],
  },
  {
    kind: "what it wrote is misread otherwise",
    where: "flatten or untagged meets an option of a schema with a default",
    holds: (fields, { text }) =>
      (flattens(fields) || isUntagged(text)) &&
      optionsIn(fields).some(({ content }) => hasSchemaDefault(content)),
    sample: [
      'struct({ a: option(struct({ b: option(z.string().default("d")) })) }, { flatten: ["a"] })',
      "{ a: None() }",
    ],
  },
  {
    kind: "what it refused is misread",
    where: "a struct flattens, and no leaf is lost",
    holds: (fields, stored) => flattens(fields) && keepsLeaves(stored),
    sample: [
      `struct({ a: record(z.int()), b: record(z.int()) }, { flatten: ["a", "b"], denyUnknownFields: true })`,
      "{ a: { k: 1 }, b: {} }",
    ],
  },
  {
    kind: "what it refused is misread",
    where: "it wrote null for undefined or a key past 2^53, or skipNone meets unchecked",
    holds: (fields, stored) =>
      (holdsUnread(stored) || skipsUnchecked(fields)) && keepsLeaves(stored),
    sample: [
      `serde(IronEnum(), { A: z.int().optional(), B: z.int().optional() }, { untagged: true })`,
      "IronEnum().B(undefined)",
    ],
  },
  {
    kind: "what it refused is misread",
    where: "an untagged variant without fields stands beside an internal tag",
    holds: (_, stored) => isUntagged(stored.text) && hasBareTag(stored) && keepsLeaves(stored),
    sample: [
      `serde(IronEnum(), { A: serde(IronEnum(), { B: "unit", C: "unit" }, {"untagged":true}) }, { tag: "t" })`,
      "IronEnum().A(IronEnum().C())",
    ],
  },
  {
    kind: "what it wrote is misread otherwise",
    where: "a flattened option was some by a missing ()",
    holds: (fields, { text, before, after }) =>
      flattensOption(fields) && text.includes("z.null()") && somesIn(after) < somesIn(before),
    sample: [
      'struct({ a: option(struct({ c: z.null() })), b: option(z.null()) }, { flatten: ["a"] })',
      "{ a: None(), b: Some(null) }",
    ],
  },
  {
    kind: "what it wrote is misread otherwise",
    where: "a flattened option was none",
    holds: (fields, { before, after }) =>
      flattensOption(fields) && somesIn(after) > somesIn(before),
    sample: [
      'struct({ a: option(record(z.int().optional())), b: option(z.null()) }, { flatten: ["a"] })',
      "{ a: Some({ k: undefined }), b: Some(null) }",
    ],
  },
  {
    kind: "a value that it lost is refused",
    where: "it refused its own flattened parts",
    holds: (fields, { before }) => flattens(fields) && before === REFUSED,
    sample: [
      'struct({ due: z.int().optional(), rest: record(z.string()) }, { flatten: ["rest"] })',
      '{ rest: { due: "noon" } }',
    ],
  },
  {
    kind: "a field that it wrote as null is left out",
    where: "a withDefault field is undefined",
    holds: (fields, { sample }) =>
      fields.some(
        ({ name, content }) =>
          content.builder === "withDefault" && sample.includes(`${name}: undefined`),
      ),
    sample: ["struct({ a: withDefault(z.int().optional(), () => undefined) })", "{ a: undefined }"],
  },
  // From here on, the newest release opened the same JSON whole as another value.
  {
    kind: "what it wrote opens as another value",
    where: "a flattened option has no key but one that renameAll could have given its field",
    holds: (fields, { before, after }) =>
      flattensOption(fields) &&
      fields.some(({ hasRival }) => hasRival) &&
      somesIn(after) < somesIn(before),
    sample: [
      `struct({ a: record(z.int()), b: option(struct({ userID: z.int().optional() }, { renameAll: "camelCase" })) },
        { flatten: ["a", "b"] })`,
      "{ a: { userId: 1 }, b: Some({}) }",
    ],
  },
  {
    kind: "what it wrote opens as another value",
    where: "a flattened part wrote null for an option that skipNone left out",
    holds: (fields, { json }) =>
      flattens(fields) &&
      optionsIn(fields).some(({ isSparse, content }) => isSparse && takesNull(content)) &&
      json.includes(":null"),
    sample: [
      `struct({ a: option(z.int().nullable()), b: struct({ a: z.int().nullable() }) },
        { flatten: ["b"], skipNone: true })`,
      "{ a: None(), b: { a: null } }",
    ],
  },
  {
    kind: "what it wrote opens as another value",
    where: "an earlier untagged variant takes an internal tag alone",
    holds: (_, stored) =>
      isUntagged(stored.text) && hasBareTag(stored) && stored.after.includes("(null)"),
    sample: [
      `serde(IronEnum(), { A: serde(IronEnum(), { X: z.null() }, { tag: "t" }),
        B: serde(IronEnum(), { X: "unit" }, { tag: "t" }) }, {"untagged":true})`,
      "IronEnum().B(IronEnum().X())",
    ],
  },
];
