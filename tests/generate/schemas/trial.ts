// Holds a generated module to Ajv's verdict, on messages that json-schema-faker makes up.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { generateSync } from "json-schema-faker";

const isObject = (json) => typeof json === "object" && json !== null;

const rewritten = (json, rewrite) => JSON.parse(JSON.stringify(json, rewrite));

/** Ajv knows OpenAPI 3.0's `nullable` only beside a `type`, and the faker not at all. */
const withoutNullable = (_, json) => {
  if (json?.nullable !== true) return json;
  const { nullable, ...schema } = json;
  return { anyOf: [schema, { type: "null" }], default: schema.default };
};

const FILLING = { enum: [1, "text", null, { deep: [{ er: true }] }] };

/** The faker leaves a free-form object empty, which could lose nothing, and takes `x-` for data. */
const forFaker = (key, json) => {
  if (key === "additionalProperties" && json === true) return FILLING;
  return key.startsWith("x-") ? undefined : json;
};

/** Each part of `json` with its path, from the top down. */
const partsOf = (json, path = []) => [
  [path, json],
  ...(isObject(json) ? Object.keys(json) : []).flatMap((key) => partsOf(json[key], [...path, key])),
];

/** A copy with `value` at `path`, or with nothing there if it is `undefined`. */
const changed = (json, [key, ...path], value) => {
  if (key === undefined) return value;
  const copy = Array.isArray(json) ? [...json] : { ...json };
  copy[key] = changed(json[key], path, value);
  return JSON.parse(JSON.stringify(copy));
};

const spoilt = (message) =>
  partsOf(message).flatMap(([path, part]) =>
    [
      ...(path.length > 0 ? [undefined] : []),
      typeof part === "string" ? 7 : "seven",
      ...(typeof part === "string" ? ["no-such-tag"] : []),
    ].map((value) => ({ path, json: changed(message, path, value) })),
  );

/** The path of the first part of `sent` that `written` lacks, or has beyond it but for a default. */
function difference(sent, written, defaults, path = []) {
  if (!isObject(sent) || !isObject(written) || Array.isArray(sent) !== Array.isArray(written)) {
    return sent === written ? undefined : path;
  }
  for (const key of Object.keys({ ...sent, ...written })) {
    const found =
      key in sent
        ? difference(sent[key], written[key], defaults, [...path, key])
        : !defaults.get(key)?.some((value) => !difference(value, written[key], defaults)) && [
            ...path,
            key,
          ];
    if (found) return found;
  }
  return undefined;
}

const defaultsIn = (document) => {
  const defaults = new Map();
  for (const [path, part] of partsOf(document)) {
    if (path.at(-1) !== "default" || path.at(-3) !== "properties") continue;
    defaults.set(path.at(-2), [...(defaults.get(path.at(-2)) ?? []), part]);
  }
  return defaults;
};

/** The codecs check no format, nor that just one member of a `oneOf` fits. */
const isUnchecked = ({ keyword, params }) => keyword === "format" || params.passingSchemas;

/** The fault lies on the way to the spoilt part, or beside it if that told the variant. */
const isNear = (reported, path) =>
  path.slice(0, -1).every((key, index) => index >= reported.length || `${reported[index]}` === key);

/** A message's text. The faker throws on parts that contradict each other, and Ajv judges the `null`. */
function fake(schema, seed) {
  try {
    return JSON.stringify(
      generateSync(schema, { seed, maxDepth: 6, validateSchemaVersion: false }) ?? null,
    );
  } catch {
    return "null";
  }
}

/** A document as Ajv and the faker can read it. */
function bodyOf(given) {
  const { $schema, $id, paths, ...document } = rewritten(given, withoutNullable);
  return document;
}

/** Gives the function that makes up to `count` messages, most of them valid, for a pointer. */
export function fakerFor(given, count) {
  const filled = rewritten(bodyOf(given), forFaker);
  const { $defs, definitions, components } = filled;
  return (pointer) => {
    const schema = pointer === "#" ? filled : { $defs, definitions, components, $ref: pointer };
    const texts = Array.from({ length: count }, (_, seed) => fake(schema, seed + 1));
    return [...new Set(texts)].map((text) => JSON.parse(text));
  };
}

/** Each codec of a generated module, with its schema's pointer. */
export function codecsOf(document, api) {
  const folder = document.openapi ? "components/schemas" : document.$defs ? "$defs" : "definitions";
  const keys = Object.keys(folder.split("/").reduce((json, key) => json[key], document));
  const codecs = keys.map((key) => [`#/${folder}/${key}`, api[key]]);
  return document.title ? [...codecs, ["#", api[document.title.replaceAll(" ", "")]]] : codecs;
}

/** Tries `count` messages for each codec, which `codecs` has by its schema's pointer. */
export function trial(given, codecs, count) {
  const document = bodyOf(given);
  const isNew = given.$schema?.includes("2020-12") || document.openapi?.startsWith("3.1");
  const ajv = new (isNew ? Ajv2020 : Ajv)({
    strict: false,
    logger: false,
    unicodeRegExp: false,
    inlineRefs: false,
  });
  // These tell the members of unions apart.
  addFormats(ajv, ["uuid", "ipv4", "ipv6"]);
  ajv.addSchema(document, "document");
  const messagesFor = fakerFor(given, count);
  const defaults = defaultsIn(document);
  const outcome = { accepted: 0, refused: 0, untried: [], faults: [] };

  for (const [pointer, codec] of codecs) {
    const isValid = ajv.getSchema(`document${pointer}`);
    const fault = (kind, json, detail) => outcome.faults.push({ kind, pointer, json, detail });
    const valid = messagesFor(pointer).filter((json) => isValid(json));
    if (valid.length === 0) outcome.untried.push(pointer);

    for (const message of valid) {
      outcome.accepted++;
      const result = codec.decode(message);
      if (result.isErr()) fault("refused", message, result.data.message);
      const path = result.isOk() && difference(message, codec.encode(result.data), defaults);
      if (path) fault("changed", message, path);
    }

    const short = valid.filter((message) => JSON.stringify(message).length < 1000);
    for (const { path, json } of short.slice(0, 3).flatMap(spoilt)) {
      if (isValid(json) || isValid.errors.some(isUnchecked)) continue;
      outcome.refused++;
      const result = codec.decode(json);
      if (result.isOk()) fault("accepted", json, path);
      else if (!isNear(result.data.path, path))
        fault("misplaced", json, [path, result.data.message]);
    }
  }
  return outcome;
}
