// The faults that several shapes word alike.

import { clip, show } from "../../enum/show.js";
import { type FAILED, refuse, refuseAt } from "./faults.js";
import { isMap, isObject } from "./json.js";
import type { Run } from "./run.js";

/** A message has room for no more keys of a `Map`. */
const MAX_KEYS = 50;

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

export const refuseField = (
  run: Run,
  key: string,
  known: readonly string[],
  passed?: number,
): typeof FAILED =>
  refuseAt(
    run,
    key,
    () => `Unexpected field '${clip(key)}': expected one of ${show(known)}`,
    passed,
  );

/** Refuses an object that lacks `key`. If asking a user's code about that threw, this is the cause. */
export const refuseMissing = (
  run: Run,
  key: string,
  reason: () => string,
  passed = 0,
): typeof FAILED => {
  const { thrown } = run;
  return refuseAt(
    run,
    key,
    thrown ? () => ({ ...thrown, reason: reason() }) : reason,
    passed - 0.5,
  );
};
