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
import { type FieldForm, fieldFormOf, type Skip } from "../presence/field-form.js";
import type { StructOptions } from "../types.js";

/** A struct's field, with the options applied. */
export interface Field extends FieldForm {
  /** Its name in TypeScript. */
  readonly name: string;
  /** Its name in JSON. */
  readonly key: string;
  /** The further keys that it is read from. */
  readonly aliases: readonly string[];
  /** The keys, of no field, that Rust may have in its place: `line_2` for `line2`. */
  rivals: readonly string[];
  readonly isFlat: boolean;
  /** As it was described, without `skipNone`. */
  readonly shape: Shape;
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

const skipOf = (skipNone: StructOptions["skipNone"], name: string): Skip => {
  if (skipNone === true) return "ifOption";
  return chosen(skipNone, []).includes(name) ? "named" : "never";
};

/** Throws on options that do not fit the fields. */
export const createFields = (shapes: Map<string, Shape>, options: StructOptions): Field[] => {
  checkStructOptions(shapes, options);
  const { renameAll, rename, alias, flatten = [], skipNone } = options;
  const rule = fieldRule(renameAll);
  const owners = new Map<string, string>();

  const fields = Array.from(shapes, ([name, shape]): Field => {
    const renamed = entryOf(rename, name);
    const key = asKey(renamed ?? rule(name));
    const aliases = namesIn(alias, name).filter((other) => other !== key);
    const rivals = renameAll && renamed === undefined ? rivalKeys(name, renameAll) : [];
    const isFlat = flatten.includes(name);
    if (!isFlat) {
      for (const each of [key, ...aliases]) claim(owners, each, name);
    }
    const form = fieldFormOf(shape, isFlat ? "never" : skipOf(skipNone, name));
    const { read, absent } = form;
    const write = isFlat ? shape.write : form.write;
    return { name, key, aliases, rivals, isFlat, shape, read, write, absent };
  });
  const flatKeys = allKeys(fields.filter(({ isFlat }) => isFlat).map(({ shape }) => shape.owns));
  const isFree = (key: string): boolean => !owners.has(key) && flatKeys?.includes(key) === false;
  for (const field of fields) field.rivals = field.rivals.filter(isFree);
  return fields;
};
