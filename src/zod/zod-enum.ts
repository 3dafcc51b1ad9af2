import type * as z from "zod";
import type * as z3 from "zod/v3";
import type * as z4 from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { createFactory } from "../enum/factory.js";
import type { KeyedEnumFactory, Variants } from "../enum/types/factory.js";
import type { EnumJson, EnumOf } from "../enum/types/value.js";
import { EnumValue } from "../enum/value.js";
import { ok, type ResultValue } from "../result/result-value.js";
import { rethrowUnlessOverflow } from "../schema/depth.js";
import { readEnvelope } from "../schema/envelope.js";
import type { EnumParsers } from "../schema/parsers.js";
import type {
  EnumInput,
  StandardOptions,
  StandardResult,
  StandardSchema,
  WithJsonSchema,
} from "../schema/standard.js";
import { fail, type Params, refuse, tooDeep } from "./errors.js";
import { createSchemas } from "./schemas.js";

/** A schema of the installed version of Zod. */
export type ZodSchemaOf<Output, Input> = z.ZodType extends { _zod: unknown }
  ? z4.ZodType<Output, Input>
  : z3.ZodType<Output, z3.ZodTypeDef, Input>;

/** Any schema of the installed version of Zod, and with Zod 4 any of `zod/mini` too. */
type Payload = z.ZodType extends { _zod: unknown } ? $ZodType : z.ZodType;

/** An enum with the variants `V`, and the schemas that make it from the payloads `Input`. */
export interface ZodIronEnum<V, Input = V>
  extends EnumParsers<EnumOf<V>, z.ZodError, [params?: Parameters<z.ZodType["parse"]>[1]]> {
  /** Makes the enum a Standard Schema with live values as output. From Zod 4.2 it has `jsonSchema`. */
  readonly "~standard": StandardSchema<EnumInput<Input>, EnumOf<V>>["~standard"] &
    (z.ZodType["~standard"] extends { jsonSchema: unknown }
      ? WithJsonSchema["~standard"]
      : unknown);
  /** The factory. Its constructors take the schemas' output, and validate nothing. */
  readonly self: KeyedEnumFactory<V>;
  /** A Zod schema from plain form to plain form. It converts to JSON Schema. */
  readonly schema: ZodSchemaOf<EnumJson<V>, EnumInput<Input>>;
  /** A Zod schema from plain form to live value, for an enum inside other data or itself. */
  readonly valueSchema: ZodSchemaOf<EnumOf<V>, EnumInput<Input>>;
}

type Outcome = StandardResult<unknown>;

const toResult = (tag: string, parsed: z.ZodSafeParseResult<{ data: unknown }>): ResultValue =>
  parsed.success ? ok(new EnumValue(tag, parsed.data.data)) : fail(parsed.error);

const toOutcome = ({ tag, data }: ResultValue): Outcome =>
  // The parsers fail with nothing else.
  tag === "Ok" ? { value: data } : { issues: (data as z.ZodError).issues };

const overflowed = (thrown: unknown, input: unknown): ResultValue => {
  rethrowUnlessOverflow(thrown, input);
  return tooDeep();
};

/**
 * Defines an enum by a Zod schema for each payload. The result is a Standard Schema.
 *
 * @throws If a name is reserved, or a payload is no schema of the installed Zod.
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Job = createZodEnum({ Queued: z.undefined(), Running: z.object({ pid: z.number() }) });
 * Job.parse({ tag: "Queued" }); // => Job.self.Queued()
 * Job.parse({ tag: "Running", data: {} }); // throws data.pid
 * ```
 */
export function createZodEnum<P extends Variants<P> & { readonly [K in keyof P]: Payload }>(
  payloads: P,
): ZodIronEnum<
  { -readonly [K in keyof P]: z.output<P[K]> },
  { -readonly [K in keyof P]: z.input<P[K]> }
>;
export function createZodEnum(payloads: Record<string, z.ZodType>): unknown {
  const keys = Object.keys(payloads);
  const self = createFactory(keys);
  const { variants, union, restore, schema, valueSchema } = createSchemas(payloads);

  // The parsers find the variant themselves, and leave only `data` to Zod.
  const safeParse = (input: unknown, params?: Params): ResultValue => {
    const envelope = readEnvelope(input);
    const variant = envelope && variants.get(envelope.tag);
    if (!variant) return refuse(union, keys, input, params);
    try {
      return toResult(envelope.tag, variant.safeParse(restore(envelope), params));
    } catch (thrown) {
      return overflowed(thrown, input);
    }
  };
  const safeParseAsync = async (input: unknown, params?: Params): Promise<ResultValue> => {
    const envelope = readEnvelope(input);
    const variant = envelope && variants.get(envelope.tag);
    if (!variant) return refuse(union, keys, input, params);
    try {
      return toResult(envelope.tag, await variant.safeParseAsync(restore(envelope), params));
    } catch (thrown) {
      return overflowed(thrown, input);
    }
  };

  const validate = (input: unknown, options?: StandardOptions): Outcome | Promise<Outcome> => {
    try {
      return toOutcome(safeParse(input, options?.libraryOptions));
    } catch {
      // Zod tells of an async check only by throwing. Any other exception comes again.
      return safeParseAsync(input, options?.libraryOptions).then(toOutcome);
    }
  };
  const { jsonSchema } = schema["~standard"];

  return {
    self,
    schema,
    valueSchema,
    "~standard": { version: 1, vendor: "iron-enum", validate, ...(jsonSchema && { jsonSchema }) },
    parse: (input: unknown, params?: Params) => safeParse(input, params).unwrap(),
    safeParse,
    parseAsync: async (input: unknown, params?: Params) =>
      (await safeParseAsync(input, params)).unwrap(),
    safeParseAsync,
  };
}
