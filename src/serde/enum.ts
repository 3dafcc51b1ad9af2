import { show } from "../enum/show.js";
import type { Input } from "../enum/tools.js";
import { cannotEncode, fail, sketch } from "./error.js";
import { allKeys } from "./rivals.js";
import { FAILED, type Fault, isFailed, readOnce, refuse, type Shape } from "./shape.js";
import { adjacent, external, internal, type Make, numbered, type Tagging } from "./taggings.js";
import { writeAt } from "./trail.js";
import type { SerdeEnumOptions } from "./types.js";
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

/** Tries the `tagged` variants, if there are any, and then each untagged one in order. */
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

  const read: Read = (json, depth, run) => {
    const hadGuessed = run.hasGuessed;
    let guess: unknown;
    let firstFault: Fault | undefined;
    for (const reader of readers) {
      run.hasGuessed = false;
      const value = reader(json, depth, run);
      if (isFailed(value)) {
        if (run.tooDeep) return FAILED;
        firstFault ??= run.fault;
      } else if (run.hasGuessed) {
        guess ??= value;
      } else {
        run.hasGuessed = hadGuessed;
        return value;
      }
    }
    run.hasGuessed = hadGuessed || guess !== undefined;
    if (guess !== undefined) return guess;
    // What is wrong with it as a tagged variant says more than that nothing fits.
    if (tagged && firstFault) return refuse(run, firstFault);
    return refuse(run, () => `None of the untagged variants ${tags} fits ${sketch(json)}`);
  };

  return (json, depth, run) => readOnce(read, json, depth, run);
};

const writer = (variants: Variant[], tagging: Tagging): Shape["write"] => {
  const byTag = new Map<unknown, Variant>(variants.map((variant) => [variant.tag, variant]));
  return (value) => {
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
};

export const enumShape = (variants: Variant[], options: SerdeEnumOptions, make: Make): Shape => {
  const tagged = variants.filter(({ isUntagged }) => !isUntagged);
  const untagged = variants.filter(({ isUntagged }) => isUntagged);
  const tagging = taggingOf(tagged, options, make);
  const write = writer(variants, tagging);
  if (untagged.length === 0) return { ...tagging, holds: "enum", write };
  const read = untaggedReader(untagged, tagged.length > 0 ? tagging.read : undefined, make);
  const owns = allKeys([tagging.owns, ...untagged.map(({ shape }) => shape.owns)]);
  return { holds: "enum", owns, read, write };
};
