// The entry `iron-enum/eslint`: rules for the mistakes that the compiler lets through.

import type { Linter, Rule } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { mustUse } from "./must-use.js";
import { noIdentityComparison } from "./no-identity-comparison.js";
import { noUncheckedData } from "./no-unchecked-data.js";
import { noUnreachableArm } from "./no-unreachable-arm.js";

/** The type of the ESLint plugin. */
export interface IronEnumPlugin {
  readonly meta: { name: string; version?: string };
  readonly rules: {
    /** Reports a result that is dropped, or is used as a condition. */
    "must-use": Rule.RuleModule;
    /** Reports a new value that is compared by identity, `<` on values, and a copy of a factory. */
    "no-identity-comparison": Rule.RuleModule;
    /** Reports a read of `data` from a result or option that is not narrowed. */
    "no-unchecked-data": Rule.RuleModule;
    /** Reports an arm of `matchPattern` or `matchBy` that other arms shadow. */
    "no-unreachable-arm": Rule.RuleModule;
  };
  readonly configs: {
    /** Turns on `must-use` and `no-identity-comparison`. */
    recommended: Linter.Config;
    /** Turns on every rule. */
    strict: Linter.Config;
  };
}

// ESLint's cache knows a plugin by these two.
export const meta: IronEnumPlugin["meta"] = { name: "iron-enum", version: manifest.version };

export const rules: IronEnumPlugin["rules"] = {
  "must-use": mustUse,
  "no-identity-comparison": noIdentityComparison,
  "no-unchecked-data": noUncheckedData,
  "no-unreachable-arm": noUnreachableArm,
};

const configWith = (name: string, ruleNames: string[]): Linter.Config => ({
  name: `iron-enum/${name}`,
  // The second joins in on what another config has a parser for, such as `.vue`, and adds no file to
  // a run. It is no `ignores`, which would stay when a user sets `files` to JavaScript.
  files: ["**/*.{ts,tsx,mts,cts}", ["!**/*.{js,jsx,mjs,cjs}", "**/*"]],
  // A getter, as ESLint refuses two different objects under one plugin name.
  get plugins() {
    return { "iron-enum": plugin };
  },
  rules: Object.fromEntries(ruleNames.map((rule) => [`iron-enum/${rule}`, "error"])),
});

export const configs: IronEnumPlugin["configs"] = {
  recommended: configWith("recommended", ["must-use", "no-identity-comparison"]),
  strict: configWith("strict", Object.keys(rules)),
};

const plugin: IronEnumPlugin = { meta, rules, configs };

export default plugin;
