import { show } from "../../enum/show.js";
import type { Input } from "../../enum/tools.js";
import type { Tagged } from "../../enum/types/arms.js";
import { writeAt } from "../core/encode-trail.js";
import { cannotEncode, fail } from "../core/fail.js";
import { type End, FAILED, type Fault, isFailed, isNear, probe, refuse } from "../core/faults.js";
import { addGuesses, endGuesses, type Guesses, lastResort, startGuesses } from "../core/guesses.js";
import type { Fields } from "../core/json.js";
import { readOnce, startRereading } from "../core/memos.js";
import { allKeys } from "../core/neighbours.js";
import { sketch } from "../core/refusals.js";
import type { Shape } from "../core/shape.js";
import { keysOf, readFlat } from "../core/shared-object.js";
import type { SerdeEnumOptions } from "../types.js";
import { adjacent, external, internal, type Make, numbered, type Tagging } from "./taggings.js";
import type { Variant } from "./variants.js";

type Read = Shape["read"];

/** Up to this many comparisons take less time than a hash does. */
const FEW_NAMES = 6;

const finder = (variants: Variant[]): ((name: unknown) => Variant | undefined) => {
  const names = variants.flatMap((variant) => variant.names);
  const owners = variants.flatMap((variant) => variant.names.map(() => variant));
  const byName = new Map(names.map((name, index) => [name, owners[index]]));
  if (names.length > FEW_NAMES) return (name) => byName.get(name);
  return (name) => {
    for (let index = 0; index < names.length; index++) {
      if (names[index] === name) return owners[index];
    }
    return undefined;
  };
};

const taggingOf = (variants: Variant[], options: SerdeEnumOptions, make: Make): Tagging => {
  const { tag, content, repr, denyUnknownFields } = options;
  const other = variants.find((variant) => variant.tag === options.other);
  const choice = { variants, find: finder(variants), other, make };
  if (tag === undefined) return repr ? numbered(choice) : external(choice);
  return content === undefined ? internal(choice, tag) : adjacent(choice, tag, denyUnknownFields);
};

/**
 * Tries the `tagged` variants, if there are any, and then each untagged one in order. The first
 * that fits without a guess wins, or else the one with the best guess.
 */
const untaggedReader = (variants: Variant[], tagged: Read | undefined, make: Make): Read => {
  const tags = show(variants.map(({ tag }) => tag));
  const readers = variants.map(
    ({ tag, read }): Read =>
      (json, depth, run) => {
        const data = read(json, depth, run);
        return isFailed(data) ? data : make(tag, data);
      },
  );
  if (tagged) readers.unshift(tagged);
  const tried = [...(tagged ? [undefined] : []), ...variants.map(({ tag }) => tag)];

  const read: Read = (json, depth, run) => {
    let best: { value: unknown; guesses: Guesses } | undefined;
    let faults: Fault[] | undefined;
    for (const reader of readers) {
      const before = startGuesses(run);
      const value = reader(json, depth, run);
      const guesses = endGuesses(run, before);
      if (isFailed(value)) {
        if (run.tooDeep) return FAILED;
        faults ??= [];
        faults.push(run.fault as Fault); // The failure has set it.
      } else if (!guesses) {
        return value;
      } else if (!best || guesses < best.guesses) {
        best = { value, guesses };
      }
    }
    if (best) {
      addGuesses(run, best.guesses);
      return best.value;
    }
    const fault: End = () => `None of the untagged variants ${tags} fits ${sketch(json)}`;
    fault.attempts = (faults ?? []).map((each, index) => ({ tag: tried[index], fault: each }));
    return refuse(run, fault);
  };

  return (json, depth, run) => readOnce(read, json, depth, run);
};

/** Whether the tagged variants were refused for the object's keys, and not for what a payload holds. */
const isAboutKeys = (fault: Fault): boolean => {
  const tagged = typeof fault === "function" ? fault.attempts?.[0]?.fault : undefined;
  return tagged !== undefined && isNear(tagged);
};

/**
 * Reads a flattened enum that has tagged and untagged variants. As in serde, it first sees all keys.
 * But a tagged `A(1)` needs an object of one key, so it then takes just `A` from `{ A: 1, b: 2 }`.
 */
const flatReader =
  (read: Read, tagging: Tagging): NonNullable<Shape["flat"]> =>
  (rest, depth, run) => {
    const value = read({ ...rest }, depth, run);
    const fault = run.fault as Fault; // A failure has set it.
    if (!isFailed(value) || !isAboutKeys(fault)) return value;
    startRereading(run);
    const tagged = probe(run, () => readFlat(tagging, { ...rest }, depth, run));
    return isFailed(tagged) ? refuse(run, fault) : lastResort(run, tagged);
  };

const writer =
  (byTag: ReadonlyMap<unknown, Variant>, tagging: Tagging): Shape["write"] =>
  (value) => {
    const given = value as Input; // Any property can be read from anything with `?.`.
    const variant =
      byTag.get(given?.tag) ?? cannotEncode(value, `one of ${show([...byTag.keys()])}`);
    const data = given?.data;
    if (variant.shape.kind === "unit" && data !== undefined && data !== null) {
      fail(`'${variant.tag}' is a unit variant, and would lose its payload ${show(data)}`);
    }
    // Rust writes `()` and `None` as null, where JSON.stringify would drop the key.
    const payload = writeAt(variant.shape.write, data, "data") ?? null;
    return variant.isUntagged ? payload : tagging.write(variant, payload, data);
  };

export const enumShape = (variants: Variant[], options: SerdeEnumOptions, make: Make): Shape => {
  const tagged = variants.filter(({ isUntagged }) => !isUntagged);
  const untagged = variants.filter(({ isUntagged }) => isUntagged);
  const tagging = taggingOf(tagged, options, make);
  const byTag = new Map<unknown, Variant>(variants.map((variant) => [variant.tag, variant]));
  const write = writer(byTag, tagging);
  const keysOfValue = (value: unknown, object: Fields): readonly string[] => {
    const { tag, data } = value as Tagged; // `read` made it, of one of the variants.
    const variant = byTag.get(tag) as Variant;
    if (variant.isUntagged) return keysOf(variant.shape, data, object);
    return tagging.keysOfVariant?.(variant, data, object) ?? [];
  };
  if (untagged.length === 0) return { ...tagging, holds: "enum", keysOf: keysOfValue, write };
  const read = untaggedReader(untagged, tagged.length > 0 ? tagging.read : undefined, make);
  const owns = allKeys([tagging.owns, ...untagged.map(({ shape }) => shape.owns)]);
  const shape: Shape = { holds: "enum", owns, keysOf: keysOfValue, read, write };
  return tagging.flat && tagged.length > 0 ? { ...shape, flat: flatReader(read, tagging) } : shape;
};
