import { createFactory } from "../enum/factory.js";
import { show } from "../enum/show.js";
import type { KeyedEnumFactory, Variants } from "../enum/types/factory.js";
import type { EnumOf } from "../enum/types/value.js";
import { EnumValue } from "../enum/value.js";
import { err, ok, type ResultValue } from "../result/result-value.js";
import { isTooDeep, rethrowUnlessOverflow, TOO_DEEP } from "./depth.js";
import { envelopeIssue, readEnvelope } from "./envelope.js";
import { issuesUnder, SchemaError } from "./issues.js";
import { offerJsonSchema } from "./json-schema.js";
import type { EnumParsers } from "./parsers.js";
import {
  type EnumInput,
  isStandardSchema,
  type SchemaType,
  type StandardOptions,
  type StandardResult,
  type StandardSchema,
  type WithJsonSchema,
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
type Validate = (input: unknown, options?: StandardOptions) => Outcome | Promise<Outcome>;

const noPayload: Validate = (data) =>
  data === undefined || data === null
    ? { value: undefined }
    : { issues: [{ message: `Expected no payload, got ${show(data)}` }] };

const validatorOf = (tag: string, schema: unknown): Validate => {
  if (schema === null) return noPayload;
  if (isStandardSchema(schema)) {
    return (data, options) => schema["~standard"].validate(data, options);
  }
  throw new Error(`Variant '${tag}' needs a Standard Schema or null, got ${show(schema)}`);
};

const toResult = (outcome: Outcome): ResultValue =>
  outcome.issues ? err(new SchemaError(issuesUnder([], outcome.issues))) : ok(outcome.value);

const tooDeep = (): Outcome => ({ issues: [{ message: TOO_DEEP, path: [] }] });

const overflowed = (thrown: unknown, input: unknown): Outcome => {
  rethrowUnlessOverflow(thrown, input);
  return tooDeep();
};

const IS_ASYNC = "The payload's schema is async: use parseAsync or safeParseAsync";

// The input is not at fault, so the error has no `issues`. By that, tRPC knows to try `parseAsync`.
const throwIsAsync = (): never => {
  throw new Error(IS_ASYNC);
};

/**
 * Defines an enum by a Standard Schema for each payload, or `null` for none.
 * It is a Standard Schema too, and converts to JSON Schema if all of them do.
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
> &
  (P[keyof P] extends WithJsonSchema | null ? WithJsonSchema : unknown);
export function createSchemaEnum(payloads: Record<string, StandardSchema | null>): unknown {
  const keys = Object.keys(payloads);
  const self = createFactory(keys);
  const validators = new Map(keys.map((tag) => [tag, validatorOf(tag, payloads[tag])]));

  const validateVariant: Validate = (input, options) => {
    const envelope = readEnvelope(input);
    const validator = envelope && validators.get(envelope.tag);
    if (!validator) return { issues: [envelopeIssue(input, keys)] };
    const finish = (outcome: Outcome): Outcome => {
      if (!outcome.issues) return { value: new EnumValue(envelope.tag, outcome.value) };
      // Where an enum inside itself ran out of stack, the path would be thousands of steps long.
      if (outcome.issues[0]?.message === TOO_DEEP) return tooDeep();
      return { issues: issuesUnder(["data"], outcome.issues) };
    };
    const outcome = validator(envelope.data, options);
    return isPending(outcome) ? outcome.then(finish) : finish(outcome);
  };

  const validate: Validate = (input, options) => {
    try {
      const outcome = validateVariant(input, options);
      return isPending(outcome) ? outcome.catch((thrown) => overflowed(thrown, input)) : outcome;
    } catch (thrown) {
      return overflowed(thrown, input);
    }
  };

  // Zod answers with a promise when its stack overflows, too.
  const validateNow = (input: unknown, whenAsync: () => string): ResultValue =>
    toResult(withoutWaiting(validate(input), () => (isTooDeep(input) ? TOO_DEEP : whenAsync())));
  const safeParseAsync = async (input: unknown): Promise<ResultValue> =>
    toResult(await validate(input));

  return {
    self,
    "~standard": { version: 1, vendor: "iron-enum", validate, ...offerJsonSchema(payloads) },
    parse: (input: unknown) => validateNow(input, throwIsAsync).unwrap(),
    safeParse: (input: unknown) => validateNow(input, () => IS_ASYNC),
    parseAsync: async (input: unknown) => (await safeParseAsync(input)).unwrap(),
    safeParseAsync,
  };
}
