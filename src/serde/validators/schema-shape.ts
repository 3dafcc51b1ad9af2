// The shape of a Standard Schema.

import { issuesUnder } from "../../schema/issues.js";
import type { StandardResult, StandardSchema } from "../../schema/standard.js";
import { withoutWaiting } from "../../schema/sync.js";
import {
  FAILED,
  type Fault,
  foreign,
  isFailed,
  probe,
  refuse,
  refuseDepth,
} from "../core/faults.js";
import { addGuesses, lastResort, MISSING_UNIT } from "../core/guesses.js";
import { isMap, isObject } from "../core/json.js";
import { look } from "../core/memos.js";
import type { Shape } from "../core/shape.js";
import { isUnitType, readNone } from "../presence/presence.js";
import { checkedPartsOf, coerces, isNullish, statesDefault, typeNameOf } from "./definitions.js";
import { backwards } from "./zod-backwards.js";
import { asZod, whyThrown } from "./zod-internals.js";
import { withShortcut } from "./zod-shortcuts.js";

type Validate = (json: unknown) => StandardResult<unknown>;

const ASYNC = "The payload's schema is async, and decode cannot wait for it";

const validatorOf = (schema: StandardSchema): Validate => {
  const standard = schema["~standard"];
  const zod = asZod(schema);
  const whyPending = (json: unknown): string => {
    checkedPartsOf(schema, "running"); // It throws if the cause is a codec inside the schema.
    return (zod && whyThrown(zod, json)) ?? ASYNC;
  };
  return (json) => withoutWaiting(standard.validate(json), () => whyPending(json));
};

/**
 * wasm-bindgen may have `given` a `Map` or `undefined` where `json` has an object or `null`. The
 * schema gets the one that it takes: `z.map(k, v)` the `Map`, and `z.record(k, v)` the object.
 */
const validateEither = (
  validate: Validate,
  given: unknown,
  json: unknown,
): StandardResult<unknown> => {
  const first = validate(given ?? null);
  if (Object.is(given, json)) return first;
  if (given === undefined) {
    if (!first.issues) return first;
    const second = validate(undefined);
    return second.issues ? first : second;
  }
  if (first.issues) return validate(json);
  if (!isMap(given) || first.value === given) return first;
  // `z.object({ a: z.int().optional() })` takes `new Map([["a", 1]])` too, but makes `{}` of it.
  const second = validate(json);
  return second.issues ? first : second;
};

type Issues = NonNullable<StandardResult<unknown>["issues"]>;

/**
 * A struct has passed the fields before its fault. A schema goes on, so each further issue takes
 * one off: in `{ a: 1, b: 2, c: 3 }`, an issue at `b` has passed 1, and issues at `b` and `c` 0.
 */
const faultOf = (issues: Issues, json: unknown): Fault =>
  foreign("schema", () => {
    const [first] = issues;
    const cause = first && issuesUnder([], [first])[0];
    const keys = isObject(json) || Array.isArray(json) ? Object.keys(json) : [];
    const place = Math.max(keys.indexOf(String(cause?.path[0])), -0.5);
    return { cause, passed: place - (issues.length - 1) };
  });

export const schemaShape = (schema: StandardSchema): Shape => {
  checkedPartsOf(schema, "defining");
  const zod = asZod(schema);
  const validate = validatorOf(schema);
  const holds = typeNameOf(schema) ?? "schema";
  let hasDefault: boolean | undefined;
  let holdsUndefined: boolean | undefined;

  const takesUndefined = (): boolean => {
    try {
      const outcome = validate(undefined);
      return !outcome.issues && outcome.value === undefined;
    } catch {
      return false; // The user's callback is not ready for it.
    }
  };

  const readField: Shape["read"] = (given, depth, run) => {
    const json = look(given, depth, run);
    if (json === FAILED) return refuseDepth(run);
    run.depth = depth;
    const outcome = validateEither(validate, given, json);
    if (!outcome.issues) return outcome.value;
    return refuse(run, faultOf(outcome.issues, json));
  };

  /** An item cannot be left out, so `list(z.int().optional())` reads `[null]` as `[undefined]`. */
  const read: Shape["read"] = (given, depth, run) => {
    const value = readField(given, depth, run);
    if (given !== null || !isFailed(value)) return value;
    holdsUndefined ??= takesUndefined();
    return holdsUndefined ? lastResort(run, undefined) : value;
  };

  const shape: Shape = {
    kind: isNullish(schema) ? "nullish" : undefined,
    holds,
    takesUndefined,
    read: zod ? withShortcut(zod, read) : read,
    readField: zod ? withShortcut(zod, readField) : readField,
    write: zod ? backwards(zod) : (value) => value,
    absent(depth, run) {
      if (isUnitType(shape)) addGuesses(run, MISSING_UNIT);
      return probe(run, () => {
        const outcome = validate(undefined);
        const fits = !outcome.issues && (outcome.value === undefined || !coerces(schema));
        return fits ? outcome.value : readNone(shape, depth, run);
      });
    },
    makeDefault(kind) {
      if (kind !== "anyKind") return undefined;
      hasDefault ??= statesDefault(schema);
      if (!hasDefault) return undefined;
      const outcome = validate(undefined);
      return outcome.issues ? undefined : outcome.value;
    },
  };
  return shape;
};
