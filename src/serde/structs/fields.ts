import { asKey, checkRule, claim, entryOf, fieldRule, namesIn, rivalKeys } from "../core/names.js";
import { allKeys } from "../core/neighbours.js";
import {
  check,
  checkOptions,
  chosen,
  flag,
  flagOrNames,
  isNames,
  namesTable,
  text,
  textTable,
} from "../core/options.js";
import type { Shape } from "../core/shape.js";
import { type Absent, absentOf, fieldReaderOf, fieldWriterOf } from "../presence/presence.js";
import { sparseOf } from "../presence/skip-none.js";
import type { StructOptions } from "../types.js";

/** A struct's field, with the options applied. */
export interface Field {
  /** Its name in TypeScript. */
  readonly name: string;
  /** Its name in JSON. */
  readonly key: string;
  /** The further keys that it is read from. */
  readonly aliases: readonly string[];
  /** The keys, of no field, that it would have if Rust split its name into other words. */
  rivals: readonly string[];
  readonly isFlat: boolean;
  /** The last field before it that is not flattened. */
  readonly previous: Field | undefined;
  readonly shape: Shape;
  // These are the shape's. They are found sooner here, where all objects are alike.
  readonly read: Shape["read"];
  readonly write: Shape["write"];
  readonly absent: Absent;
}

const checkStructOptions = (shapes: Map<string, Shape>, options: StructOptions): void => {
  checkOptions(options, {
    renameAll: text,
    rename: textTable,
    alias: namesTable,
    flatten: ["a list of names", isNames],
    skipNone: flagOrNames,
    denyUnknownFields: flag,
  });
  const { renameAll, rename, alias, flatten = [], skipNone } = options;
  checkRule("renameAll", renameAll);
  const skipped = chosen(skipNone, []);
  for (const name of [...Object.keys({ ...rename, ...alias }), ...flatten, ...skipped]) {
    check(shapes.has(name), `'${name}' is not a field`);
  }
  for (const name of flatten) {
    check(entryOf(alias, name) === undefined, `flattened '${name}' has no key to give an alias`);
  }
};

const shapeUnder = (skipNone: StructOptions["skipNone"], name: string, shape: Shape): Shape => {
  if (skipNone === true) return sparseOf(shape, false);
  return chosen(skipNone, []).includes(name) ? sparseOf(shape, true) : shape;
};

/** Throws on options that do not fit the fields. */
export const createFields = (shapes: Map<string, Shape>, options: StructOptions): Field[] => {
  checkStructOptions(shapes, options);
  const { renameAll, rename, alias, flatten = [], skipNone } = options;
  const rule = fieldRule(renameAll);
  const owners = new Map<string, string>();
  let previous: Field | undefined;

  const fields = Array.from(shapes, ([name, described]): Field => {
    const renamed = entryOf(rename, name);
    const key = asKey(renamed ?? rule(name));
    const aliases = namesIn(alias, name).filter((other) => other !== key);
    const rivals = renameAll && renamed === undefined ? rivalKeys(name, renameAll) : [];
    const isFlat = flatten.includes(name);
    if (!isFlat) {
      for (const each of [key, ...aliases]) claim(owners, each, name);
    }
    const shape = isFlat ? described : shapeUnder(skipNone, name, described);
    const [read, absent] = [fieldReaderOf(shape), absentOf(shape)];
    const write = isFlat ? shape.write : fieldWriterOf(shape);
    const field = { name, key, aliases, rivals, isFlat, previous, shape, read, write, absent };
    if (!isFlat) previous = field;
    return field;
  });
  const flatKeys = allKeys(fields.filter(({ isFlat }) => isFlat).map(({ shape }) => shape.owns));
  const isFree = (key: string): boolean => !owners.has(key) && flatKeys?.includes(key) === false;
  for (const field of fields) field.rivals = field.rivals.filter(isFree);
  return fields;
};
