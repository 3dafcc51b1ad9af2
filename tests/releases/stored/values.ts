// Random values, in each format that needs no codec.
import * as devalue from "devalue";
import { SuperJSON } from "superjson";
import { z } from "zod";
import { randomWith } from "../../support/random.js";
import { changeIn, describe, evaluatorIn, outcomeOf, packageIn, REFUSED } from "./compare.js";

const { below, pick, some, times } = randomWith(2);

const JSON_LEAVES = ["0", "-1.5", "null", "true", '""', '"Ok"', '"é\\ud800"', "undefined"];
const RICH_LEAVES = ["-0", "NaN", "2n ** 70n", "new Date(0)"];
const KEYS = ["a", "tag", "data", "Ok", "Run", "match", "stack", "a.b", ""];

const live = (depth, isRich) =>
  pick([
    () =>
      `${pick(["Ok", "Err", "Some", "Job.Run", "Open.Any", "Open.Ok"])}(${data(depth - 1, isRich)})`,
    () => pick(["None()", "Ok()", "Job.Idle()", "Open.None()"]),
    () => `Job.Run(${data(depth - 1, isRich)})`,
  ])();

function data(depth, isRich) {
  const part = () => data(depth - 1, isRich);
  const leaf = () => pick(isRich ? [...JSON_LEAVES, ...RICH_LEAVES] : JSON_LEAVES);
  if (depth <= 0) return leaf();
  return pick([
    leaf,
    () => live(depth, isRich),
    () => live(depth, isRich),
    () => `[${times(below(3), part)}]`,
    () => `{ ${some(KEYS, 0, 3).map((key) => `"${key}": ${part()}`)} }`,
    () => `{ tag: "${pick(["Ok", "None", "Run", "Other", "toString"])}", data: ${part()} }`,
    ...(isRich
      ? [
          () => `new Set([${times(below(3), part)}])`,
          () => `new Map([${times(below(3), () => `[${part()}, ${part()}]`)}])`,
          () => `((shared) => [shared, shared])(${part()})`,
        ]
      : []),
  ])();
}

const samples = times(1500, (index) => live(4, index % 2 === 1));

function scopeOf(exports) {
  const superjson = new SuperJSON();
  exports.registerSuperjson?.(superjson);
  const Job = exports.IronEnum({ keys: ["Idle", "Run"] });
  return { ...exports, Job, Open: exports.IronEnum(), superjson, devalue, z };
}

const json = "(value) => JSON.stringify(value)";
const oneKey =
  "({ tag, data }) => JSON.stringify(Enum.factory(class { [tag] = Variant(); })[tag](data))";
const variants = "{ Idle: z.undefined(), Run: z.unknown(), Ok: z.unknown() }";
const parsedBy = (parse) => `(text) => ${parse}(JSON.parse(text))`;
const factories = ["Job", "Open", "Result()", "Option()"];

/** For each format: the export that a release must have for it, how to write it, and each way to read it. */
const formats = {
  JSON: [
    "IronEnum",
    json,
    ...factories.map((factory) => `(text) => JSON.parse(text, ${factory}._.reviver)`),
    ...factories.map((factory) => parsedBy(`${factory}._.parse`)),
    parsedBy(`createZodEnum(${variants}).parse`),
    parsedBy(`createSchemaEnum(${variants}).parse`),
  ],
  "the one-key form": [
    "Enum",
    oneKey,
    ...factories.map((factory) => parsedBy(`${factory}._.parse`)),
  ],
  "JSON with reviver": [
    "reviver",
    json,
    "(text) => JSON.parse(text, reviver())",
    "(text) => JSON.parse(text, reviver(Job))",
  ],
  toPlain: [
    "toPlain",
    "(value) => structuredClone(toPlain(value))",
    "(plain) => revive(plain)",
    "(plain) => revive(plain, Job)",
  ],
  superjson: [
    "registerSuperjson",
    "(value) => superjson.stringify(value)",
    "(text) => superjson.parse(text)",
  ],
  devalue: [
    "enumTransport",
    "(value) => devalue.stringify(value, { IronEnum: enumTransport.encode })",
    "(text) => devalue.parse(text, { IronEnum: enumTransport.decode })",
  ],
  toSerde: ["toSerde", "(value) => JSON.stringify(toSerde(value))", parsedBy("fromSerde")],
};

function compareFormat(format, [write, ...reads], evaluators) {
  const [writeThen, writeNow] = evaluators.map((evaluate) => evaluate(write));
  const readers = reads.map((read) => [read, ...evaluators.map((evaluate) => evaluate(read))]);
  const unopened = new Set(reads);
  const differences = [];

  for (const sample of samples) {
    const [valueThen, valueNow] = evaluators.map((evaluate) => evaluate(sample));
    const [textThen, textNow] = [() => writeThen(valueThen), () => writeNow(valueNow)].map(
      outcomeOf,
    );
    if (textThen === REFUSED) continue;
    if (textThen !== textNow) {
      differences.push([
        `${format} is written otherwise`,
        `${sample}\nwas ${textThen}\nis ${textNow}`,
      ]);
    }
    const stored = writeThen(valueThen);
    for (const [read, ...both] of readers) {
      const [before, after] = both.map((open) => outcomeOf(() => open(stored)));
      if (before !== REFUSED) unopened.delete(read);
      if (before === after) continue;
      differences.push([
        `${format}: ${changeIn({ written: describe(valueThen), before, after }, read)}`,
        `${sample}\nopened as ${before}\nand now as ${after}`,
      ]);
    }
  }
  if (unopened.size > 0) throw new Error(`The release opened no ${format} by ${[...unopened]}`);
  return differences;
}

export async function values({ was, now }) {
  const packages = await Promise.all([was, now].map(packageIn));
  const evaluators = packages.map((exports) => evaluatorIn(scopeOf(exports)));
  return Object.entries(formats)
    .filter(([, [needed]]) => needed in packages[0])
    .flatMap(([format, [, ...ways]]) => compareFormat(format, ways, evaluators));
}
