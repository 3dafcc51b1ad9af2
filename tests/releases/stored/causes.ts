// Some kinds of difference in serde are too wide to accept as they are. Each is accepted only with
// a cause: something that the codec holds, and that the release dealt with otherwise.
import { evaluatorIn } from "./compare.js";

/** Builders by which `option(d)` is `{ builder: "option", content: d }`. Fields go to `all`. */
function outlinersFor(entry, all) {
  const outliners = Object.fromEntries(
    Object.keys(entry).map((builder) => [builder, (content) => ({ builder, content })]),
  );
  const struct = (fields, { renameAll, skipNone, flatten = [] } = {}) => {
    all.push(
      ...Object.entries(fields).map(([name, content]) => ({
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

/**
 * `holds` tells whether a codec's fields have the cause. Its `sample`, a codec and a value, shows
 * the difference, so the cause counts only for a release in which that does.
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
    where: "flatten meets an option of a schema with a default",
    holds: (fields) =>
      fields.some(({ isFlat }) => isFlat) &&
      optionsIn(fields).some(({ content }) => hasSchemaDefault(content)),
    sample: [
      'struct({ a: option(struct({ b: option(z.string().default("d")) })) }, { flatten: ["a"] })',
      "{ a: None() }",
    ],
  },
  {
    kind: "what it refused is misread",
    where: "flatten meets a name that renameAll could spell in two ways",
    holds: (fields) =>
      fields.some(({ isFlat }) => isFlat) && fields.some(({ hasRival }) => hasRival),
    sample: [
      `struct({ line2: optional(z.int()), a: record(z.int()), b: record(z.int()) },
        { renameAll: "snake_case", flatten: ["a", "b"] })`,
      "{ a: { line_2: 1 }, b: {} }",
    ],
  },
];
