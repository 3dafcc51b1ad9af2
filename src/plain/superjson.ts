// superjson does not look into what a transformer gives, so each payload is a document of its own.
import { show } from "../enum/show.js";
import type { UnknownVariant } from "../enum/types/value.js";
import { isLive } from "./kinds.js";
import { type Marked, readMarked, writeMarked } from "./marked-form.js";

/** What is used of superjson, so that the package need not depend on it. */
interface Superjson {
  serialize(data: never): unknown;
  deserialize(written: never): unknown;
  registerCustom(transformer: never, name: string): void;
}

/** The same, with superjson's own types in outline. */
interface Instance {
  serialize(data: unknown): Document;
  deserialize(document: Document, options?: { inPlace: boolean }): unknown;
  registerCustom(transformer: object, name: string): void;
}

/** For the path of a part, the further paths at which it stands. */
type Repeats = Record<string, string[]>;

interface Document {
  json: unknown;
  meta?: { values?: unknown; referentialEqualities?: Repeats | [ofRoot: string[], Repeats?] };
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
    deserialize: readerFor(instance),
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
 * superjson copies a document before it reads it, with all the documents inside, which would cost
 * size times depth. The copy of the outermost one is enough, so each payload is read in place.
 */
function readerFor(superjson: Instance): (input: unknown) => UnknownVariant {
  const probe = {};
  let hasInPlace: boolean | undefined;
  const readPayload = (payload: unknown): unknown => {
    // Given anything else, superjson would answer `undefined`.
    if (!isDocument(payload)) {
      throw new TypeError(`Expected a payload that superjson wrote, got ${show(payload)}`);
    }
    hasInPlace ??= superjson.deserialize({ json: probe }, { inPlace: true }) === probe;
    if (hasInPlace) return superjson.deserialize(payload, { inPlace: true });
    // The versions without that option copy no `Set`, and yet follow paths into one.
    const [data] = superjson.deserialize(insideSet(payload)) as Set<unknown>;
    return data;
  };
  return (input) => readMarked(input, readPayload);
}

const isDocument = (payload: unknown): payload is Document => "json" in Object(payload);

/** The document of a `Set` whose one member is what `document` stands for. */
function insideSet({ json, meta }: Document): Document {
  const repeats = meta?.referentialEqualities ?? {};
  const [ofRoot, ofParts] = Array.isArray(repeats) ? repeats : [[], repeats];
  const inside = (path: string): string => `0.${path}`;
  const moved: Repeats = { 0: ofRoot.map(inside) };
  for (const [path, further] of Object.entries(ofParts ?? {})) {
    moved[inside(path)] = further.map(inside);
  }
  return {
    json: new Set([json]),
    meta: { ...meta, values: { 0: meta?.values }, referentialEqualities: moved },
  };
}
