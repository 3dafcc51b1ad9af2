// The keys of a map. JSON has only strings, so serde_json puts quotes around the others.

import { show } from "../../enum/show.js";
import { writeAt } from "../core/encode-trail.js";
import { fail } from "../core/fail.js";
import { FAILED, type Fault, isFailed, refuse } from "../core/faults.js";
import { lastResort } from "../core/guesses.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";

const INTEGER = /^(0|-?[1-9]\d{0,38})$/; // 128 bits have 39 digits.
const FRACTION = /^-?(0|[1-9]\d*)(?=[.eE])(\.\d+)?([eE][+-]?\d+)?$/;

type Scalar = string | number | bigint | boolean;

/** What `text` stands for as the type `type`, or `undefined`. No integer is rounded. */
const unquote = (text: string, type: string | undefined): Scalar | undefined => {
  if (type === "bigint") return INTEGER.test(text) ? BigInt(text) : undefined;
  if (type === "boolean") return text === "true" || text === "false" ? text === "true" : undefined;
  if (type !== "number") return undefined;
  const number = Number(text);
  const isExact = INTEGER.test(text) ? Number.isSafeInteger(number) : FRACTION.test(text);
  return isExact ? number : undefined;
};

const QUOTED_TYPES = ["number", "bigint", "boolean"];

/** `z.int()` gets "7" as 7. A shape of no known type, as a union, is offered "7", then 7, then `7n`. */
export const readKey = (shape: Shape, text: string, depth: number, run: Run): unknown => {
  const key = shape.read(unquote(text, shape.holds) ?? text, depth, run);
  if (!isFailed(key)) return key;
  const fault = run.fault as Fault; // The failure has set it.
  for (const type of QUOTED_TYPES) {
    const scalar = unquote(text, type);
    if (scalar === undefined) continue;
    const other = shape.read(scalar, depth, run);
    if (!isFailed(other)) return other;
  }
  // Past 2^53, only digits that are written back: "9007199254740992", but not "9007199254740993".
  const number = Number(text);
  const isLarge = INTEGER.test(text) && !Number.isSafeInteger(number) && `${number}` === text;
  const large = isLarge ? shape.read(number, depth, run) : FAILED;
  return isFailed(large) ? refuse(run, fault) : lastResort(run, large);
};

export const writeKey = (shape: Shape, key: unknown): string => {
  const json = writeAt(shape.write, key, undefined);
  if (typeof json === "string") return json;
  if (typeof json === "bigint" || typeof json === "boolean") return `${json}`;
  if (Number.isFinite(json)) return `${json}`;
  fail(`a map's key must be written as a string, a number or a boolean, got ${show(json)}`);
};
