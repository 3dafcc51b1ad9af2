import { show } from "../enum/show.js";
import { type Input, keysOf } from "../enum/tools.js";

/** A variant as found in JSON. `payload` is undefined if there is none. */
export interface Found {
  readonly name: unknown;
  readonly payload: unknown;
}

/** One of serde's ways to put a variant's name beside its payload. */
export interface Tagging {
  /** What the JSON must look like, for messages. */
  readonly shape: string;
  /** `payload` is undefined for a unit variant. */
  write(name: string, payload: unknown): unknown;
  read(json: Input | string): Found | undefined;
  readonly namePath: string[];
  payloadPath(name: string): string[];
}

const isObject = (json: unknown): json is Record<string, unknown> =>
  ({}).toString.call(json) === "[object Object]";

const own = (json: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(json, key) ? json[key] : undefined;

// Computed keys, spreads and rests all define properties, so `__proto__` is a key like any other.

export const external: Tagging = {
  shape: "a variant's name, or an object with that as its one key",
  write: (name, payload) => (payload === undefined ? name : { [name]: payload }),
  read(json) {
    if (typeof json === "string") return { name: json, payload: undefined };
    const [name, more] = keysOf(json);
    return name === undefined || more !== undefined ? undefined : { name, payload: json?.[name] };
  },
  namePath: [],
  payloadPath: (name) => [name],
};

export const internal = (tag: string): Tagging => ({
  shape: `an object with the key '${tag}'`,
  write(name, payload = {}) {
    const fields =
      isObject(payload) && typeof payload.toJSON === "function" ? payload.toJSON() : payload;
    if (!isObject(fields) || Object.hasOwn(fields, tag)) {
      throw new Error(
        `serde: internally tagged '${name}' needs an object without the key '${tag}', got ${show(payload)}`,
      );
    }
    return { [tag]: name, ...fields };
  },
  read(json) {
    if (!isObject(json) || !Object.hasOwn(json, tag)) return undefined;
    const { [tag]: name, ...payload } = json;
    return { name, payload };
  },
  namePath: [tag],
  payloadPath: () => [],
});

export const adjacent = (tag: string, content: string): Tagging => ({
  shape: `an object with the key '${tag}'`,
  write: (name, payload) =>
    payload === undefined ? { [tag]: name } : { [tag]: name, [content]: payload },
  read: (json) =>
    isObject(json) && Object.hasOwn(json, tag)
      ? { name: json[tag], payload: own(json, content) }
      : undefined,
  namePath: [tag],
  payloadPath: () => [content],
});
