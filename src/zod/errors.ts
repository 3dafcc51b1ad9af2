import * as z from "zod";
import { config } from "zod/v4/core";
import { err, type ResultValue } from "../result/result-value.js";
import { TOO_DEEP } from "../schema/depth.js";
import { envelopeIssue, readEnvelope } from "../schema/envelope.js";
import { describeIssues } from "../schema/issues.js";

export type Params = Parameters<z.ZodType["parse"]>[1];

const withMessage = (error: z.ZodError, text: string): z.ZodError => {
  if (Reflect.defineProperty(error, "message", { value: text, writable: true })) return error;

  // Up to Zod 4.0.5 the message is fixed, so a new error takes over all else.
  const copy = Object.setPrototypeOf(new Error(text), Object.getPrototypeOf(error));
  const { message, stack, toString: _, ...members } = Object.getOwnPropertyDescriptors(error);
  return Object.defineProperties(copy, members);
};

export const fail = (error: z.ZodError): ResultValue => {
  // Zod's own message is the JSON of every issue, and as long as an input cares to make it.
  const short = withMessage(error, describeIssues(error.issues));
  // From 4.5, Zod gives no stack to an error that it returns, in the engines that have this method.
  (Error as { captureStackTrace?(error: object): void }).captureStackTrace?.(short);
  return err(short);
};

/** The error of a schema that is known to refuse `input`. It is of the class that Zod throws. */
const errorOf = (schema: z.ZodType, input: unknown, params?: Params): z.ZodError =>
  schema.safeParse(input, params).error as z.ZodError;

export const tooDeep = (): ResultValue => {
  const refusesAll = z.custom(() => false, { message: TOO_DEEP });
  return fail(errorOf(refusesAll, null));
};

/** What Zod 3 and 4 say of a bad tag, or of no object, when no locale or error map speaks. */
const STOCK_MESSAGE =
  /^(Invalid input$|Required$|Invalid discriminator value\. |(Invalid input: expected|Expected) \w+, received )/;

const hasErrorMap = (params: Params): boolean => {
  const given = Object(params); // In `inputs.map(parse)` it is an index.
  return Boolean(config().customError || given.error || given.errorMap);
};

/**
 * Fails for an input that holds none of the variants `keys`. The issue is the one that their
 * `union` gives, so error maps and locales apply. Only Zod's stock English, which does not say what
 * it got, is replaced.
 */
export const refuse = (
  union: z.ZodType,
  keys: readonly string[],
  input: unknown,
  params?: Params,
): ResultValue => {
  const error = errorOf(union, readEnvelope(input) ?? input, params);
  if (hasErrorMap(params)) return fail(error);
  for (const issue of error.issues) {
    if (STOCK_MESSAGE.test(issue.message)) {
      Object.assign(issue, { message: envelopeIssue(input, keys).message });
    }
  }
  return fail(error);
};
