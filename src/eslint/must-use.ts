import type { Rule } from "eslint";
import { type Fate, fateOf, HANDED_OVER, ignoredBy } from "./callbacks.js";
import { isMistakenCallback, isMistakenTest, returnsAlwaysTruthy, testedBy } from "./conditions.js";
import { lossesIn } from "./dropped.js";
import { isSyncTry, isThenable, makesResults } from "./recognize.js";
import { type Node, outcomesOf } from "./syntax.js";
import { typedRule } from "./typed-rule.js";

const DROPPED = [
  "ExpressionStatement > .expression",
  "SequenceExpression > .expressions:not(:last-child)",
  "ForStatement > :expression.init",
  "ForStatement > .update",
].join();

const TESTED = [
  ":matches(IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement) > .test",
  "SvelteIfBlock > .expression",
  "UnaryExpression[operator='!'] > .argument",
  "LogicalExpression[operator!='??'] > .left",
].join();

/** Rust's `#[must_use]` for results. */
export const mustUse: Rule.RuleModule = typedRule({
  description: "Require each Result to be handled, or dropped with `void`",
  messages: {
    result: "This Result may be an Err. Handle it, or drop it on purpose with `void`.",
    results: "This holds Results that may be Errs. Handle them, or drop them with `void`.",
    callback:
      "This function's Result goes nowhere. Wrap it in one that handles the Result, or drops it with `void`.",
    unread:
      "This callback takes no parameter, so it misses an Err. Take the Result, and handle it.",
    condition: "An Err or a None is truthy too. Test with `isOk()` or `isSome()`.",
    step: "`.try()` does nothing without `yield*` before it.",
    async: "A `sync` wrapper misses this function's rejections. Use the `async` one.",
  },

  create(context, types) {
    const { sourceCode } = context;
    const check: Record<Fate, (expression: Node) => void> = {
      dropped(expression) {
        for (const loss of lossesIn(types, expression)) context.report(loss);
      },
      tested(expression) {
        for (const node of outcomesOf(expression)) {
          if (isMistakenTest(types, sourceCode, node)) {
            context.report({ node, messageId: "condition" });
          }
        }
      },
    };

    /** The callbacks that are written in place with a block, whose `return`s are yet to come. */
    const fates = new Map<Node, Fate>();

    const checkCallback = (node: Node, fate: Fate): void => {
      if (node.type === "ArrowFunctionExpression" && node.expression) check[fate](node.body);
      else if (node.type.endsWith("FunctionExpression")) fates.set(node, fate);
      else if (fate === "tested" && returnsAlwaysTruthy(types, types.of(node))) {
        context.report({ node, messageId: "condition" });
      } else if (fate === "dropped" && makesResults(types, types.of(node))) {
        context.report({ node, messageId: "callback" });
      }
    };

    return {
      [DROPPED]: check.dropped,
      [TESTED]: check.tested,

      [HANDED_OVER](expression: Node) {
        const fate = fateOf(types, expression);
        if (fate) for (const node of outcomesOf(expression)) checkCallback(node, fate);
      },

      ReturnStatement(node) {
        const fate = fates.get(sourceCode.getScope(node).variableScope.block);
        if (fate && node.argument) check[fate](node.argument);
      },

      CallExpression(call) {
        const [node] = call.arguments;
        if (!node) return;
        const tested = testedBy(types, call);
        if (tested) check.tested(tested);
        if (isMistakenCallback(types, node)) context.report({ node, messageId: "condition" });
        const ignored = ignoredBy(types, call.callee, node);
        if (ignored && lossesIn(types, ignored).length > 0) {
          context.report({ node, messageId: "unread" });
        }
        if (!isSyncTry(types.of(call.callee))) return;
        const returned = types.returned(types.of(node)).flatMap((type) => types.members(type));
        if (returned.some(isThenable)) context.report({ node, messageId: "async" });
      },
    };
  },
});
