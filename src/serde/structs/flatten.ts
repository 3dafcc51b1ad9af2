// Reads what a struct's named fields leave of an object: its flattened parts, and its unknown keys.

import { FAILED, type Fault, isFailed, isNear, probe, refuse } from "../core/faults.js";
import { hasUsedLastResort, lastResort } from "../core/guesses.js";
import { type Fields, has, put, take } from "../core/json.js";
import { startRemembering, startRereading } from "../core/memos.js";
import { allKeys, entrust, neighbourNames, readBeside } from "../core/neighbours.js";
import { refuseField } from "../core/refusals.js";
import type { Run } from "../core/run.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";
import { readNoFields } from "../presence/payloads.js";
import type { Field } from "./fields.js";

interface Part extends Field {
  /** The keys that the other parts may own. */
  readonly others: Shape["owns"];
}

/** One object, as it is being read into `value`. */
interface Reading {
  readonly object: Fields;
  readonly value: Fields;
  readonly depth: number;
  readonly entrusted: string[];
  readonly run: Run;
}

/** A part that failed on an object with the keys `seen`. */
interface Refusal {
  readonly part: Part;
  readonly seen: readonly string[];
  readonly fault: Fault;
}

const readPart = (part: Part, rest: Fields, reading: Reading): Refusal | undefined => {
  const { value, depth, run } = reading;
  const seen = Object.keys(rest);
  const read = readBeside(part.others, reading, run, () => readFlat(part.shape, rest, depth, run));
  if (isFailed(read)) return { part, seen, fault: run.fault as Fault }; // The failure has set it.
  if (read !== undefined) put(value, part.name, read);
  return undefined;
};

/**
 * Whether it is worth reading a refused part again, from `keys`. After a fault at `a.b.c`, that is
 * only so if they lack `a`: else a recursion would be read again at each level, to fail again.
 */
const mayFit = ({ seen, fault }: Refusal, keys: readonly string[]): boolean => {
  if (typeof fault === "function") return fault.source !== "codec";
  if (isNear(fault)) return true;
  return seen.includes(String(fault.key)) !== keys.includes(String(fault.key));
};

/** The sets of keys that a refused part may have written, beside the `owned`, the likeliest first. */
function* keySetsOf(
  { part, fault }: Refusal,
  owned: ReadonlySet<string>,
  { object, depth, run }: Reading,
): Generator<string[]> {
  const { shape, others } = part;
  const all = Object.keys(object);
  const isFree = (key: string): boolean => !owned.has(key) && !neighbourNames(key, depth, run);
  const own = all.filter((key) => shape.owns?.includes(key) ?? isFree(key));
  yield own;
  if (shape.owns) return;
  yield all;
  if (others || typeof fault === "function") return;
  // Of `{ a: 1, b: "x" }`, a map of numbers beside one of strings takes `a`.
  yield own.filter(
    (key) => key !== fault.key && !isFailed(readFlat(shape, { [key]: object[key] }, depth, run)),
  );
}

/** Reads a refused part from fewer or more keys, or from none. It gives those that served. */
const readAgain = (
  refusal: Refusal,
  owned: ReadonlySet<string>,
  reading: Reading,
): string[] | undefined => {
  const { object, value, depth, run } = reading;
  const { part } = refusal;
  const { name, shape } = part;
  for (const keys of keySetsOf(refusal, owned, reading)) {
    if (mayFit(refusal, keys) && !readPart(part, take({ ...object }, keys), reading)) return keys;
  }
  // As in serde, an object without any variant's keys is not an untagged unit variant.
  if (shape.holds === "enum") return undefined;
  const none = readNoFields(shape, depth, run);
  if (none !== undefined && !isFailed(none)) put(value, name, none);
  return isFailed(none) ? undefined : [];
};

export const restReader = (
  flattened: Field[],
  keys: readonly string[],
  denyUnknownFields: boolean,
): ((object: Fields, value: Fields, depth: number, run: Run) => unknown) => {
  const parts = flattened.map((field): Part => {
    const others = flattened.filter((other) => other !== field).map(({ shape }) => shape.owns);
    return { ...field, others: allKeys(others) };
  });

  /**
   * Serde refuses some of what it writes, since a part sees keys that are another's: a record of
   * numbers sees the internal tag in `{ t: "A", n: 1 }`. This gives each refused part its own keys,
   * here `n`. It returns those of the `suspects` that no part holds, or fails.
   */
  const shareKeys = (
    refusals: Refusal[],
    suspects: string[],
    reading: Reading,
  ): string[] | typeof FAILED => {
    const { object, value, depth, run } = reading;
    const owned = new Set(keys);
    const own = ({ name, shape }: Part, given: Fields): void => {
      for (const key of keysOf(shape, value[name], given)) {
        if (has(given, key)) owned.add(key);
      }
    };
    for (const part of parts) {
      if (!refusals.some((each) => each.part === part)) own(part, object);
    }
    // A part that takes any key gets what the others leave.
    refusals.sort((a, b) => Number(!a.part.shape.owns) - Number(!b.part.shape.owns));
    for (const refusal of refusals) {
      const given = readAgain(refusal, owned, reading);
      if (!given) return FAILED;
      own(refusal.part, take({ ...object }, given));
    }
    return suspects.filter((key) => !owned.has(key) && !entrust(key, depth, run));
  };

  /** Reads on after the `first` refusal. The object fits if none of its keys is lost. */
  const recover = (first: Refusal, rest: Fields, reading: Reading): unknown => {
    const { value, run } = reading;
    startRereading(run);
    const lost = probe(run, () => {
      const later = parts.slice(parts.indexOf(first.part) + 1);
      const refusals = later.flatMap((part) => readPart(part, rest, reading) ?? []);
      return shareKeys([first, ...refusals], Object.keys(reading.object), reading);
    });
    const fits = Array.isArray(lost) && lost.length === 0 && !run.tooDeep;
    return fits ? lastResort(run, value) : refuse(run, first.fault);
  };

  /**
   * Refuses a key that is `left` and that no part holds. An internal tag is left, but its enum
   * holds it.
   */
  const checkHeld = (left: string[], reading: Reading): unknown => {
    const { object, value, run } = reading;
    if (left.length === 0) return value;
    const lost = probe(run, () => shareKeys([], left, reading));
    const [unknown] = Array.isArray(lost) ? lost : left;
    if (unknown === undefined) return lastResort(run, value);
    // Like a missing field, an unknown one takes a half off: a known field that is wrong says more.
    return refuseField(run, unknown, keys, keys.filter((key) => has(object, key)).length - 0.5);
  };

  return (object, value, depth, run) => {
    const reading: Reading = { object, value, depth, entrusted: [], run };
    const rest = { ...object };
    take(rest, keys);
    // A flattened `record` leaves its keys in `rest`, so the next part reads their values again.
    if (parts.length > 1) startRemembering(run);
    for (const part of parts) {
      const refusal = readPart(part, rest, reading);
      if (refusal) return run.tooDeep ? FAILED : recover(refusal, rest, reading);
    }
    if (denyUnknownFields) return checkHeld(Object.keys(rest), reading);
    // A payload that passes over keys, as `z.null()` does `n` in `{ t: "A", n: 1 }`, entrusts them to
    // its neighbours, as a last resort. If none stands, the keys are those of an abandoned reading.
    return hasUsedLastResort(run) ? checkHeld(reading.entrusted, reading) : value;
  };
};
