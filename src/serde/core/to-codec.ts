import { err, ok, type ResultValue } from "../../result/result-value.js";
import { MAX_DEPTH } from "../../schema/depth.js";
import type { StandardResult } from "../../schema/standard.js";
import { forgetChanged } from "./changed-input.js";
import { type DecodeError, toError } from "./decode-error.js";
import { encodeWith } from "./encode-trail.js";
import { type Fault, isFailed, refuseDepth } from "./faults.js";
import { endGuesses } from "./guesses.js";
import { createRun, type Run } from "./run.js";
import { SHAPE, type Shape } from "./shape.js";

// A recursive codec may call itself through a user's wrapper, which passes on no
// context. Decoding is synchronous, so the outermost `decode` keeps it here.
let current: Run | undefined;

/** Lets `encode` read. A user's codec that calls `decode` meanwhile joins this run. */
export const inNewRun = <T>(work: (run: Run) => T): T => {
  const outer = current;
  current = createRun();
  try {
    return work(current);
  } finally {
    current = outer;
  }
};

const decodeWith = (shape: Shape, json: unknown): ResultValue => {
  const outer = current;
  const run = outer ?? createRun();
  const { depth, decodes, lazies, memos, tooDeep, hasGuessed: guessesBefore } = run;
  current = run;
  run.decodes++;
  run.tooDeep = false;
  try {
    // A user's codec has called `decode` in a run that remembers, and may have changed the input.
    if (memos) forgetChanged(json, run);
    const value = run.decodes > MAX_DEPTH ? refuseDepth(run) : shape.read(json, depth, run);
    if (!isFailed(value)) return ok(value);
    // In a user's `A.decode(json).orElse(() => B.decode(json))`, what `A` guessed is not `B`'s guess.
    endGuesses(run, guessesBefore);
    return err(toError(run.fault as Fault)); // A failure sets it.
  } finally {
    run.depth = depth;
    run.decodes = decodes;
    run.lazies = lazies;
    run.memos = memos;
    run.tooDeep ||= tooDeep;
    current = outer;
  }
};

const validateWith = (shape: Shape, json: unknown): StandardResult<unknown> => {
  const { tag, data } = decodeWith(shape, json);
  if (tag === "Ok") return { value: data };
  const { reason, path } = data as DecodeError; // `decodeWith` fails with nothing else.
  return { issues: [{ message: reason, path }] };
};

/** The public face of a shape: a codec that is a Standard Schema too, with the members `more`. */
export const toCodec = (shape: Shape, more?: object): unknown =>
  // The shape is not enumerable, so `{ ...codec, decode }` is a user's codec and its `decode` runs.
  Object.defineProperty(
    {
      ...more,
      encode: (value: unknown) => encodeWith(shape.write, value),
      decode: (json: unknown) => decodeWith(shape, json),
      "~standard": {
        version: 1,
        vendor: "iron-enum",
        validate: (json: unknown) => validateWith(shape, json),
      },
    },
    SHAPE,
    { value: shape },
  );
