import { clip, show } from "../enum/show.js";
import type { Input } from "../enum/tools.js";
import { describeIssue } from "../schema/issues.js";
import { isMap, isObject } from "./json.js";
import { type FAILED, type Fault, type Run, refuse, refuseAt } from "./shape.js";

/** A message has room for no more steps of a path, and no more keys of a `Map`. */
const MAX_STEPS = 100;
const MAX_KEYS = 50;

/** What `decode` fails with. Its message is the path and the reason, of bounded length. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** The keys and indexes that lead from the top of the input to the fault. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly reason: string;

  constructor(reason: string, path: readonly PropertyKey[], options?: { cause: unknown }) {
    const start = path.slice(0, MAX_STEPS).map((key) => clip(String(key)));
    super(describeIssue({ message: reason, path: start }), options);
    this.path = path;
    this.reason = reason;
  }
}

export const toError = (fault: Fault): DecodeError => {
  const path: PropertyKey[] = [];
  let end = fault;
  while (typeof end !== "function") {
    path.push(end.key);
    end = end.inner;
  }
  const why = end();
  if (typeof why === "string") return new DecodeError(why, path);

  // A user's codec may fail with anything, and any property can be read from that with `?.`.
  const error = why.cause as Input;
  const reason = [error?.reason, error?.message, error].find((text) => typeof text === "string");
  // The chain of causes skips the codecs in between, which add only their paths.
  return new DecodeError(
    reason ?? show(error),
    Array.isArray(error?.path) ? [...path, ...error.path] : path,
    { cause: error?.name === "DecodeError" ? error.cause : error },
  );
};

/** Describes input by its top level only. */
export const sketch = (json: unknown): string => {
  if (Array.isArray(json)) return "an array";
  if (isMap(json)) return `a Map with the keys ${show(firstKeys(json))}`;
  return isObject(json) ? `an object with the keys ${show(Object.keys(json))}` : show(json ?? null);
};

const firstKeys = (map: Map<unknown, unknown>): unknown[] => {
  const keys = map.keys();
  return Array.from({ length: Math.min(map.size, MAX_KEYS) }, () => keys.next().value);
};

export const expected = (run: Run, what: string, json: unknown): typeof FAILED =>
  refuse(run, () => `Expected ${what}, got ${sketch(json)}`);

export const refuseField = (run: Run, key: string, known: readonly string[]): typeof FAILED =>
  refuseAt(run, key, () => `Unexpected field '${clip(key)}': expected one of ${show(known)}`);

export const refuseMissing = (run: Run, key: string): typeof FAILED =>
  refuseAt(run, key, () => `Missing field '${key}'`);

/** Throws for a wrong definition, or for a value that cannot be written. */
export function fail(fault: string): never {
  throw new Error(`serde: ${fault}`);
}

export function cannotEncode(value: unknown, what: string): never {
  fail(`cannot encode ${show(value)}: expected ${what}`);
}
