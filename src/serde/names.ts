import { show } from "../enum/show.js";
import type { RenameRule, SerdeOptions } from "./types.js";

// Serde changes the case of ASCII letters only, but starts a word at any capital.
const lower = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (name: string): string => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());
const snake = (name: string): string => lower(name.replace(/(?!^)\p{Uppercase}/gu, "_$&"));
const kebab = (name: string): string => snake(name).replaceAll("_", "-");

const rules: Record<RenameRule, (name: string) => string> = {
  lowercase: lower,
  UPPERCASE: upper,
  PascalCase: (name) => name,
  camelCase: (name) => lower(name.slice(0, 1)) + name.slice(1),
  snake_case: snake,
  SCREAMING_SNAKE_CASE: (name) => upper(snake(name)),
  "kebab-case": kebab,
  "SCREAMING-KEBAB-CASE": (name) => upper(kebab(name)),
};

/** The names that the variants have in JSON. */
export interface Names {
  /** The name that each tag is written as. */
  readonly ofTag: Map<string, string>;
  /** The tag that each name or alias is read as. */
  readonly toTag: Map<string, string>;
}

export const createNames = (tags: string[], options: SerdeOptions): Names => {
  const { renameAll = "PascalCase", rename, alias } = options;
  if (!Object.hasOwn(rules, renameAll)) {
    throw new Error(
      `serde: renameAll is ${show(renameAll)}, not one of ${Object.keys(rules).join(", ")}`,
    );
  }
  const names: Names = { ofTag: new Map(), toTag: new Map() };
  for (const tag of tags) {
    const written = rename?.[tag] ?? rules[renameAll](tag);
    names.ofTag.set(tag, written);
    for (const name of [written, alias?.[tag] ?? []].flat()) {
      const owner = names.toTag.get(name) ?? tag;
      if (owner !== tag) throw new Error(`serde: '${owner}' and '${tag}' are both named '${name}'`);
      names.toTag.set(name, tag);
    }
  }
  return names;
};
