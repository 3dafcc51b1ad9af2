// Walks and reads the syntax tree.
import type { ArrowFunctionExpression, Function as FunctionNode, Node } from "oxc-parser";

export type AnyFunction = ArrowFunctionExpression | FunctionNode;

/** A node, and the way to it. */
export interface Path {
  readonly node: Node;
  readonly parent?: Path;
  /** The property of the parent that holds the node. */
  readonly key?: string;
}

const TYPE_KEYS = ["typeAnnotation", "typeArguments", "typeParameters", "returnType"];
const BINDING_KEYS = ["id", "params", "param", "parameter", "local"];

/**
 * Visits all but the types, parents first, with what the visit of the parent
 * returned. It keeps a stack of its own, since generated code can be very deep.
 */
export function walk<State>(
  root: Node,
  initial: State,
  visit: (path: Path, state: State) => State,
): void {
  const pending: [Path, State][] = [[{ node: root }, initial]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, outer] = next;
    const state = visit(parent, outer);
    for (const key in parent.node) {
      const value = Reflect.get(parent.node, key);
      if (typeof value !== "object" || TYPE_KEYS.includes(key)) continue;
      for (const node of Array.isArray(value) ? value : [value]) {
        if (node?.type) pending.push([{ node, parent, key }, state]);
      }
    }
  }
}

export const isFunction = (node: Node): node is AnyFunction =>
  node.type === "ArrowFunctionExpression" ||
  node.type === "FunctionExpression" ||
  node.type === "FunctionDeclaration";

export const isClass = (node: Node): boolean =>
  node.type === "ClassExpression" || node.type === "ClassDeclaration";

const WRAPPERS = [
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
];

/** Whether the node is parentheses or a cast, which do nothing at run time. */
export const isWrapper = (node: Node): node is Node & { expression: Node } =>
  WRAPPERS.includes(node.type);

export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node);

/** Whether an identifier names a variable, and not a property. */
export function isVariable({ parent, key }: Path): boolean {
  if (key !== "key" && key !== "property") return key !== "meta";
  return parent !== undefined && "computed" in parent.node && parent.node.computed;
}

/** Whether an identifier is declared here. A target of destructuring counts, to be safe. */
export function isBinding({ parent, key }: Path): boolean {
  switch (parent?.node.type) {
    case "Property":
      return key === "value" && parent.parent?.node.type === "ObjectPattern";
    case "AssignmentPattern":
      return key === "left";
    case "ArrayPattern":
    case "RestElement":
      return true;
    default:
      return key !== undefined && BINDING_KEYS.includes(key);
  }
}
