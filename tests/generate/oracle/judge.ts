// Holds the codecs of one document to Ajv's verdicts.
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { load } from "../load.js";
import { messageMaker } from "./messages.js";
import { isWaiting } from "./waiting.js";
import { isObject, rewrite, schemasIn, without } from "./walk.js";

const MESSAGES = 30;
const DEFAULTS = 8;

const ajv = new Ajv({
  strict: false,
  logger: false,
  meta: false,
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
  return schema.nullable ? { anyOf: [without(schema, "nullable"), { type: "null" }] } : schema;
}

/** Takes out of a schema what the generator has said that it does not check there. */
const excusedBy = (warnings) => (schema, pointer) => {
  const isUnchecked = (place) =>
    warnings.some((line) => line.startsWith(`${place}: `) && line.includes("not checked"));
  if (isUnchecked(pointer)) return true;
  const keywords = Object.keys(schema).filter((keyword) => isUnchecked(`${pointer}/${keyword}`));
  const isTuple = keywords.includes("prefixItems") || keywords.includes("items");
  return without(schema, ...keywords, ...(isTuple ? ["items", "additionalItems"] : []));
};

/** Gives the function that tells whether a message fits a definition, once `rules` have done these `steps`. */
function validatorOf(given, rules, steps) {
  let document = rewrite(given, modern);
  const plain = document;
  for (const step of steps) {
    for (const change of rules.flatMap((rule) => rule[step] ?? [])) {
      document = rewrite(
        document,
        (schema, pointer) => (pointer !== "#" && change(schema, plain, pointer)) || schema,
      );
    }
  }
  const whole = ($ref) => ({
    $ref,
    ...(steps.includes("mayDrop") && { unevaluatedProperties: false }),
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
  JSON.parse(JSON.stringify(data, (_, part) => (typeof part === "bigint" ? Number(part) : part)));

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
      text,
      json: JSON.parse(text),
      holder: index < DEFAULTS ? `Holder${name}${index}` : undefined,
    }));
  });
}

/** Gives the function that says of a message: `"valid"`, `"invalid"`, or `"either"` if a warning or a rule leaves it open. */
function oracleOf(document, warnings, rules) {
  const fits = validatorOf(document, rules, []);
  const fitsLoosely = validatorOf(rewrite(document, excusedBy(warnings)), rules, ["loosen"]);
  const fitsTightly = validatorOf(document, rules, ["tighten"]);
  return (name, json) => {
    if (!fitsLoosely(name, json)) return "invalid";
    return fits(name, json) && fitsTightly(name, json) ? "valid" : "either";
  };
}

/** Gives the `mismatches` that neither a warning nor one of `rules` allows, and counts Ajv's verdicts. */
export function judge(document, options, rules) {
  const samples = samplesOf(document);
  const { api, warnings } = load({ $defs: { ...document.$defs, ...holdersOf(samples) } }, options);
  const verdictOn = oracleOf(document, warnings, rules);
  const fitsExactly = validatorOf(document, rules, ["mayDrop"]);
  const defaulted = schemasIn(document).flatMap(([schema, pointer]) =>
    "default" in schema ? pointer.split("/").at(-1) : [],
  );
  const hasUnusedDefault = warnings.some((line) =>
    /^#\/\$defs\/(?!Holder).*\/default: /.test(line),
  );

  const asMessage = ({ name, json }, verdict) => {
    const { thrown, refusal, value, written } = outcomeOf(api[name], json);
    if (thrown) return `throws ${thrown}`;
    if (verdict === "either") return undefined;
    if (verdict === "invalid") {
      const isUnknown = options.open && JSON.stringify(value)?.includes('"tag":"Unknown');
      return refusal || isUnknown ? undefined : "accepts it";
    }
    if (refusal) return `refuses it: ${refusal}`;
    const isAllowed = ({ how, key, json: part }) => {
      if (how === "added") return defaulted.includes(key);
      // Under `--option`, `null` and a missing field are both `None`.
      return how === "lost" && ((options.option && part === null) || !fitsExactly(name, json));
    };
    return changesOf(json, written).every(isAllowed)
      ? undefined
      : `writes ${JSON.stringify(written)}`;
  };

  const asDefault = ({ holder }, verdict) => {
    const { thrown, value } = outcomeOf(api[holder], {});
    if (thrown) return `throws on it as a default: ${thrown}`;
    const isWarned = warnings.some((line) => line.startsWith(`#/$defs/${holder}/`));
    if (isWarned === "field" in value) return "warns wrongly of it as a default";
    if (verdict === "invalid" && !isWarned) return "accepts it as a default";
    // A default is not used if it leaves out a field whose own default is not.
    return verdict === "valid" && isWarned && !hasUnusedDefault
      ? "refuses it as a default"
      : undefined;
  };

  const outcome = { valid: 0, invalid: 0, either: 0, mismatches: [] };
  for (const sample of samples) {
    const { name, text, json, holder } = sample;
    const verdict = verdictOn(name, json);
    const mismatch = asMessage(sample, verdict) ?? (holder && asDefault(sample, verdict));
    outcome[verdict]++;
    if (mismatch && !isWaiting(mismatch, text, document.$defs[name], document)) {
      outcome.mismatches.push(`${name} on ${text} ${mismatch}`);
    }
  }
  return outcome;
}
