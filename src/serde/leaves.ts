// The shapes that hold no others.
import { show } from "../enum/show.js";
import type { Input } from "../enum/tools.js";
import type { ResultValue } from "../result/result-value.js";
import { MAX_DEPTH } from "../schema/depth.js";
import { issuesUnder } from "../schema/issues.js";
import type { StandardResult, StandardSchema } from "../schema/standard.js";
import { withoutWaiting } from "../schema/sync.js";
import { expected, fail } from "./error.js";
import { asJson, isMap } from "./json.js";
import { FAILED, memoOf, type Run, readNone, refuse, refuseDepth, type Shape } from "./shape.js";
import { asZod, backwards, bareType, whyThrown } from "./zod.js";

export interface LooseCodec {
  encode(value: unknown): unknown;
  decode(json: unknown): ResultValue;
}

/** `asJson` within the levels that are left. Untagged variants would each look at a part anew. */
const look = (json: unknown, depth: number, run: Run): unknown =>
  asJson(json, MAX_DEPTH - depth, run.memos && memoOf(run, look));

export const unitShape: Shape = {
  kind: "unit",
  read: (json, _, run) =>
    json === undefined || json === null ? undefined : expected(run, "no payload", json),
  write: () => null,
};

export const valueShape: Shape = {
  read: (json, depth, run) =>
    look(json, depth, run) === FAILED ? refuseDepth(run) : (json ?? null),
  write: (value) => value ?? null,
  absent: () => FAILED,
};

/** Asks a user's code about input that is not there, which it may not be ready for. */
const probe = (read: () => unknown): unknown => {
  try {
    return read();
  } catch {
    return FAILED;
  }
};

export const codecShape = (codec: LooseCodec): Shape => {
  const shape: Shape = {
    read(json, depth, run) {
      run.depth = depth;
      const result = codec.decode(json ?? null);
      if (result?.tag === "Ok") return result.data;
      if (result?.tag === "Err") return refuse(run, () => ({ cause: result.data }));
      fail(`a codec's decode must return a Result, got ${show(result)}`);
    },
    write: (value) => codec.encode(value),
    absent: (depth, run) => probe(() => readNone(shape, depth, run)),
  };
  return shape;
};

const ASYNC = "The payload's schema is async, and decode cannot wait for it";

export const schemaShape = (schema: StandardSchema): Shape => {
  const standard = schema["~standard"];
  const zod = asZod(schema);
  const validate = (json: unknown): StandardResult<unknown> =>
    withoutWaiting(standard.validate(json), () => (zod && whyThrown(zod, json)) ?? ASYNC);

  /** A schema that is written for a `Map` or `undefined` gets it. Any other gets JSON. */
  const validateEither = (given: unknown, json: unknown): StandardResult<unknown> => {
    const first = validate(given ?? null);
    if (Object.is(given, json)) return first;
    // A schema of an object whose keys are all optional would take a Map, and find it empty.
    if (!first.issues && (!isMap(given) || first.value === given)) return first;
    const second = validate(given === undefined ? given : json);
    return second.issues && (!first.issues || given === undefined) ? first : second;
  };

  const read: Shape["read"] = (given, depth, run) => {
    const json = look(given, depth, run);
    if (json === FAILED) return refuseDepth(run);
    run.depth = depth;
    const outcome = validateEither(given, json);
    if (!outcome.issues) return outcome.value;
    const [issue] = outcome.issues;
    return refuse(run, () => ({ cause: issue && issuesUnder([], [issue])[0] }));
  };

  // Zod 4 and Valibot name their kinds alike, and Zod 3 has a `_def`.
  const { type } = zod?._zod.def ?? (schema as { type?: unknown });
  const isOpen = type === "unknown" || type === "any";
  // What a coercion makes of `undefined` is no default. Zod cannot answer before recursion is tied up.
  const coerces = (): unknown =>
    zod ? !zod._zod.optin : isOpen || (schema as { _def?: Input })._def?.coerce;

  const absent = (depth: number, run: Run): unknown => {
    const outcome = validate(undefined);
    const fits = !outcome.issues && (outcome.value === undefined || !coerces());
    return fits ? outcome.value : readNone(shape, depth, run);
  };

  const shape: Shape = {
    kind: type === "nullable" || type === "nullish" || type === "optional" ? "nullish" : undefined,
    holds: typeof type === "string" ? type : undefined,
    read: withShortcut(bareType(zod), read),
    write: zod ? backwards(zod) : (value) => value,
    absent: (depth, run) => probe(() => absent(depth, run)),
  };
  return shape;
};

/** Most leaves ask for a `typeof` alone, which costs far less than a call of the validator. */
const withShortcut = (type: string | undefined, read: Shape["read"]): Shape["read"] => {
  if (type === "string")
    return (json, depth, run) => (typeof json === "string" ? json : read(json, depth, run));
  if (type === "number")
    return (json, depth, run) => (Number.isFinite(json) ? json : read(json, depth, run));
  if (type === "boolean")
    return (json, depth, run) => (typeof json === "boolean" ? json : read(json, depth, run));
  return read;
};
