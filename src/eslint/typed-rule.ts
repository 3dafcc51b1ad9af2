import type { Rule } from "eslint";
import { Types } from "./types.js";

interface TypedRule {
  description: string;
  messages: Record<string, string>;
  create(context: Rule.RuleContext, types: Types): Rule.RuleListener;
}

/**
 * Makes a rule that needs type information, and passes over a file that has none. Where that
 * looks like an oversight, it says so, as silence would pass for a clean file.
 */
export const typedRule = ({ description, messages, create }: TypedRule): Rule.RuleModule => ({
  meta: {
    type: "problem",
    docs: { description },
    schema: [],
    messages: {
      ...messages,
      untyped:
        "This rule needs type information. Set `parserOptions.projectService` to true for this file, or to false to skip it.",
    },
  },

  create(context) {
    const { sourceCode, languageOptions } = context;
    // Languages other than JavaScript, such as JSON, have no services.
    const services = sourceCode.parserServices ?? {};
    if (services.program) return create(context, new Types(services));

    const isTypeScript = services.esTreeNodeToTSNodeMap;
    // typescript-eslint's `disableTypeChecked` sets this too.
    if (!isTypeScript || languageOptions.parserOptions?.projectService === false) return {};
    return {
      "ImportDeclaration[source.value='iron-enum']": (node: Rule.Node) =>
        context.report({ node, messageId: "untyped" }),
    };
  },
});
