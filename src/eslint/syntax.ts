// Questions about the syntax tree alone.
import type { Rule, Scope, SourceCode } from "eslint";

export type Node = Parameters<SourceCode["getScope"]>[0];
export type NodeOf<Kind> = Extract<Node, { type: Kind }>;

// ESLint links every node to its parent before a rule runs.
export const parentOf = (node: Node): Node => (node as Rule.Node).parent as Node;

const WRAPPERS = [
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
];

/** The expression inside any `as`, `satisfies`, `!` and optional chain. */
export const bare = (node: Node): Node =>
  // ESLint's types lack TypeScript's nodes, which have this shape too.
  WRAPPERS.includes(node.type) ? bare((node as NodeOf<"ChainExpression">).expression) : node;

/** The parts that can give an expression its value, but for those that it only tests. */
export const outcomesOf = (expression: Node): Node[] => {
  const node = bare(expression);
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(outcomesOf);
    case "LogicalExpression":
      return (node.operator === "??" ? [node.left, node.right] : [node.right]).flatMap(outcomesOf);
    case "SequenceExpression":
      return node.expressions.slice(-1).flatMap(outcomesOf);
    default:
      return [node];
  }
};

/** The last name in `save`, `store.save` or `store?.save`. Other expressions have an empty one. */
export const nameOf = (expression: Node): string => {
  const node = bare(expression);
  if (node.type === "MemberExpression") return nameOf(node.property);
  return "name" in node ? node.name : "";
};

/** How the variable that `node` names was declared, if it names one. */
export const definitionOf = (source: SourceCode, node: Node): Scope.Definition | undefined =>
  source.getScope(node).references.find(({ identifier }) => identifier === node)?.resolved?.defs[0];
