import { asKey, checkRule, claim, entryOf, fieldRule, rivalKeys } from "./names.js";
import {
  check,
  checkOptions,
  flag,
  flagOrNames,
  isNames,
  namesTable,
  text,
  textTable,
} from "./options.js";
import type { Shape } from "./shape.js";
import { sparseOf } from "./sparse.js";
import type { StructOptions } from "./types.js";

/** A struct's field, with the options applied. */
export interface Field {
  /** Its name in TypeScript. */
  readonly name: string;
  /** Its name in JSON. */
  readonly key: string;
  /** The further keys that it is read from. */
  readonly aliases: readonly string[];
  /** The keys that it would have if Rust split its name into words in another way. */
  readonly rivals: readonly string[];
  readonly isFlat: boolean;
  readonly shape: Shape;
  /** The shape's `read`, which is found sooner here, where all objects are alike. */
  readonly read: Shape["read"];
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
  const skipped = typeof skipNone === "object" ? skipNone : [];
  for (const name of [...Object.keys({ ...rename, ...alias }), ...flatten, ...skipped]) {
    check(shapes.has(name), `'${name}' is not a field`);
  }
  for (const name of flatten) {
    check(entryOf(alias, name) === undefined, `flattened '${name}' has no key to give an alias`);
  }
};

const shapeUnder = (skipNone: StructOptions["skipNone"], name: string, shape: Shape): Shape => {
  if (skipNone === true) return sparseOf(shape, false);
  return typeof skipNone === "object" && skipNone.includes(name) ? sparseOf(shape, true) : shape;
};

/** Throws on options that do not fit the fields. */
export const createFields = (shapes: Map<string, Shape>, options: StructOptions): Field[] => {
  checkStructOptions(shapes, options);
  const { renameAll, rename, alias, flatten = [], skipNone } = options;
  const rule = fieldRule(renameAll);
  const keyOf = (name: string): string => asKey(entryOf(rename, name) ?? rule(name));
  const aliasesOf = (name: string): string[] =>
    [...new Set([entryOf(alias, name) ?? []].flat())].filter((key) => key !== keyOf(name));

  const owners = new Map<string, string>();
  for (const name of shapes.keys()) {
    if (flatten.includes(name)) continue;
    for (const key of [keyOf(name), ...aliasesOf(name)]) claim(owners, key, name);
  }
  const rivalsOf = (name: string): string[] => {
    if (renameAll === undefined || entryOf(rename, name) !== undefined) return [];
    return rivalKeys(name, renameAll).filter((key) => !owners.has(key));
  };

  return Array.from(shapes, ([name, described]) => {
    const isFlat = flatten.includes(name);
    const shape = isFlat ? described : shapeUnder(skipNone, name, described);
    const key = keyOf(name);
    return {
      name,
      key,
      aliases: aliasesOf(name),
      rivals: rivalsOf(name),
      isFlat,
      shape,
      read: shape.read,
    };
  });
};
