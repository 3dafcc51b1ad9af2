import { checkName } from "../../enum/tools.js";
import { asKey, checkRule, claim, entryOf, namesIn, variantRule } from "../core/names.js";
import {
  check,
  checkOptions,
  chosen,
  flag,
  flagOrNames,
  isString,
  isTableOf,
  namesTable,
  text,
  textTable,
} from "../core/options.js";
import type { Shape } from "../core/shape.js";
import { shapesOf, variantShapeOf } from "../descriptions/shape-of.js";
import type { SerdeEnumOptions } from "../types.js";

/** An enum's variant, with the options applied. */
export interface Variant {
  readonly tag: string;
  /** What is written for the tag. */
  readonly name: string | number;
  /** All that is read as the tag. */
  readonly names: readonly unknown[];
  /** The key of its payload, beside an adjacent tag. */
  readonly content: string | undefined;
  readonly isUntagged: boolean;
  readonly shape: Shape;
  /** The shape's `read`, which is found sooner here, where all objects are alike. */
  readonly read: Shape["read"];
}

const checkKinds = (options: SerdeEnumOptions): void => {
  checkOptions(options, {
    tag: text,
    content: [
      "a string or an object of strings",
      (value) => isString(value) || isTableOf(value, isString),
    ],
    untagged: flagOrNames,
    renameAll: text,
    renameAllFields: text,
    rename: textTable,
    alias: namesTable,
    other: text,
    repr: ["an object of integers", (value) => isTableOf(value, Number.isSafeInteger)],
    denyUnknownFields: flag,
  });
  checkRule("renameAll", options.renameAll);
  checkRule("renameAllFields", options.renameAllFields);
};

const checkTags = (
  keys: readonly string[],
  shapes: Map<string, Shape>,
  { rename, alias, repr, content, untagged }: SerdeEnumOptions,
): void => {
  const known = new Set(keys);
  for (const tag of shapes.keys()) checkName(tag);
  for (const tag of known) check(shapes.has(tag), `the variant '${tag}' is not described`);
  const contents = typeof content === "object" ? content : {};
  const tables = { ...rename, ...alias, ...repr, ...contents };
  for (const tag of [...shapes.keys(), ...Object.keys(tables), ...chosen(untagged, [])]) {
    check(known.has(tag), `'${tag}' is not a variant`);
  }
};

const checkTogether = (options: SerdeEnumOptions): void => {
  const { tag, content, untagged, repr, denyUnknownFields } = options;
  check(untagged !== true || tag === undefined, "untagged cannot go with tag");
  check(content === undefined || tag !== undefined, "content needs tag");
  check(
    !denyUnknownFields || content !== undefined,
    "denyUnknownFields needs tag and content: for a variant's fields, give it to their struct",
  );
  if (!repr) return;
  check(untagged !== true, "repr cannot go with untagged");
  for (const name of ["tag", "renameAll", "rename", "alias"] as const) {
    check(options[name] === undefined, `repr cannot go with ${name}`);
  }
};

const payloadShapesOf = (
  members: object,
  { renameAllFields }: SerdeEnumOptions,
): Map<string, Shape> =>
  shapesOf(members, (description, place) => {
    const shape = variantShapeOf(description, place);
    return renameAllFields && shape.renamed ? shape.renamed(renameAllFields) : shape;
  });

/** Throws on a definition that serde could not represent, or that does not fit the `knownTags`. */
export const createVariants = (
  members: object,
  options: SerdeEnumOptions,
  knownTags?: readonly string[],
): Variant[] => {
  checkKinds(options);
  const shapes = payloadShapesOf(members, options);
  const keys = knownTags ?? [...shapes.keys()];
  checkTags(keys, shapes, options);
  checkTogether(options);
  const { rename, alias, repr, content, other } = options;
  const rule = variantRule(options.renameAll);
  const untagged = new Set(chosen(options.untagged, keys));
  const owners = new Map<unknown, string>();
  const isUnit = (tag: string): boolean => shapes.get(tag)?.kind === "unit";
  if (other !== undefined) {
    check(!untagged.has(other), "untagged cannot go with other");
    check(isUnit(other), `other must be a unit variant, and '${other}' is not`);
  }

  return Array.from(shapes, ([tag, shape]) => {
    const name = entryOf(repr, tag) ?? asKey(entryOf(rename, tag) ?? rule(tag));
    const names = [name, ...namesIn(alias, tag)];
    const key = typeof content === "object" ? entryOf(content, tag) : content;
    const isUntagged = untagged.has(tag);
    if (!isUntagged) {
      for (const each of names) claim(owners, each, tag);
      check(key === undefined || key !== options.tag, "tag and content must differ");
      check(content === undefined || key !== undefined || isUnit(tag), `content lacks '${tag}'`);
      check(!repr || typeof name === "number", `repr lacks '${tag}'`);
      check(!repr || isUnit(tag), `repr needs unit variants, and '${tag}' is not one`);
    }
    return { tag, name, names, content: key, isUntagged, shape, read: shape.read };
  });
};
