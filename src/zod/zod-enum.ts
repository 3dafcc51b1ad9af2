import * as z from "zod";
import type * as z3 from "zod/v3";
import type * as z4 from "zod/v4";
import { createFactory } from "../enum/factory.js";
import type { KeyedEnumFactory, Variants } from "../enum/factory-types.js";
import { keysOf } from "../enum/tools.js";
import { EnumValue } from "../enum/value.js";
import type { EnumJson, EnumOf } from "../enum/value-types.js";
import { err, ok, type ResultValue } from "../result/result-value.js";
import { TOO_DEEP } from "../schema/depth.js";
import { envelopeIssue, readEnvelope } from "../schema/envelope.js";
import { describeIssues, type SchemaIssue } from "../schema/issues.js";
import { createParsers, type EnumParsers } from "../schema/parsers.js";
import { type EnumInput, isStandardSchema } from "../schema/standard.js";

/** A schema of the installed version of Zod. */
export type ZodSchemaOf<Output, Input> = z.ZodType extends { _zod: unknown }
  ? z4.ZodType<Output, Input>
  : z3.ZodType<Output, z3.ZodTypeDef, Input>;

/** An enum with the variants `V`, and the schemas that make it from the payloads `Input`. */
export interface ZodIronEnum<V, Input = V>
  extends EnumParsers<EnumOf<V>, z.ZodError, [params?: Parameters<z.ZodType["parse"]>[1]]> {
  /** The factory. Its constructors take the schemas' output, and validate nothing. */
  readonly self: KeyedEnumFactory<V>;
  /** A Zod schema from plain form to plain form. It converts to JSON Schema. */
  readonly schema: ZodSchemaOf<EnumJson<V>, EnumInput<Input>>;
  /** A Zod schema from plain form to live value, for an enum inside other data or itself. */
  readonly valueSchema: ZodSchemaOf<EnumOf<V>, EnumInput<Input>>;
}

// All that is called on `z` here works alike in Zod 3.25 and Zod 4.

type Params = Parameters<z.ZodType["parse"]>[1];

const dataSchema = (tag: string, payload: z.ZodType): z.ZodType => {
  // Only Zod 4 has `_zod`, and a schema of one version crashes inside one of the other.
  if (!isStandardSchema(payload) || "_zod" in payload !== "_zod" in z.never()) {
    throw new Error(`Variant '${tag}' needs a schema made with the z that "zod" exports`);
  }
  // JSON Schema has no `undefined`, but it can say that a key must be absent.
  const absent = payload instanceof z.ZodUndefined || payload instanceof z.ZodVoid;
  return absent ? z.never({ message: "Expected no payload" }).optional() : payload;
};

/** JSON drops `data: undefined`, and Zod 4 tells a missing key from an undefined one. */
const restoreData = (input: unknown): unknown =>
  // An input with a key is an object.
  keysOf(input).includes("tag") ? { data: undefined, ...(input as object) } : input;

// Zod's own message is the JSON of every issue, and as long as an input cares to make it.
const fail = (error: z.ZodError): ResultValue =>
  err(
    Object.defineProperty(error, "message", {
      value: describeIssues(error.issues),
      writable: true,
    }),
  );

const toResult = (tag: string, parsed: z.ZodSafeParseResult<{ data: unknown }>): ResultValue =>
  parsed.success ? ok(new EnumValue(tag, parsed.data.data)) : fail(parsed.error);

/** Fails through Zod, so that the error is of the class that `z.parse` would throw. */
const refuse = ({ message, path }: SchemaIssue): ResultValue =>
  // This schema accepts nothing, so there is an error.
  fail(z.custom(() => false, { message, path: [...path] }).safeParse(null).error as z.ZodError);

/**
 * Defines an enum by a Zod schema for each payload.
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
export function createZodEnum<P extends Variants<P> & { readonly [K in keyof P]: z.ZodType }>(
  payloads: P,
): ZodIronEnum<
  { -readonly [K in keyof P]: z.output<P[K]> },
  { -readonly [K in keyof P]: z.input<P[K]> }
>;
export function createZodEnum(payloads: Record<string, z.ZodType>): unknown {
  const keys = Object.keys(payloads);
  const self = createFactory(keys);
  const fields = Object.entries(payloads).map(([tag, payload]) => ({
    tag,
    data: dataSchema(tag, payload),
  }));

  const [first, ...others] = fields.map(({ tag, data }) => z.object({ tag: z.literal(tag), data }));
  const union = first ? z.discriminatedUnion("tag", [first, ...others]) : z.never();
  const schema = z.preprocess(restoreData, union);

  // The parsers find the variant themselves, and leave only `data` to Zod.
  const variants = new Map(fields.map(({ tag, data }) => [tag, z.object({ data })]));
  const check = (input: unknown, params?: Params): ResultValue => {
    const envelope = readEnvelope(input);
    const variant = envelope && variants.get(envelope.tag);
    return variant
      ? toResult(envelope.tag, variant.safeParse(envelope, params))
      : refuse(envelopeIssue(input, keys));
  };
  const checkAsync = async (input: unknown, params?: Params): Promise<ResultValue> => {
    const envelope = readEnvelope(input);
    const variant = envelope && variants.get(envelope.tag);
    return variant
      ? toResult(envelope.tag, await variant.safeParseAsync(envelope, params))
      : check(input);
  };

  return {
    self,
    schema,
    valueSchema: schema.transform(({ tag, data }) => new EnumValue(tag, data)),
    ...createParsers(check, checkAsync, () => refuse({ message: TOO_DEEP, path: [] })),
  };
}
