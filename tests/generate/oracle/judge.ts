// Holds the codecs of one document to Ajv's verdicts.
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { load } from "../load.js";
import { messageMaker } from "./messages.js";
import { isObject, rewrite, schemasIn, without } from "./walk.js";

const MESSAGES = 30;
const DEFAULTS = 8;

const ajv = new Ajv({
  strict: false,
  logger: false,
  meta: false,
  inlineRefs: false,
  validateSchema: false,
  code: { optimize: false },
});
addFormats(ajv, ["uuid", "uri", "date", "date-time", "ipv4", "ipv6"]);

const withoutFlag = (schema, name, flag) => {
  if (typeof schema[flag] !== "boolean") return schema;
  return schema[flag] ? { ...without(schema, name), [flag]: schema[name] } : without(schema, flag);
};

/** Draft-07's tuples and OpenAPI 3.0's flags, as 2020-12 says them. */
function modern(given) {
  let schema = withoutFlag(given, "minimum", "exclusiveMinimum");
  schema = withoutFlag(schema, "maximum", "exclusiveMaximum");
  if (Array.isArray(schema.items)) {
    const { items, additionalItems = true, ...others } = schema;
    schema = { ...others, prefixItems: items, items: additionalItems };
  }
  const isNullable = schema.nullable || schema["x-nullable"];
  return isNullable
    ? { anyOf: [without(schema, "nullable", "x-nullable"), { type: "null" }] }
    : schema;
}

/**
 * Ajv lets the keys that one item evaluates count for the next, and those of a member that failed
 * for the union, unless each is checked by a call of its own.
 */
function withPartsApart(given) {
  if (!JSON.stringify(given).includes("unevaluatedProperties")) return given;
  const parts = [];
  const document = rewrite(given, (schema, pointer) => {
    const isInLoop = /\/(items|additionalProperties|unevaluatedProperties)\b/.test(pointer);
    const isApart =
      (isInLoop && "unevaluatedProperties" in schema) ||
      (/(any|one)Of\/\d+$/.test(pointer) && schema.properties);
    return isApart ? { $ref: `#/apart/${parts.push(schema) - 1}` } : schema;
  });
  return { ...document, apart: parts };
}

/** The pointers of the warnings that hold `words`. */
const placesOf = (warnings, words) =>
  new Set(warnings.filter((line) => words.test(line)).map((line) => line.split(": ")[0]));

/** What each kind of warning allows at its place, as a rule. */
function warnedRule(warnings) {
  const unchecked = placesOf(warnings, /not checked|count as evaluated/);
  const refusing = placesOf(warnings, /is refused|count as evaluated/);
  const dropping = placesOf(warnings, /may lose keys/);
  const hasKeywordIn =
    (places) =>
    (schema, { pointer }) =>
      Object.keys(schema).some((keyword) => places.has(`${pointer}/${keyword}`))
        ? { not: {} }
        : schema;
  return {
    loosen(schema, { pointer }) {
      if (unchecked.has(pointer)) return { additionalProperties: true };
      const keywords = Object.keys(schema).filter((keyword) =>
        unchecked.has(`${pointer}/${keyword}`),
      );
      const isTuple = keywords.includes("prefixItems") || keywords.includes("items");
      return without(schema, ...keywords, ...(isTuple ? ["items", "additionalItems"] : []));
    },
    tighten: hasKeywordIn(refusing),
    mayDrop: hasKeywordIn(dropping),
  };
}

/** Gives the function that tells whether a message fits a definition, once `rules` have done a `step`. */
function validatorOf(given, rules, step) {
  const changes = rules.flatMap((rule) => rule[step] ?? []);
  const changed = rewrite(given, (schema, pointer, original) => {
    if (pointer === "#") return schema;
    const place = { document: given, pointer, original };
    return changes.reduce((changed, change) => change(changed, place) || changed, schema);
  });
  const document = withPartsApart(rewrite(changed, modern));
  const whole = ($ref) => ({
    $ref,
    ...(step === "mayDrop" && { unevaluatedProperties: false }),
  });
  const properties = Object.fromEntries(
    Object.keys(given.$defs).map((name) => [name, whole(`#/$defs/${name}`)]),
  );
  const schema = { ...document, properties };
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (name, json) => validate({ [name]: json });
}

/** How `written` differs from `sent`: each key that is `lost` or `added`, and each part that is `changed`. */
function changesOf(sent, written) {
  if (Array.isArray(sent) && Array.isArray(written) && sent.length === written.length) {
    return sent.flatMap((item, index) => changesOf(item, written[index]));
  }
  if (!isObject(sent) || !isObject(written)) return sent === written ? [] : [{ how: "changed" }];
  return Object.keys({ ...sent, ...written }).flatMap((key) => {
    if (!(key in written)) return { how: "lost", key, json: sent[key] };
    return key in sent ? changesOf(sent[key], written[key]) : { how: "added", key };
  });
}

const asJson = (data) =>
  JSON.parse(
    JSON.stringify(data, (_, part) => {
      if (part instanceof Map) return [...part];
      return typeof part === "bigint" ? Number(part) : part;
    }),
  );

/** What a codec does with a message. */
function outcomeOf(codec, json) {
  try {
    const result = codec.decode(json);
    if (result.isErr()) return { refusal: result.data.message };
    return { value: asJson(result.data), written: asJson(codec.encode(result.data)) };
  } catch (error) {
    return { thrown: `${error}` };
  }
}

/** A definition for each of the first messages, whose one field has that as its default. */
const holdersOf = (samples) =>
  Object.fromEntries(
    samples
      .filter(({ holder }) => holder)
      .map(({ name, json, holder }) => [
        holder,
        { properties: { field: { $ref: `#/$defs/${name}`, default: json } } },
      ]),
  );

function samplesOf(document) {
  const messageFor = messageMaker(document, 1);
  return Object.entries(document.$defs).flatMap(([name, schema]) => {
    const texts = Array.from({ length: MESSAGES }, () => JSON.stringify(messageFor(schema)));
    return [...new Set(texts)].map((text, index) => ({
      name,
      json: JSON.parse(text),
      holder: index < DEFAULTS ? `Holder${name}${index}` : undefined,
    }));
  });
}

/** Gives the function that says of a message: `"valid"`, `"invalid"`, or `"either"` if a warning or a rule leaves it open. */
function oracleOf(document, rules) {
  const fits = validatorOf(document, []);
  const fitsLoosely = validatorOf(document, rules, "loosen");
  const fitsTightly = validatorOf(document, rules, "tighten");
  return (name, json) => {
    if (!fitsLoosely(name, json)) return "invalid";
    return fits(name, json) && fitsTightly(name, json) ? "valid" : "either";
  };
}

/** Whether a message became another variant than the discriminator of its `schema` says. */
function isOtherVariant(variant, json, { discriminator }, { edition }) {
  if (!discriminator) return false;
  if (edition === 2) return variant !== `${json.t}`.toUpperCase();
  // Edition 1 names a variant after its member, or after some constant in it.
  return ["B", "C"].includes(variant) && !discriminator.mapping[json.t]?.endsWith(variant);
}

/** Gives the `mismatches` that neither a warning nor one of `rules` allows, and counts Ajv's verdicts. */
export function judge(document, options, documented) {
  const samples = samplesOf(document);
  const { api, text, warnings } = load(
    { $defs: { ...document.$defs, ...holdersOf(samples) } },
    options,
  );
  const rules = [warnedRule(warnings), ...documented];
  const verdictOn = oracleOf(document, rules);
  const fitsExactly = validatorOf(document, rules, "mayDrop");
  const defaulted = schemasIn(document).flatMap(([schema, pointer]) =>
    "default" in schema ? pointer.split("/").at(-1) : [],
  );
  const hasUnusedDefault = warnings.some((line) =>
    /^#\/\$defs\/(?!Holder).*\/default: |null is not used, here and/.test(line),
  );

  const asMessage = ({ name, json }, verdict) => {
    const { thrown, refusal, value, written } = outcomeOf(api[name], json);
    if (thrown) return `throws ${thrown}`;
    if (verdict === "either") return undefined;
    if (verdict === "invalid") {
      // An unknown variant does not show in JSON that is kept whole.
      const isUnknown =
        options.open &&
        (text.includes("whole(") || JSON.stringify(value)?.includes('"tag":"Unknown'));
      return refusal || isUnknown ? undefined : "accepts it";
    }
    if (refusal) return `refuses it: ${refusal}`;
    if (isOtherVariant(value?.tag, json, document.$defs[name], options))
      return `reads it as ${value?.tag}`;
    const isAllowed = ({ how, key, json: part }) => {
      if (how === "added") return defaulted.includes(key);
      // Under `--option`, `null` and a missing field are both `None`.
      return how === "lost" && ((options.option && part === null) || !fitsExactly(name, json));
    };
    return changesOf(json, written).every(isAllowed)
      ? undefined
      : `writes ${JSON.stringify(written)}`;
  };

  const asDefault = ({ holder, json }, verdict) => {
    const { thrown, written } = outcomeOf(api[holder], {});
    if (thrown) return `throws on it as a default: ${thrown}`;
    const isUsed = "field" in written;
    // One warning stands for all defaults of `null`.
    const isWarned = warnings.some(
      (line) =>
        line.startsWith(`#/$defs/${holder}/`) ||
        (json === null && !isUsed && line.includes("default null")),
    );
    if (isWarned === isUsed) return "warns wrongly of it as a default";
    if (verdict === "invalid" && isUsed) return "accepts it as a default";
    // A default is not used if it leaves out a field whose own default is not.
    return verdict === "valid" && isWarned && !hasUnusedDefault
      ? "refuses it as a default"
      : undefined;
  };

  const outcome = { valid: 0, invalid: 0, either: 0, mismatches: [] };
  for (const sample of samples) {
    const { name, json, holder } = sample;
    const verdict = verdictOn(name, json);
    const mismatch = asMessage(sample, verdict) ?? (holder && asDefault(sample, verdict));
    outcome[verdict]++;
    if (mismatch) {
      outcome.mismatches.push(`${name} on ${JSON.stringify(json)} ${mismatch}`);
    }
  }
  return outcome;
}
