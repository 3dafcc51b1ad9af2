// Finds out what becomes of the value that a callback returns.
import type { Type } from "typescript";
import { makesResults } from "./recognize.js";
import { bare, type Node, nameOf, parentOf } from "./syntax.js";
import type { Types } from "./types.js";

export type Fate = "dropped" | "tested";

/** Each place where a function can be handed to a type that someone else declared. */
export const HANDED_OVER: string = [
  ":matches(CallExpression, NewExpression) > .arguments",
  ":matches(AssignmentExpression, AssignmentPattern) > .right",
  "ObjectExpression > Property > .value",
  "PropertyDefinition > .value",
  "VariableDeclarator > .init",
  "ArrayExpression > .elements",
  "ReturnStatement > .argument",
  "ArrowFunctionExpression[expression=true] > .body",
  "JSXExpressionContainer > .expression",
].join();

// These let a callback return anything, so only their names tell what they do with it.
const TESTS = /^\.(filter|find(Last)?(Index)?|some|every)$/;
const DROPS =
  /^\.?(addEventListener|setTimeout|setInterval|watch|inspect|inspectErr|finally|on[a-z]*)$/;
// Vue types the callback of these as `any`.
const VUE_HOOKS = /^on(Before(Mount|Unmount|Update)|Mounted|Unmounted|Updated)$/;

const expectedOf = (types: Types, node: Node): Type[] => {
  const parent = parentOf(node);
  if (parent.type !== "Property" || !parent.method) return types.expected(node);
  // To the compiler a method is no expression, so the object that has it is asked.
  const owners = types.expected(parentOf(parent));
  return owners.flatMap((owner) => types.property(owner, types.key(parent)));
};

const labelOf = (node: Node): string =>
  bare(node).type === "MemberExpression" ? `.${nameOf(node)}` : nameOf(node);

/** The name of the function that is given `node`. That of a method or property starts with a dot. */
const takerOf = (node: Node): string => {
  const parent = parentOf(node);
  if (parent.type === "CallExpression") return labelOf(parent.callee);
  return parent.type === "AssignmentExpression" ? labelOf(parent.left) : "";
};

/** What happens to the value that the function `node` returns, if it is not kept. */
export const fateOf = (types: Types, node: Node): Fate | undefined => {
  const taker = takerOf(node);
  // Svelte's takes its type from the callback, and so seems to want whatever that returns.
  if (taker === "onMount") return "dropped";

  const expected = expectedOf(types, node);
  if (expected.some((type) => makesResults(types, type))) return undefined;
  const returns = expected.flatMap((type) => types.returned(type)).map(types.keyword);
  if (returns.includes("void") || VUE_HOOKS.test(taker)) return "dropped";

  const takesAnything =
    returns.includes("unknown") ||
    returns.includes("any") ||
    expected.some(({ symbol }) => symbol?.name === "Function");
  if (!takesAnything) return undefined;
  if (TESTS.test(taker)) return "tested";
  return DROPS.test(taker) ? "dropped" : undefined;
};

/** The promise in `promise.then(() => …)`, whose value the callback does not take. */
export const ignoredBy = (types: Types, then: Node, callback: Node): Node | undefined => {
  const callee = bare(then);
  if (callee.type !== "MemberExpression" || nameOf(callee) !== "then") return undefined;
  const [signature] = types.of(callback).getCallSignatures();
  return signature?.parameters.length === 0 ? callee.object : undefined;
};
