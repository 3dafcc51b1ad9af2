import { show } from "../../enum/show.js";
import type { RenameRule } from "../types.js";
import { fail } from "./fail.js";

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
const rules: Record<RenameRule, { variant: Rename; field: Rename }> = {
  lowercase: { variant: lower, field: same },
  UPPERCASE: { variant: upper, field: upper },
  PascalCase: { variant: same, field: pascal },
  camelCase: { variant: lowerFirst, field: (name) => lowerFirst(pascal(name)) },
  snake_case: { variant: snake, field: same },
  SCREAMING_SNAKE_CASE: { variant: (name) => upper(snake(name)), field: upper },
  "kebab-case": { variant: (name) => dashed(snake(name)), field: dashed },
  "SCREAMING-KEBAB-CASE": {
    variant: (name) => upper(dashed(snake(name))),
    field: (name) => upper(dashed(name)),
  },
};

/** Throws if `rule`, which is the value of `option`, is none of serde's. */
export const checkRule = (option: string, rule: string | undefined): void => {
  if (rule === undefined || Object.hasOwn(rules, rule)) return;
  fail(`${option} is ${show(rule)}, not one of ${Object.keys(rules).join(", ")}`);
};

export const variantRule = (renameAll: RenameRule = "PascalCase"): Rename =>
  rules[renameAll].variant;

/** Where a word ends in a field's name: before each capital. */
const BEFORE_CAPITAL = /.(?=[A-Z])/gs;
/** The same if capitals in a row are one word, as in `userIDs`, or all but the last: `rawXMLFile`. */
const BEFORE_CAPITALS = /[^A-Z_](?=[A-Z])/g;
const AROUND_CAPITALS = /[^A-Z_](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g;
const BEFORE_DIGITS = /[a-z](?=\d)/g;

const splitAt = (wordEnd: RegExp, name: string): string => lower(name.replace(wordEnd, "$&_"));

export const fieldRule = (renameAll: RenameRule | undefined): Rename => {
  if (renameAll === undefined) return same;
  return (name) => rules[renameAll].field(splitAt(BEFORE_CAPITAL, name));
};

/** The keys that an unsure name may have: `userID` may be `user_id`, and `line2` `line_2`. */
export const rivalKeys = (name: string, renameAll: RenameRule): string[] => {
  if (!/[A-Z]{2}|\d/.test(name)) return [];
  const spellings = [BEFORE_CAPITAL, BEFORE_CAPITALS, AROUND_CAPITALS]
    .map((wordEnd) => splitAt(wordEnd, name))
    .flatMap((spelling) => [spelling, splitAt(BEFORE_DIGITS, spelling)]);
  return [...new Set(spellings.map(rules[renameAll].field))];
};

/** The same text, as the engine holds keys: it then compares with the input's keys by address. */
export const asKey = (name: string): string => Object.keys({ [name]: true })[0] as string; // It has one.

/** The entry for `name` in an option's table. A field may be named `constructor`. */
export const entryOf = <T>(
  table: { readonly [name: string]: T } | undefined,
  name: string,
): T | undefined => (table && Object.hasOwn(table, name) ? table[name] : undefined);

/** The entry for `name` in a table of aliases, as a list. */
export const namesIn = (
  table: { readonly [name: string]: string | readonly string[] | undefined } | undefined,
  name: string,
): readonly string[] => {
  const entry = entryOf(table, name) ?? [];
  return typeof entry === "string" ? [entry] : entry;
};

/** Gives `name` to `owner`, or throws if another has it. */
export const claim = <Name>(owners: Map<Name, string>, name: Name, owner: string): void => {
  const first = owners.get(name) ?? owner;
  if (first !== owner) fail(`'${first}' and '${owner}' are both named '${name}'`);
  owners.set(name, owner);
};
