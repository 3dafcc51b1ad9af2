import type { Rule } from "eslint";
import type { Syntax } from "./constants.js";
import { isConstructor, isKeylessFactory } from "./factories.js";
import { isValue } from "./recognize.js";
import { bare, type Node, type NodeOf, nameOf, parentOf } from "./syntax.js";
import { typedRule } from "./typed-rule.js";
import type { Types } from "./types.js";

const EQUALITY = ["===", "!==", "==", "!="];
const ORDER = ["<", "<=", ">", ">="];
const NULLISH = ["null", "undefined"];

// The built-in methods that go by identity, each as its interface and its name.
const SEARCHES = /^(Readonly)?Array\.(includes|indexOf|lastIndexOf)$/;
const LOOKUPS = /^(Readonly|Weak)?(Map|Set)\.(has|get|delete)$/;
const ASSIGN = "ObjectConstructor.assign";
/** To find their calls without asking the compiler about every other. */
const METHODS = ["includes", "indexOf", "lastIndexOf", "has", "get", "delete", "assign"];

/** Tells whether an expression is sure to give a value that nothing else holds. */
function isFresh(types: Types, expression: Node | null | undefined): boolean {
  if (!expression) return false;
  const node = bare(expression);
  if (node.type === "ConditionalExpression") {
    return isFresh(types, node.consequent) && isFresh(types, node.alternate);
  }
  return (
    node.type === "CallExpression" &&
    // `factory?.Up()` may be `undefined`.
    types.members(types.of(node)).every(isValue) &&
    isConstructor(types, types.twinOf(bare(node.callee)))
  );
}

function hasNoOrder(types: Types, node: Node): boolean {
  const members = types.members(types.of(node));
  const present = members.filter((member) => !NULLISH.includes(types.keyword(member)));
  return present.length > 0 && present.every(isValue);
}

/** Such as `"Map.get"`. A collection of the user's own may compare by content, and has no such name. */
function builtInCalled(types: Types, call: NodeOf<"CallExpression">): string {
  const method: Syntax | undefined = types.signatureOf(call)?.declaration;
  if (!method || !types.isBuiltIn(method)) return "";
  return `${method.parent.name?.text}.${method.name?.text}`;
}

/** The items in `[a, b].includes`. */
function itemsListed(callee: Node): (Node | null)[] {
  const method = bare(callee);
  const list = method.type === "MemberExpression" ? bare(method.object) : undefined;
  return list?.type === "ArrayExpression" ? list.elements : [];
}

/** Reports code that takes values for primitives, or a factory for a plain object. */
export const noIdentityComparison: Rule.RuleModule = typedRule({
  description: "Disallow comparing a new value by identity, ordering values, and copying a factory",
  messages: {
    compared:
      "A constructor makes a new value, which is identical to no other. Use `equals(a, b)`, or `is` for the variant alone.",
    switched:
      "A constructor makes a new value, so this never matches. Switch on `tag`, or use `match` or `equals`.",
    searched:
      "A constructor makes a new value, so this finds nothing. Search with `equals`, as in `some((item) => equals(item, value))`, or use `is`.",
    keyed:
      "A constructor makes a new value, which no Map or Set holds yet. Use `toKey(value)` as the key, here and where it is stored.",
    ordered:
      "Values have no order: `{{operator}}` compares their text. Compare their payloads, or the places of their tags in `_.keys`.",
    copied:
      "A factory without `keys` has no constructors to copy. Add to it with `Object.assign(factory, { … })`, or give it `keys`.",
  },

  create(context, types) {
    const reportFresh = (messageId: string, candidates: (Node | null | undefined)[]): void => {
      const node = candidates.find((candidate) => isFresh(types, candidate));
      if (node) context.report({ node, messageId });
    };
    const checkCopy = (factory: Node, node = factory): void => {
      if (isKeylessFactory(types, types.twinOf(factory))) {
        context.report({ node, messageId: "copied" });
      }
    };

    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (EQUALITY.includes(operator)) reportFresh("compared", [left, right]);
        if (ORDER.includes(operator) && (hasNoOrder(types, left) || hasNoOrder(types, right))) {
          context.report({ node, messageId: "ordered", data: { operator } });
        }
      },

      SwitchStatement: ({ discriminant }) => reportFresh("switched", [discriminant]),
      SwitchCase: ({ test }) => reportFresh("switched", [test]),

      CallExpression(call) {
        if (!METHODS.includes(nameOf(call.callee))) return;
        const method = builtInCalled(types, call);
        const [first, ...others] = call.arguments;
        if (SEARCHES.test(method)) reportFresh("searched", [first, ...itemsListed(call.callee)]);
        if (LOOKUPS.test(method)) reportFresh("keyed", [first]);
        if (method === ASSIGN) for (const source of others) checkCopy(source);
      },

      ":matches(ObjectExpression > SpreadElement, JSXSpreadAttribute) > .argument": (node: Node) =>
        checkCopy(node),

      "VariableDeclarator > ObjectPattern > RestElement"(rest: Node) {
        // The selector says so.
        const { init } = parentOf(parentOf(rest)) as NodeOf<"VariableDeclarator">;
        if (init) checkCopy(init, rest);
      },
    };
  },
});
