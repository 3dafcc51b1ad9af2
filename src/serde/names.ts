import { show } from "../enum/show.js";
import { fail } from "./error.js";
import type { RenameRule } from "./types.js";

type Rename = (name: string) => string;

// Serde changes the case of ASCII letters only, but starts a word at any capital.
const lower: Rename = (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper: Rename = (name) => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());
const snake: Rename = (name) => lower(name.replace(/(?!^)\p{Uppercase}/gu, "_$&"));
const dashed: Rename = (name) => name.replaceAll("_", "-");
const lowerFirst: Rename = (name) => lower(name.slice(0, 1)) + name.slice(1);
const pascal: Rename = (name) => name.replace(/(?:^_*|_+)(.?)/g, (_, first) => upper(first));
const same: Rename = (name) => name;

/** What each rule makes of a PascalCase variant, and of a snake_case field. */
const rules: Record<RenameRule, [variant: Rename, field: Rename]> = {
  lowercase: [lower, same],
  UPPERCASE: [upper, upper],
  PascalCase: [same, pascal],
  camelCase: [lowerFirst, (name) => lowerFirst(pascal(name))],
  snake_case: [snake, same],
  SCREAMING_SNAKE_CASE: [(name) => upper(snake(name)), upper],
  "kebab-case": [(name) => dashed(snake(name)), dashed],
  "SCREAMING-KEBAB-CASE": [(name) => upper(dashed(snake(name))), (name) => upper(dashed(name))],
};

const ruleOf = (renameAll: RenameRule): [Rename, Rename] =>
  Object.hasOwn(rules, renameAll)
    ? rules[renameAll]
    : fail(`renameAll is ${show(renameAll)}, not one of ${Object.keys(rules).join(", ")}`);

export const variantRule = (renameAll: RenameRule = "PascalCase"): Rename => ruleOf(renameAll)[0];

export const fieldRule = (renameAll: RenameRule | undefined): Rename => {
  if (renameAll === undefined) return same;
  const [, rule] = ruleOf(renameAll);
  return (name) => rule(lower(name.replace(/(?!^)[A-Z]/g, "_$&")));
};

/** The same text, as the engine holds keys: it then compares with the input's keys by address. */
export const asKey = (name: string): string => Object.keys({ [name]: true })[0] as string; // It has one.

/** The entry for `name` in an option's table. A field may be named `constructor`. */
export const entryOf = <T>(
  table: { readonly [name: string]: T } | undefined,
  name: string,
): T | undefined => (table && Object.hasOwn(table, name) ? table[name] : undefined);

/** Gives `name` to `owner`, or throws if another has it. */
export const claim = <Name>(owners: Map<Name, string>, name: Name, owner: string): void => {
  const first = owners.get(name) ?? owner;
  if (first !== owner) fail(`'${first}' and '${owner}' are both named '${name}'`);
  owners.set(name, owner);
};
