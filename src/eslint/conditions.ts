// Finds the results and options that stand where a boolean was meant.
import type { SourceCode } from "eslint";
import type { Type } from "typescript";
import { isOption, isResult } from "./recognize.js";
import { bare, definitionOf, type Node, type NodeOf, parentOf } from "./syntax.js";
import type { Types } from "./types.js";

/** Tells whether every value of a type is a result, an option or a promise of one. */
const isAlwaysTruthy = (types: Types, type: Type): boolean =>
  types.awaited(type).every((member) => isResult(member) || isOption(member));

/** Tells whether a function gives nothing but such values. */
export const returnsAlwaysTruthy = (types: Types, type: Type): boolean => {
  const returned = types.returned(type);
  return returned.length > 0 && returned.every((each) => isAlwaysTruthy(types, each));
};

/** An item of an array or record may be missing, though its type says otherwise. */
const isLookup = (types: Types, source: SourceCode, node: Node): boolean => {
  if (node.type === "MemberExpression") {
    const owner = types.checker.getNonNullableType(types.of(node.object));
    return types
      .members(owner)
      .some((member) => types.property(member, types.key(node)).length === 0);
  }
  const definition = definitionOf(source, node);
  if (!definition) return false;
  const declarator = parentOf(definition.name);
  if (declarator.type === "ArrayPattern") return !types.checker.isTupleType(types.of(declarator));
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return false;
  const init = bare(declarator.init);
  return init.type === "MemberExpression" && isLookup(types, source, init);
};

/** Tells whether testing this expression mistakes a result or option for a boolean. */
export const isMistakenTest = (types: Types, source: SourceCode, node: Node): boolean => {
  // In `store?.save()`, it is the store that may be missing.
  if (node.type === "CallExpression" && parentOf(node).type === "ChainExpression") {
    return returnsAlwaysTruthy(types, types.of(node.callee));
  }
  return isAlwaysTruthy(types, types.of(node)) && !isLookup(types, source, node);
};

const isBoolean = (node: Node): boolean => node.type === "Identifier" && node.name === "Boolean";

/** Tells whether a callback is `Boolean`, and is to test results, as in `results.every(Boolean)`. */
export const isMistakenCallback = (types: Types, node: Node): boolean => {
  if (!isBoolean(node)) return false;
  return types
    .expected(node)
    .flatMap((member) => member.getCallSignatures())
    .some(
      ({ parameters: [item] }) =>
        item && isAlwaysTruthy(types, types.checker.getTypeOfSymbol(item)),
    );
};

/** The argument that a call takes as a condition, as `Boolean` and `assert` do. */
export const testedBy = (types: Types, call: NodeOf<"CallExpression">): Node | undefined => {
  if (isBoolean(call.callee)) return call.arguments[0];
  const signature = types.signatureOf(call);
  const predicate = signature && types.checker.getTypePredicateOfSignature(signature);
  // Only `asserts value` names a parameter and no type.
  if (predicate?.parameterIndex === undefined || predicate.type) return undefined;
  return call.arguments[predicate.parameterIndex];
};
