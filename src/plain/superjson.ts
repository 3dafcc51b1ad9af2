// superjson does not look into what a transformer gives, so each payload is a document of its own.

import { show } from "../enum/show.js";
import type { UnknownVariant } from "../enum/types/value.js";
import { isLive } from "./is-live.js";
import { isMarked, type Marked, readMarked, writeMarked } from "./marked-form.js";

/** What is used of superjson, so that the package need not depend on it. */
interface Superjson {
  serialize(data: never): unknown;
  deserialize(written: never): unknown;
  registerCustom(transformer: never, name: string): void;
}

/** The same, with superjson's own types in outline. */
interface Instance {
  serialize(data: unknown): Document;
  deserialize(document: Document): unknown;
  registerCustom(transformer: object, name: string): void;
}

interface Document {
  json: unknown;
}

/**
 * Teaches superjson, or one instance of it, to carry live values. Call it on both sides.
 *
 * @example
 * ```ts
 * import superjson from "superjson";
 *
 * registerSuperjson(superjson);
 * superjson.parse(superjson.stringify(Ok(new Set([1n])))); // => Ok(new Set([1n]))
 * ```
 */
export function registerSuperjson(superjson: Superjson): void {
  const instance = superjson as Instance; // No one type fits each of superjson's versions.
  const transformer = {
    isApplicable: isLive,
    serialize: writerFor(instance),
    deserialize: (input: unknown) => readMarked(input, (payload) => readPayload(instance, payload)),
  };
  instance.registerCustom(transformer, "iron-enum");
}

function writerFor(superjson: Instance): (value: UnknownVariant) => Marked {
  // superjson cannot see a cycle that passes through several documents.
  const open = new Set<unknown>();
  return (value) => {
    if (open.has(value)) {
      throw new TypeError(`superjson cannot write a value that holds itself: ${show(value)}`);
    }
    open.add(value);
    try {
      return writeMarked(value, (data) => guardText(superjson.serialize(data), value));
    } finally {
      open.delete(value);
    }
  };
}

/**
 * JSON leaves out a function or a symbol, and such a document could not be read back. So it throws
 * on its way to text, and only then: as an object, it is as good as any.
 */
function guardText(document: Document, value: UnknownVariant): Document {
  const { toJSON } = Object(document.json);
  const json = typeof toJSON === "function" ? toJSON.call(document.json, "json") : document.json;
  if (json !== undefined && typeof json !== "function" && typeof json !== "symbol") return document;
  const refuse = (): never => {
    throw new TypeError(`superjson cannot write a payload that JSON leaves out: ${show(value)}`);
  };
  return Object.defineProperty(document, "toJSON", { value: refuse });
}

/**
 * superjson copies a document before it reads it. With all the documents inside, that would cost
 * size times depth. It copies no object that lacks a prototype, so those lose theirs for the while.
 * Its option `inPlace` would not serve: versions before 2.2.3 lack it, and it reads a shared part
 * twice in a document that has not been text.
 */
function readPayload(superjson: Instance, payload: unknown): unknown {
  // Given anything else, superjson would answer `undefined`.
  if (!isDocument(payload)) {
    throw new TypeError(`Expected a payload that superjson wrote, got ${show(payload)}`);
  }
  const inner = documentsIn(payload.json);
  for (const document of inner) Reflect.setPrototypeOf(document, null);
  try {
    return superjson.deserialize(payload);
  } finally {
    // Some may be the user's data, and only look like documents.
    for (const document of inner) Reflect.setPrototypeOf(document, Object.prototype);
  }
}

const isDocument = (payload: unknown): payload is Document => "json" in Object(payload);

/** What superjson would copy: an object literal of this realm. */
const isLiteral = (part: unknown): part is object =>
  typeof part === "object" && part !== null && Object.getPrototypeOf(part) === Object.prototype;

/** The payloads of the outermost values in `json`. */
function documentsIn(json: unknown, found: Document[] = []): Document[] {
  const payload = isMarked(json) ? json[2] : undefined;
  if (isLiteral(payload) && isDocument(payload)) {
    found.push(payload);
  } else if (Array.isArray(json) || isLiteral(json)) {
    for (const part of Array.isArray(json) ? json : Object.values(json)) documentsIn(part, found);
  }
  return found;
}
