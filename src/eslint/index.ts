import type { Linter, Rule } from "eslint";
import { mustUse } from "./must-use.js";

/** The type of the ESLint plugin. */
export interface IronEnumPlugin {
  readonly meta: { name: string };
  readonly rules: { "must-use": Rule.RuleModule };
  readonly configs: { recommended: Linter.Config };
}

export const meta: IronEnumPlugin["meta"] = { name: "iron-enum" };

export const rules: IronEnumPlugin["rules"] = { "must-use": mustUse };

export const configs: IronEnumPlugin["configs"] = {
  recommended: {
    name: "iron-enum/recommended",
    files: ["**/*.{ts,tsx,mts,cts}"],
    // A getter, as ESLint refuses two different objects under one plugin name.
    get plugins() {
      return { "iron-enum": plugin };
    },
    rules: { "iron-enum/must-use": "error" },
  },
};

const plugin: IronEnumPlugin = { meta, rules, configs };

export default plugin;
