import type { Tagged } from "../enum/arms.js";
import { type Input, notAVariant, readVariant, unexpectedVariant } from "../enum/tools.js";
import type { SchemaIssue } from "./issues.js";

/** Like `readVariant`, but ignores keys beside `tag` and `data`, as validators of objects do. */
export const readEnvelope = (input: unknown): Tagged | undefined => {
  const object = input as Input; // Any property can be read from anything with `?.`.
  return typeof object?.tag === "string"
    ? { tag: object.tag, data: object.data }
    : readVariant(object);
};

/** Why `input` holds none of the variants `keys`. */
export const envelopeIssue = (input: unknown, keys: readonly string[]): SchemaIssue => {
  const envelope = readEnvelope(input);
  // Fifty tags fill the message, and more would only make it slower to write.
  return envelope
    ? { message: unexpectedVariant(envelope.tag, keys.slice(0, 50)), path: ["tag"] }
    : { message: notAVariant(input), path: [] };
};
