import { createFactory } from "../enum/factory.js";
import type { KeyedEnumFactory, Variants } from "../enum/factory-types.js";
import { show } from "../enum/show.js";
import { EnumValue } from "../enum/value.js";
import type { EnumOf } from "../enum/value-types.js";
import { err, ok, type ResultValue } from "../result/result-value.js";
import { MAX_DEPTH, nestsPast, TOO_DEEP } from "./depth.js";
import { envelopeIssue, readEnvelope } from "./envelope.js";
import { issuesUnder, SchemaError } from "./issues.js";
import { createParsers, type EnumParsers } from "./parsers.js";
import {
  type EnumInput,
  isStandardSchema,
  type SchemaType,
  type StandardResult,
  type StandardSchema,
} from "./standard.js";
import { isPending, withoutWaiting } from "./sync.js";

/** An enum with the variants `V`, and the parsers that make it from the payloads `Input`. */
export interface SchemaEnum<V, Input = V>
  extends EnumParsers<EnumOf<V>, SchemaError>,
    StandardSchema<EnumInput<Input>, EnumOf<V>> {
  /** The factory. Its constructors take the schemas' output, and validate nothing. */
  readonly self: KeyedEnumFactory<V>;
}

type Outcome = StandardResult<unknown>;
type Validate = (input: unknown) => Outcome | Promise<Outcome>;

const noPayload: Validate = (data) =>
  data === undefined || data === null
    ? { value: undefined }
    : { issues: [{ message: `Expected no payload, got ${show(data)}` }] };

const validatorOf = (tag: string, schema: unknown): Validate => {
  if (schema === null) return noPayload;
  if (isStandardSchema(schema)) return (data) => schema["~standard"].validate(data);
  throw new Error(`Variant '${tag}' needs a Standard Schema or null, got ${show(schema)}`);
};

const toResult = (outcome: Outcome): ResultValue =>
  outcome.issues ? err(new SchemaError(issuesUnder([], outcome.issues))) : ok(outcome.value);

/**
 * Defines an enum by a Standard Schema for each payload, or `null` for none.
 *
 * @throws If a name is reserved, or a payload is neither.
 * @example
 * ```ts
 * import * as v from "valibot";
 *
 * const Job = createSchemaEnum({ Queued: null, Running: v.object({ pid: v.number() }) });
 * Job.parse({ tag: "Running", data: { pid: 7 } }); // => Job.self.Running({ pid: 7 })
 * ```
 */
export function createSchemaEnum<
  P extends Variants<P> & { readonly [K in keyof P]: StandardSchema | null },
>(
  payloads: P,
): SchemaEnum<
  { -readonly [K in keyof P]: SchemaType<P[K], "output"> },
  { -readonly [K in keyof P]: SchemaType<P[K], "input"> }
>;
export function createSchemaEnum(payloads: Record<string, unknown>): unknown {
  const keys = Object.keys(payloads);
  const self = createFactory(keys);
  const validators = new Map(keys.map((tag) => [tag, validatorOf(tag, payloads[tag])]));

  const validate: Validate = (input) => {
    const envelope = readEnvelope(input);
    const validator = envelope && validators.get(envelope.tag);
    if (!validator) return { issues: [envelopeIssue(input, keys)] };
    const finish = (outcome: Outcome): Outcome =>
      outcome.issues
        ? { issues: issuesUnder(["data"], outcome.issues) }
        : { value: new EnumValue(envelope.tag, outcome.value) };
    const outcome = validator(envelope.data);
    return isPending(outcome) ? outcome.then(finish) : finish(outcome);
  };

  // Zod answers with a promise when its stack overflows, too.
  const whyPending = (input: unknown): string =>
    nestsPast(MAX_DEPTH, input)
      ? TOO_DEEP
      : "The payload's schema is async: use parseAsync or safeParseAsync";

  return {
    self,
    "~standard": { version: 1, vendor: "iron-enum", validate },
    ...createParsers(
      (input) => toResult(withoutWaiting(validate(input), () => whyPending(input))),
      async (input) => toResult(await validate(input)),
      () => toResult({ issues: [{ message: TOO_DEEP }] }),
    ),
  };
}
