// What random codecs of a release wrote, opened by the same codecs today.
import { randomCodecs, validators } from "../../serde/random-codecs.js";
import { messageOf } from "../../support/thrown.js";
import { causes, fieldsIn } from "./causes.js";
import {
  attempt,
  changeIn,
  describe,
  evaluatorIn,
  outcomeOf,
  packageIn,
  REFUSED,
} from "./compare.js";

const CODECS = Number(process.env.CODECS ?? 8000);
const VALUES = 5;

/** A codec and a value for what random ones seldom meet, so that no accepted line rests on luck. */
const RARE = [
  [
    `struct({ a: z.null(), b: struct({ a: nullable(z.int().default(5)), rest: record(z.int()) },
      { flatten: ["rest"] }) }, { flatten: ["b"] })`,
    "{ a: null, b: { a: null, rest: {} } }",
  ],
  [
    'struct({ a: z.int().nullable().default(5), b: record(z.int()) }, { flatten: ["b"], skipNone: true })',
    "{ a: null, b: { a: 1 } }",
  ],
  [
    `struct({ a: z.null(), b: option(createSerdeEnum({ A: z.null() }, { tag: "t", content: "a" })) },
      { flatten: ["b"] })`,
    "{ a: null, b: Some(IronEnum().A(null)) }",
  ],
  [
    `struct({ a: record(z.int()), b: option(struct({ userID: z.int().optional() }, { renameAll: "camelCase" })) },
      { flatten: ["a", "b"] })`,
    "{ a: { userId: 1 }, b: None() }",
  ],
  [
    'serde(IronEnum(), { A: struct({ t: z.int().nullable().default(5) }, { skipNone: ["t"] }) }, { tag: "t" })',
    "IronEnum().A({ t: null })",
  ],
];

/** Each builder and each option that the release has. It names its options when it refuses one. */
function featuresOf(entry) {
  const { fromSerde, toSerde, ...builders } = entry;
  const options = [entry.struct, entry.createSerdeEnum].filter(Boolean).flatMap((build) =>
    messageOf(() => build({}, { none: 0 }))
      .split("one of ")[1]
      .split(", "),
  );
  return [
    ...Object.keys(builders).map((name) => `${name}(`),
    ...options.map((name) => `"${name}":`),
  ];
}

const open = (codec, text) => outcomeOf(() => codec.decode(JSON.parse(text)).unwrap());

const withoutNullFields = (text) =>
  JSON.stringify(JSON.parse(text), function (_, part) {
    return part === null && !Array.isArray(this) ? undefined : part;
  });

/** Names how the writing of a value has changed, which is a break if it opened whole. */
function changeInText([textThen, textNow], wasWhole, isWhole) {
  const hasFewerNulls =
    textNow?.length < textThen.length && withoutNullFields(textNow) === withoutNullFields(textThen);
  if (hasFewerNulls && (isWhole || !wasWhole)) return "a field that it wrote as null is left out";
  if (wasWhole) return "a value is written otherwise";
  if (textNow === undefined) return "a value that it lost is refused";
  return `a value that it lost is written ${isWhole ? "whole" : "otherwise"}`;
}

/** `written` describes the value, and each text is what a codec wrote of it. */
function compareValue(written, [codecThen, codecNow], [textThen, textNow]) {
  const [before, after] = [open(codecThen, textThen), open(codecNow, textThen)];
  const wasWhole = before === written;
  const kinds = [];
  if (before !== after) kinds.push(changeIn({ written, before, after }, "what it wrote"));
  if (textNow !== textThen)
    kinds.push(changeInText([textThen, textNow], wasWhole, open(codecNow, textNow) === written));
  const detail = `was written ${textThen}, and is ${textNow ?? REFUSED}\nopened as ${before}\nand now as ${after}`;
  const rewrite = () =>
    attempt(() => codecNow.encode(codecNow.decode(JSON.parse(textThen)).unwrap()));
  return { kinds, detail, wasWhole, json: textThen, before, after, rewrite };
}

/** Compares each sample that the release could write. `evaluators` are the release's and today's. */
function compareCodec(text, samples, evaluators) {
  const codecs = evaluators.map((evaluate) => attempt(() => evaluate(text)));
  if (!codecs[0]) return [];
  if (!codecs[1]) return [{ kinds: ["a definition is refused"], detail: text }];
  return samples.flatMap((sample) => {
    const values = evaluators.map((evaluate) => evaluate(sample));
    const texts = codecs.map((codec, at) =>
      attempt(() => JSON.stringify(codec.encode(values[at]))),
    );
    if (texts[0] === undefined) return [];
    const outcome = compareValue(describe(values[0]), codecs, texts);
    return { ...outcome, sample, detail: `${text}\n${sample} ${outcome.detail}` };
  });
}

export async function serde({ was, now }) {
  const packages = await Promise.all([was, now].map(packageIn));
  const scopes = packages.map((exports) => ({ ...exports, ...validators }));
  const evaluators = scopes.map(evaluatorIn);
  const entry = await import(`${was}/src/serde/index.ts`);
  let untried = featuresOf(entry);

  const itsCauses = causes.filter(({ kind, sample: [text, value] }) =>
    compareCodec(text, [value], evaluators).some(({ kinds }) => kinds.includes(kind)),
  );
  const withCause = (kind, text, outcome) => {
    const cause = itsCauses.find(
      (each) =>
        each.kind === kind && each.holds(fieldsIn(text, entry, scopes[0]), { text, ...outcome }),
    );
    return cause ? `${kind}, where ${cause.where}` : kind;
  };

  const fixed = [...causes.map(({ sample }) => sample), ...RARE];
  const codecs = [
    ...fixed.map(([text, sample]) => ({ text, value: () => sample })),
    ...randomCodecs(CODECS, packages[0], 4),
  ];
  const differences = [];
  for (const { text, value } of codecs) {
    const samples = [...new Set(Array.from({ length: VALUES }, value))];
    for (const outcome of compareCodec(text, samples, evaluators)) {
      const { kinds, detail, wasWhole } = outcome;
      for (const kind of kinds) differences.push([withCause(kind, text, outcome), detail]);
      if (wasWhole) untried = untried.filter((feature) => !text.includes(feature));
    }
  }
  if (untried.length > 0) throw new Error(`No random codec round-trips with ${untried.join(" ")}`);
  return differences;
}
