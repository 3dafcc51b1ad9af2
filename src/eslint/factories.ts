// Tells factories and their constructors from others. A function's type is not enough for that:
// `memoize(Dir.Up)` has the type of `Dir.Up`, and may give one value twice.
import type { Type } from "typescript";
import { declarationOf, isConstant, originOf, type Syntax } from "./constants.js";
import type { Types } from "./types.js";

const OWN_CONSTRUCTORS: unknown[] = ["Ok", "Err", "Some", "None"];
const OWN_FILES = /\/result\/(result|option)\.d\.c?ts$/;

/** The members of the type of `factory._[name]`, or none if it is no factory. */
const toolOf = (types: Types, factory: Type, name: "typeTags" | "keys"): Type[] =>
  types
    .property(factory, "_")
    .filter((tools) => tools.getProperty("typeTags"))
    .flatMap((tools) => types.property(tools, name));

/** Tells whether these keys are all tags of `owner`, and no helpers that were added to it. */
function areTags(types: Types, owner: Syntax, keys: (string | undefined)[]): boolean {
  return types.members(types.checker.getTypeAtLocation(owner)).every((factory) => {
    const tags = toolOf(types, factory, "typeTags").map((tag) => types.text(tag));
    return keys.every((key) => key !== undefined && tags.includes(key));
  });
}

/** Tells whether an expression is a function that makes a new value at every call. */
export function isConstructor(types: Types, callee: Syntax): boolean {
  const origin = originOf(types, callee);
  const { expression: owner, name, argumentExpression: key } = origin;
  if (owner && name && areTags(types, owner, [name.text])) return true;
  if (owner && key) {
    const keys = types.members(types.checker.getTypeAtLocation(key));
    return areTags(
      types,
      owner,
      keys.map((each) => types.text(each)),
    );
  }

  const declaration = declarationOf(types, origin);
  if (!declaration) return false;
  const declared = (declaration.propertyName ?? declaration.name)?.text;
  if (OWN_FILES.test(declaration.getSourceFile().fileName)) {
    return OWN_CONSTRUCTORS.includes(declared);
  }
  // `const { Up } = Dir`
  const pattern = declaration.parent;
  return "elements" in pattern && isConstant(pattern.parent) && areTags(types, pattern, [declared]);
}

const admitsKeyless = (types: Types, node: Syntax): boolean =>
  types
    .members(types.checker.getTypeAtLocation(node))
    .flatMap((factory) => toolOf(types, factory, "keys"))
    .some((keys) => types.keyword(keys) === "undefined");

/** A constant of the type `EnumFactory` may have been given keys, so its origin is asked too. */
export const isKeylessFactory = (types: Types, node: Syntax): boolean =>
  admitsKeyless(types, node) && admitsKeyless(types, originOf(types, node));
