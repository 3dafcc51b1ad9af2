// What these write is a stored format: see tests/compat.
import { isReserved } from "../enum/names.js";
import { show } from "../enum/show.js";
import type { UnknownVariant } from "../enum/types/value.js";
import { EnumValue } from "../enum/value.js";
import { type Family, familyOf, isLive } from "./kinds.js";
import { makerFor } from "./revive.js";

/** A live value, as the adapters write it. A payload that is `undefined` is left out. */
type Encoded<Data = unknown> = [family: Family, tag: string, data?: Data];

const encode = (value: UnknownVariant, write = (data: unknown) => data): Encoded =>
  value.data === undefined
    ? [familyOf(value), value.tag]
    : [familyOf(value), value.tag, write(value.data)];

const makeAny = /* @__PURE__ */ makerFor([]);

/** The input is not trusted: it may be a request's. */
const decode = (input: unknown, read = (data: unknown) => data): UnknownVariant => {
  const [family, tag, written] = Array.isArray(input) ? input : [];
  if (typeof tag === "string" && !isReserved(tag)) {
    const data = written === undefined ? written : read(written);
    const value: unknown = family === "Enum" ? new EnumValue(tag, data) : makeAny({ tag, data });
    if (isLive(value) && familyOf(value) === family) return value;
  }
  throw new TypeError(`Expected an encoded enum value, Result or Option, got ${show(input)}`);
};

/** `unknown`, spelt out: TanStack Start refuses an adapter that writes `unknown` itself. */
type Anything = NonNullable<unknown> | null | undefined;

/** For a value that holds itself, devalue asks twice: first with a hole where the payload will be. */
const unfinished = /* @__PURE__ */ new WeakMap<Encoded, UnknownVariant>();

/**
 * A reducer and a reviver for devalue, in the shape of an entry of SvelteKit's `transport` hook.
 *
 * @example
 * ```ts
 * import { parse, stringify } from "devalue";
 *
 * const text = stringify(Some(new Date(0)), { IronEnum: enumTransport.encode });
 * parse(text, { IronEnum: enumTransport.decode }); // => Some(new Date(0))
 * ```
 */
export const enumTransport: {
  /** Returns what to write for a live value, and `false` for all else. */
  readonly encode: (value: unknown) => false | Anything[];
  /**
   * Returns the live value for what `encode` gave.
   *
   * @throws On any other input.
   */
  readonly decode: (encoded: unknown) => UnknownVariant;
} = {
  encode: (value) => isLive(value) && encode(value),
  decode: (encoded) => {
    const value = decode(encoded);
    const list = encoded as Encoded; // `decode` has checked it.
    const early = unfinished.get(list);
    if (early) return Object.assign(early, { data: value.data });
    if (list.length > 2 && !(2 in list)) unfinished.set(list, value);
    return value;
  },
};

/** What is used of superjson, so that the package need not depend on it. */
interface Superjson {
  serialize(data: never): unknown;
  deserialize(written: never): unknown;
  registerCustom(transformer: never, name: string): void;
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
  // superjson does not look into what a transformer gives, so each payload is a document
  // of its own. That hides a cycle from superjson, and it has to be caught here.
  const open = new Set<unknown>();
  const serialize = (value: UnknownVariant): Encoded => {
    if (open.has(value)) {
      throw new TypeError(`superjson cannot write a value that holds itself: ${show(value)}`);
    }
    open.add(value);
    try {
      return encode(value, (data) => superjson.serialize(data as never));
    } finally {
      open.delete(value);
    }
  };
  const deserialize = (input: unknown): unknown =>
    decode(input, (written) => {
      // Given anything else, superjson would answer `undefined`.
      if ("json" in Object(written)) return superjson.deserialize(written as never);
      throw new TypeError(`Expected a payload that superjson wrote, got ${show(written)}`);
    });
  // Each `as never` stands for one of superjson's own types.
  superjson.registerCustom({ isApplicable: isLive, serialize, deserialize } as never, "iron-enum");
}
