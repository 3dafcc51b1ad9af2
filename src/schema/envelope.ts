import type { Tagged } from "../enum/arms.js";
import { show } from "../enum/show.js";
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
  const some = keys.slice(0, 50);
  if (envelope) return { message: unexpectedVariant(envelope.tag, some), path: ["tag"] };
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    return { message: notAVariant(input), path: [] };
  }
  // Of an object, the tag is at fault, and a form shows the issue beside that field.
  const missing = !("tag" in input) || input.tag === undefined || input.tag === null;
  return {
    message: missing ? `Missing tag: expected one of ${show(some)}` : notAVariant(input),
    path: ["tag"],
  };
};
