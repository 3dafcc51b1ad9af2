import type { ESLint, Linter } from "eslint";
import { defineConfig } from "eslint/config";
import { expectTypeOf } from "expect-type";
import ironEnum from "iron-enum/eslint";

expectTypeOf(ironEnum.configs.recommended).toEqualTypeOf<Linter.Config>();
export const plugin: ESLint.Plugin = ironEnum;
defineConfig(ironEnum.configs.recommended);
// @ts-expect-error: no such rule
ironEnum.rules["must-not"];
