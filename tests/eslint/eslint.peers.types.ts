import type { ESLint, Linter, Rule } from "eslint";
import { defineConfig } from "eslint/config";
import { expectTypeOf } from "expect-type";
import ironEnum from "iron-enum/eslint";

expectTypeOf(ironEnum.configs.recommended).toEqualTypeOf<Linter.Config>();
export const plugin: ESLint.Plugin = ironEnum;
defineConfig(ironEnum.configs.recommended);
// @ts-expect-error: no such rule
ironEnum.rules["must-not"];

expectTypeOf(ironEnum.configs.strict).toEqualTypeOf<Linter.Config>();
expectTypeOf(ironEnum.rules["no-identity-comparison"]).toEqualTypeOf<Rule.RuleModule>();
expectTypeOf(ironEnum.rules["no-unchecked-data"]).toEqualTypeOf<Rule.RuleModule>();
expectTypeOf(ironEnum.rules["no-unreachable-arm"]).toEqualTypeOf<Rule.RuleModule>();
defineConfig({ files: ["src/**/*.ts"], extends: [ironEnum.configs.strict] });
// @ts-expect-error: no such config
ironEnum.configs.all;
