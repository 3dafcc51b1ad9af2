// Finds what is lost when the value of an expression goes nowhere.
import type { SignatureDeclaration } from "typescript";
import { isThenable, type Loss, lossOf, makesResults } from "./recognize.js";
import { bare, type Node, type NodeOf, nameOf, outcomesOf } from "./syntax.js";
import type { Types } from "./types.js";

const RETURNS_ITS_ITEMS = ["pop", "shift", "splice", "reverse", "dequeue"];
const RETURNS_ITS_ARGUMENT = ["assign", "freeze"];

/** Where a call's results come from, if it only hands back some that were there before. */
const sourceOf = (types: Types, call: NodeOf<"CallExpression">): Node | undefined => {
  const { checker } = types;
  // A signature in a doc comment is read like any other.
  const declaration = types.signatureOf(call)?.declaration as SignatureDeclaration | undefined;
  // Before its type parameters are filled in, as `T | undefined` is for `pop`.
  const declared = declaration && checker.getSignatureFromDeclaration(declaration);
  if (!declared || lossOf(types, declared.getReturnType())) return undefined;
  if (types.members(declared.getReturnType()).some(isThenable)) return undefined;
  // `results.map(retry)` has the type of `results` too.
  const isMaker = (node: Node) => makesResults(types, types.of(node));
  if (declared.typeParameters && call.arguments.some(isMaker)) return undefined;

  const callee = bare(call.callee);
  const receivers = callee.type === "MemberExpression" ? [callee.object] : [];
  if (RETURNS_ITS_ITEMS.includes(nameOf(callee))) return receivers[0];
  if (RETURNS_ITS_ARGUMENT.includes(nameOf(callee))) return call.arguments[0];
  // As text, since an array literal's type is a copy of its own.
  const typeOf = (node: Node) => checker.typeToString(checker.getNonNullableType(types.of(node)));
  return [...receivers, ...call.arguments].find((node) => typeOf(node) === typeOf(call));
};

/** Tells whether the results in an expression's value are to be had nowhere else. */
const isOnlyCopy = (types: Types, node: Node): boolean => {
  switch (node.type) {
    case "AssignmentExpression":
    case "Identifier":
    case "ThisExpression":
      return false;
    case "MemberExpression":
      // A read that stands alone is there to be tracked, as in Vue's `watchEffect`.
      return isOnlyCopy(types, bare(node.object));
    case "SpreadElement":
      return lossesIn(types, node.argument).length > 0;
    case "ArrayExpression":
      return node.elements.some((item) => item && lossesIn(types, item).length > 0);
    case "CallExpression": {
      const source = sourceOf(types, node);
      return !source || lossesIn(types, source).length > 0;
    }
    default:
      return true;
  }
};

/** The parts of an unused expression that lose something, each with what it loses. */
export const lossesIn = (types: Types, expression: Node): { node: Node; messageId: Loss }[] =>
  outcomesOf(expression).flatMap((node) => {
    const messageId = lossOf(types, types.of(node));
    return messageId && isOnlyCopy(types, node) ? [{ node, messageId }] : [];
  });
