import type { Rule } from "eslint";
import type { AssignmentPattern, Type } from "typescript";
import type { Node, NodeOf } from "./syntax.js";
import { typedRule } from "./typed-rule.js";
import type { Types } from "./types.js";

const PAYLOAD: unknown[] = ["data", "payload"];
const SUCCESS: unknown[] = ["Ok", "Some"];
const FAILURE: unknown[] = ["Err", "None"];

/** Which kind a type is, if it may still be either variant. By its tags, so that plain forms count. */
const uncheckedKind = (types: Types, type: Type): "result" | "option" | undefined => {
  const tags = types
    .members(type)
    // Nothing is the `Err` of a `Result<T, never>`.
    .filter((member) => types.property(member, "data").map(types.keyword)[0] !== "never")
    .flatMap((member) => types.property(member, "tag"))
    .map((tag) => types.text(tag));
  const successes = tags.filter((tag) => SUCCESS.includes(tag));
  const failures = tags.filter((tag) => FAILURE.includes(tag));
  const isOtherEnum = successes.length + failures.length < tags.length;
  if (isOtherEnum || successes.length === 0 || failures.length === 0) return undefined;
  return failures.includes("Err") ? "result" : "option";
};

/** The type of what a pattern takes apart. */
const destructured = (types: Types, pattern: Node): Type => {
  const twin = types.twinOf(pattern);
  // The compiler reads the left of `({ data } = result)` as an object literal, which has these.
  return "properties" in twin
    ? types.checker.getTypeOfAssignmentPattern(twin as AssignmentPattern)
    : types.of(pattern);
};

/** Keeps an error from being taken for the value. */
export const noUncheckedData: Rule.RuleModule = typedRule({
  description: "Require a Result or Option to be narrowed before its `data` is read",
  messages: {
    result:
      "This may be an Err, whose `{{key}}` is the error. Check which it is first, or use `match`.",
    option: "This may be a None, which has no `{{key}}`. Check which it is first, or use `match`.",
  },

  create(context, types) {
    const check = (node: NodeOf<"MemberExpression" | "Property">, owner: () => Type): void => {
      const key = types.key(node);
      const messageId = PAYLOAD.includes(key) && uncheckedKind(types, owner());
      if (messageId) context.report({ node, messageId, data: { key } });
    };

    return {
      MemberExpression: (node) => check(node, () => types.of(node.object)),

      ObjectPattern(pattern) {
        const properties = pattern.properties.filter((node) => node.type === "Property");
        // After `const { tag, data } = result`, a test of `tag` narrows `data`.
        if (properties.some((node) => types.key(node) === "tag")) return;
        for (const node of properties) check(node, () => destructured(types, pattern));
      },
    };
  },
});
