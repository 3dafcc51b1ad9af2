// A user's codec may change an object between two calls of `decode`, which share their memos.
import { isCollection, isObject, type Part } from "../../enum/show.js";
import { MAX_DEPTH } from "../../schema/depth.js";
import { isMap } from "./json.js";
import type { Run } from "./run.js";

/**
 * Recursion through a user's codec calls `decode` at each level, and each call compares all that is
 * below it. To keep that linear, a part that lies more than this many levels below the input is
 * compared for only this many inputs: at the end of a chain of 100 calls, 16 times and not 100.
 */
const REACH = 8;

/** An object as a nested `decode` last saw it. The times count those calls. */
export interface Snapshot {
  contents: unknown[];
  changedAt: number;
  comparedAt: number;
  /** The inputs of the calls that found it far down. */
  readonly inputs: unknown[];
}

export interface Snapshots {
  time: number;
  readonly byObject: Map<object, Snapshot>;
}

const contentsOf = (object: Part): unknown[] => {
  if (isMap(object)) return [...object.keys(), ...object.values()];
  if (isCollection(object)) return [...object];
  if (object instanceof Date) return [object.getTime()];
  return [...Object.keys(object), ...Object.values(object)];
};

const areSame = (before: unknown[], now: unknown[]): boolean =>
  before.length === now.length && before.every((part, index) => Object.is(part, now[index]));

/** Drops what the memos hold for each part of `input` that is new to them here, or has changed. */
export const forgetChanged = (input: unknown, run: Run): void => {
  run.snapshots ??= { time: 0, byObject: new Map() };
  const { snapshots } = run;
  const now = ++snapshots.time;

  /** Gives the time at which `object`, or anything in it, was last found changed. */
  const compare = (object: Part, level: number): number => {
    const known = snapshots.byObject.get(object);
    if (known?.comparedAt === now) return known.changedAt;
    const snapshot: Snapshot = known ?? { contents: [], changedAt: now, comparedAt: 0, inputs: [] };
    if (level > REACH && !snapshot.inputs.includes(input)) {
      if (snapshot.inputs.length === REACH) return snapshot.changedAt;
      snapshot.inputs.push(input);
    }
    snapshots.byObject.set(object, snapshot);
    snapshot.comparedAt = now;
    const contents = contentsOf(object);
    if (!areSame(snapshot.contents, contents)) snapshot.changedAt = now;
    snapshot.contents = contents;
    for (const part of level < MAX_DEPTH ? contents : []) {
      if (isObject(part) && compare(part, level + 1) > snapshot.changedAt) {
        snapshot.changedAt = now;
      }
    }
    if (snapshot.changedAt === now) {
      for (const memo of run.memos?.values() ?? []) memo.delete(object);
    }
    return snapshot.changedAt;
  };

  if (isObject(input)) compare(input, 0);
};
