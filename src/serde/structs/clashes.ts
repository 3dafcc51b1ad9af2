// A flattened map may hold a key that another field is read from: `{ due: "noon" }` beside a
// missing `due` that is a number. `decode` must refuse that object, so `encode` does not write it.

import { toError } from "../core/decode-error.js";
import { currentEncode } from "../core/encode-trail.js";
import { fail } from "../core/fail.js";
import { isFailed, probe } from "../core/faults.js";
import type { Fields } from "../core/json.js";
import { startRereading } from "../core/memos.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { fieldsOf } from "../core/shared-object.js";
import { inNewRun } from "../core/to-codec.js";
import type { Field } from "./fields.js";

/** `parts` has what each field was written as, and `json` all of that in one object. */
type Check = (json: Fields, parts: readonly unknown[]) => void;

type Trial = (run: Run) => unknown;

/**
 * The trials of one `encode` share their memos, or each struct would read all those inside it
 * again.
 */
const memosOf: WeakMap<object, Run["memos"]> = /* @__PURE__ */ new WeakMap();

/** Gives the `fault` of a trial that fails. It has none if a user's code has thrown. */
const failureOf = (trial: Trial): Pick<Run, "fault"> | undefined =>
  inNewRun((run) => {
    run.memos = memosOf.get(currentEncode());
    startRereading(run);
    memosOf.set(currentEncode(), run.memos);
    return isFailed(probe(run, () => trial(run))) ? run : undefined;
  });

const fits = (trial: Trial): boolean => !failureOf(trial);

/**
 * A field that is refused even alone, as 1.5 by `z.int()`, is no clash: `encode` does not check
 * leaves.
 */
const fitsAlone = ({ isFlat, shape, read, absent }: Field, part: unknown): boolean => {
  // As in serde, a flattened untagged unit variant is written, though it is never read.
  if (isFlat && shape.holds === "enum" && part === null) return false;
  return fits((run) => (part === undefined ? absent(1, run) : read(part, isFlat ? 0 : 1, run)));
};

const knownKeysOf = ({ isFlat, shape, key, aliases }: Field): readonly string[] =>
  isFlat ? (shape.owns ?? []) : [key, ...aliases];

/** A flattened string is a unit variant, and stands for its name. */
const keysIn = (part: unknown): string[] =>
  typeof part === "string" ? [part] : Object.keys(fieldsOf(part, undefined) ?? {});

/** Whether only reading can tell which of the flattened parts gets which key. */
const isUnsure = (shapes: Shape[], denyUnknownFields: boolean): boolean => {
  // A plain struct takes its keys out of the object, so it and one `record` never contend.
  const contenders = denyUnknownFields ? shapes : shapes.filter(({ keys }) => !keys);
  return contenders.length > 1 && contenders.some(({ owns }) => !owns);
};

/** Gives the check of a struct that is read by `read`, if it flattens anything. */
export const clashChecker = (
  fields: Field[],
  read: Shape["read"],
  denyUnknownFields: boolean,
): Check | undefined => {
  const flattened = fields.flatMap((field, index) => {
    if (!field.isFlat) return [];
    const taken = new Set(fields.filter((other) => other !== field).flatMap(knownKeysOf));
    return { index, taken, shape: field.shape };
  });
  if (flattened.length === 0) return undefined;
  const shapes = flattened.map(({ shape }) => shape);
  const mayAlwaysClash = isUnsure(shapes, denyUnknownFields);

  const mayClash = (parts: readonly unknown[]): boolean =>
    mayAlwaysClash ||
    flattened.some(({ index, taken }) => keysIn(parts[index]).some((key) => taken.has(key)));

  return (json, parts) => {
    if (!mayClash(parts)) return;
    const fault = failureOf((run) => read(json, 0, run))?.fault;
    if (!fault || !fields.every((field, index) => fitsAlone(field, parts[index]))) return;
    // `{ due: new Date() }` does fit a field `due: z.string()`, once it has been through JSON.
    if (fits((run) => read(JSON.parse(JSON.stringify(json)), 0, run))) return;
    fail(`a flattened part writes a key that another field refuses: ${toError(fault).message}`);
  };
};
