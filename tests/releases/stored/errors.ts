// Random errors, as `keepErrors` writes them. They open as any JSON does, so it is what is
// written that counts.
import { randomWith } from "../../support/random.js";
import { evaluatorIn, packageIn } from "./compare.js";

const { below, oneIn, pick, some, times } = randomWith(3);

/** Real stacks, of V8 and of the other engines. The word marks them in what is written. */
const MARK = "traced";
const TRACES = [
  `Error: x\n    at ${MARK} (/app/src/a.js:1:2)\n    at Array.map (<anonymous>)`,
  `${MARK}@https://example.com/a.js?v=1:10:20\n`,
  `    at ${MARK} (/srv/app/worker2:1:23)`,
  `${MARK}\n    at REPL1:1:7`,
  `    at /app/${MARK}.js?t=17:10:20`,
  `/app/${MARK}.js?t=17:1:2`,
  `${MARK}@index.android.bundle:1:2`,
  `${MARK}@debugger eval code:1:7`,
  `${MARK}@C:\\app\\a.js:1:2`,
  `Error: x\n    at ${MARK} (/app/a.js:1:2) `,
  `Error: x\n\x1b[90m    at ${MARK} (/app/a.js:1:2)\x1b[39m`,
  `Error: x at ${MARK} (/app/a.js:1:2) at Array.map (<anonymous>)`,
];

/** Data, of which some looks a little like a stack. */
const TEXTS = [
  ...["", "x", "Error: x", "MERN", "prod 2026-01-01T12:30:45Z", "at 12:30:45", "a.ts:1:2"],
  ...["Error: x\n", "fatal: no remote\nhint: add one\n"],
];

const text = () => JSON.stringify(pick(oneIn(4) ? TRACES : TEXTS));
const fields = (keys, depth) => some(keys, 0, 3).map((key) => `${key}: ${data(depth - 1)}`);

function data(depth) {
  if (depth <= 0 || oneIn(2)) return oneIn(5) ? pick(["0", "null", "undefined"]) : text();
  return pick([
    () => `[${times(below(3), () => data(depth - 1))}]`,
    () => `{ ${fields(["stack", "at", "message"], depth)} }`,
    () => `{ stack: ${text()} }`,
    () => `Err(${data(depth - 1)})`,
    () => error(depth),
  ])();
}

function error(depth) {
  const message = JSON.stringify(pick(TEXTS));
  const made = pick([
    () => `new Error(${message})`,
    () => `new RangeError(${message}, { cause: ${data(depth - 1)} })`,
    () => `new AggregateError([${data(depth - 1)}], ${message})`,
  ])();
  const own = [
    `stack: ${oneIn(4) ? message : text()}`,
    ...fields(["note", "tags", "at", "issues"], depth),
    ...(oneIn(6) ? [`toJSON: () => (${data(depth - 1)})`] : []),
  ];
  return `Object.assign(${made}, { ${own} })`;
}

const samples = times(2000, () => `Err(${error(3)})`);

const isObject = (json) => typeof json === "object" && json !== null;

/** Each part that was written and is no longer, or the other way round. */
function changesIn(before, after) {
  if (before === after) return [];
  const areAlike =
    isObject(before) && isObject(after) && Array.isArray(before) === Array.isArray(after);
  if (!areAlike) return [{ before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) => changesIn(before[key], after[key]));
}

const holdsTrace = (json) => JSON.stringify(json ?? null).includes(MARK);

function kindOf({ before, after }) {
  if (holdsTrace(before) && !holdsTrace(after)) return "a stack is left out";
  const wasHeading = isObject(before) && /^name(,message)?$/.test(Object.keys(before));
  if (wasHeading && TEXTS.includes(after)) return "the text that a toJSON gave is written";
  const wasLost = before === undefined || before === null;
  if (!wasLost) return "data is lost or changed";
  return holdsTrace(after) ? "a stack is written" : "data that it lost is written";
}

export async function errors({ was, now }) {
  const evaluators = (await Promise.all([was, now].map(packageIn))).map(evaluatorIn);
  const write = (sample) =>
    evaluators.map((evaluate) => evaluate(`JSON.stringify(${sample}, keepErrors)`));
  const ignoredToJSON = write("Object.assign(new Error(), { toJSON: () => 0 })")[0] !== "0";

  return samples.flatMap((sample) => {
    const [before, after] = write(sample);
    const isByToJSON = ignoredToJSON && sample.includes("toJSON");
    return changesIn(JSON.parse(before), JSON.parse(after)).map((change) => [
      isByToJSON ? "an error's toJSON counts" : kindOf(change),
      `${sample}\nwas ${before}\nis ${after}`,
    ]);
  });
}
