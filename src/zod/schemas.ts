// All that is called on `z` here works alike in Zod 3.25 and Zod 4. A bundler refuses a name that
// the installed version does not export, even in a branch that is never taken.
import * as z from "zod";
import type { $ZodType } from "zod/v4/core";
import type { Tagged } from "../enum/types/arms.js";
import { EnumValue } from "../enum/value.js";
import { hasFields } from "../schema/envelope.js";
import { isStandardSchema } from "../schema/standard.js";

/** The Zod schemas of one enum. */
export interface Schemas {
  /** For each tag, a schema that checks only `data`. */
  readonly variants: ReadonlyMap<string, z.ZodType<{ data: unknown }>>;
  /** The variants' discriminated union. */
  readonly union: z.ZodType;
  /** Brings `data` into the form that `variants` and `union` expect. */
  readonly restore: (envelope: Tagged) => Tagged;
  readonly schema: z.ZodType;
  readonly valueSchema: z.ZodType;
}

/** Only Zod 4, in full and in mini, has `_zod`. */
const isZod4 = (schema: object): boolean => "_zod" in schema;

const isUnit = (payload: z.ZodType): boolean =>
  // A schema of zod/mini is no instance of Zod's classes.
  (isZod4(payload) && ["undefined", "void"].includes(payload._zod.def.type)) ||
  [z.ZodUndefined, z.ZodVoid].some((unit) => payload instanceof unit);

const dataSchema = (tag: string, payload: z.ZodType): z.ZodType => {
  // A schema of one version crashes inside one of the other.
  if (!isStandardSchema(payload) || isZod4(payload) !== isZod4(z.never())) {
    throw new Error(`Variant '${tag}' needs a schema made with the z that "zod" exports`);
  }
  // JSON Schema has no `undefined`, but it can say that a key must be absent.
  return isUnit(payload) ? z.never({ message: "Expected no payload" }).optional() : payload;
};

/**
 * Zod 4 takes a transform to work one way only, and to accept a missing key. Ours need no undoing,
 * since the union writes the plain form, and they need an input. A codec could say so, but the
 * JSON Schema of its input would be lost, or else each payload would be parsed twice.
 */
const makeTwoWay = ({ _zod: transform }: $ZodType): void => {
  const { run } = transform;
  transform.run = (payload, context) =>
    context.direction === "backward" ? payload : run(payload, context);
  transform.optin = undefined;
};

export const createSchemas = (payloads: Record<string, z.ZodType>): Schemas => {
  const entries = Object.entries(payloads);
  const fields = entries.map(([tag, payload]) => ({ tag, data: dataSchema(tag, payload) }));
  const units = new Set(entries.filter(([, payload]) => isUnit(payload)).map(([tag]) => tag));

  const [first, ...others] = fields.map(({ tag, data }) => z.object({ tag: z.literal(tag), data }));
  const union = first ? z.discriminatedUnion("tag", [first, ...others]) : z.never();

  // JSON drops `data: undefined`, and Zod 4 tells a missing key from an undefined one. Databases and
  // other languages write `null` for no payload.
  const restore = ({ tag, data }: Tagged): Tagged => ({
    tag,
    data: data === null && units.has(tag) ? undefined : data,
  });
  const schema = z.preprocess(
    // The union checks the tag's type.
    (input) => (hasFields(input) && "tag" in input ? restore(input as Tagged) : input),
    union,
  );
  const valueSchema = schema.transform(({ tag, data }) => new EnumValue(tag, data));
  if (isZod4(schema)) [schema.in, valueSchema.out].forEach(makeTwoWay);

  const variants = new Map(fields.map(({ tag, data }) => [tag, z.object({ data })]));
  return { variants, union, restore, schema, valueSchema };
};
