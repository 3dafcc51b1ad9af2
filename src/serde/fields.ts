import { asKey, claim, entryOf, fieldRule } from "./names.js";
import { check, checkOptions, flag, flagOrNames, isNames, text, textTable } from "./options.js";
import type { Shape } from "./shape.js";
import { sparseOf } from "./sparse.js";
import type { StructOptions } from "./types.js";

/** A struct's field, with the options applied. */
export interface Field {
  /** Its name in TypeScript. */
  readonly name: string;
  /** Its name in JSON. */
  readonly key: string;
  readonly isFlat: boolean;
  readonly shape: Shape;
  /** The shape's `read`, which is found sooner here, where all objects are alike. */
  readonly read: Shape["read"];
}

/** Throws on options that do not fit the fields. */
export const createFields = (shapes: Map<string, Shape>, options: StructOptions): Field[] => {
  checkOptions(options, {
    renameAll: text,
    rename: textTable,
    flatten: ["a list of names", isNames],
    skipNone: flagOrNames,
    denyUnknownFields: flag,
  });
  const { renameAll, rename, flatten = [], skipNone } = options;
  const skipped = typeof skipNone === "object" ? skipNone : [];
  for (const name of [...Object.keys(rename ?? {}), ...flatten, ...skipped]) {
    check(shapes.has(name), `'${name}' is not a field`);
  }
  const rule = fieldRule(renameAll);
  const owners = new Map<string, string>();
  return Array.from(shapes, ([name, described]) => {
    const key = asKey(entryOf(rename, name) ?? rule(name));
    const isFlat = flatten.includes(name);
    if (!isFlat) claim(owners, key, name);
    const isNamed = skipped.includes(name);
    const isSparse = !isFlat && (isNamed || skipNone === true);
    const shape = isSparse ? sparseOf(described, isNamed) : described;
    return { name, key, isFlat, shape, read: shape.read };
  });
};
