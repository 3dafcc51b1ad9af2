import type { UnknownVariant } from "../enum/types/value.js";
import { isLive } from "./is-live.js";
import { type Marked, readMarked, writeMarked } from "./marked-form.js";

/** `unknown`, spelt out: TanStack Start refuses an adapter that writes `unknown` itself. */
type Anything = NonNullable<unknown> | null | undefined;

/** Where the marked form has its payload. */
const PAYLOAD = 2;

/** For a value that holds itself, devalue asks twice: first with a hole where the payload will be. */
const unfinished = /* @__PURE__ */ new WeakMap<Marked, UnknownVariant>();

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
  encode: (value) => isLive(value) && writeMarked(value),
  decode: (encoded) => {
    const value = readMarked(encoded);
    const marked = encoded as Marked; // `readMarked` has checked it.
    const early = unfinished.get(marked);
    if (early) return Object.assign(early, { data: value.data });
    const hasHole = marked.length > PAYLOAD && !(PAYLOAD in marked);
    if (hasHole) unfinished.set(marked, value);
    return value;
  },
};
