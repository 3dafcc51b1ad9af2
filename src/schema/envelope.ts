import { show } from "../enum/show.js";
import { type Input, notAVariant, readVariant, unexpectedVariant } from "../enum/tools.js";
import type { Tagged } from "../enum/types/arms.js";
import type { SchemaIssue } from "./issues.js";

/** Tells an object with fields from a primitive or a list. Bytes are one, with a key for each. */
export const hasFields = (input: unknown): input is object =>
  typeof input === "object" &&
  input !== null &&
  !Array.isArray(input) &&
  !ArrayBuffer.isView(input);

/** Like `readVariant`, but ignores keys beside `tag` and `data`, as validators of objects do. */
export const readEnvelope = (input: unknown): Tagged | undefined => {
  const object = input as Input; // Any property can be read from anything with `?.`.
  if (typeof object?.tag === "string") return { tag: object.tag, data: object.data };
  return hasFields(object) ? readVariant(object) : undefined;
};

/** Why `input` holds none of the variants `keys`. */
export const envelopeIssue = (input: unknown, keys: readonly string[]): SchemaIssue => {
  const envelope = readEnvelope(input);
  if (envelope) return { message: unexpectedVariant(envelope.tag, keys), path: ["tag"] };
  if (!hasFields(input)) return { message: notAVariant(input), path: [] };
  // Of an object, the tag is at fault, and a form shows the issue beside that field.
  const missing = !("tag" in input) || input.tag === undefined || input.tag === null;
  return {
    message: missing ? `Missing tag: expected one of ${show(keys)}` : notAVariant(input),
    path: ["tag"],
  };
};
