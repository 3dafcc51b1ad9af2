import type { Rule } from "eslint";
import type { Expression, Program, Type } from "typescript";
import { isSyncTry, lossOf, returnsThenable, returnsVoid } from "./recognize.js";

type Node = Parameters<Rule.RuleContext["sourceCode"]["getScope"]>[0];

/** What typescript-eslint's parser provides. */
interface Services {
  program?: Program | null;
  esTreeNodeToTSNodeMap: { get(node: Node): Expression };
  getTypeAtLocation(node: Node): Type;
}

/** The parts of an unused expression whose values go nowhere. */
const droppedParts = (node: Node): Node[] => {
  switch (node.type) {
    case "AssignmentExpression":
      return [];
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(droppedParts);
    case "LogicalExpression":
      return droppedParts(node.right);
    case "SequenceExpression":
      return node.expressions.flatMap(droppedParts);
    default:
      return [node];
  }
};

/** Rust's `#[must_use]` for results. */
export const mustUse: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require each Result to be handled, or dropped with `void`" },
    schema: [],
    messages: {
      result: "This Result may be an Err. Handle it, or drop it on purpose with `void`.",
      step: "`.try()` does nothing without `yield*` before it.",
      async: "A `sync` wrapper misses this function's rejections. Use the `async` one.",
    },
  },

  create(context) {
    const services: Services = context.sourceCode.parserServices;
    if (!services.program) {
      throw new Error(
        "iron-enum/must-use needs type information: use typescript-eslint's parser with parserOptions.projectService",
      );
    }
    const checker = services.program.getTypeChecker();

    const checkDropped = (expression: Node): void => {
      for (const node of droppedParts(expression)) {
        const type = services.getTypeAtLocation(node);
        // `await Promise.all(...)` drops every item, but `results.sort()` drops none.
        const items = node.type === "AwaitExpression" && type.getNumberIndexType();
        const messageId = lossOf(checker, items || type);
        if (messageId) context.report({ node, messageId });
      }
    };

    return {
      ExpressionStatement: ({ expression }) => checkDropped(expression),

      // As in `items.forEach((item) => save(item))`.
      ArrowFunctionExpression(node) {
        const expected =
          node.expression && checker.getContextualType(services.esTreeNodeToTSNodeMap.get(node));
        if (expected && returnsVoid(checker, expected)) checkDropped(node.body);
      },

      CallExpression({ callee, arguments: [node] }) {
        if (
          node &&
          isSyncTry(services.getTypeAtLocation(callee)) &&
          returnsThenable(checker, services.getTypeAtLocation(node))
        ) {
          context.report({ node, messageId: "async" });
        }
      },
    };
  },
};
