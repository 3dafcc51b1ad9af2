// Checks the names and the kinds of options, which JavaScript and spreads let through.

import { show } from "../../enum/show.js";
import { fail } from "./fail.js";
import { isObject } from "./json.js";

type Test = (value: unknown) => boolean;

/** What an option must be: in words, and as a test. */
export type Kind = readonly [what: string, test: Test];

export const isString: Test = (value) => typeof value === "string";
export const isBoolean: Test = (value) => typeof value === "boolean";
export const isNames: Test = (value) => Array.isArray(value) && value.every(isString);
export const isTableOf = (value: unknown, test: Test): boolean =>
  isObject(value) && Object.values(value).every((entry) => entry === undefined || test(entry));

export const text: Kind = ["a string", isString];
export const flag: Kind = ["a boolean", isBoolean];
export const textTable: Kind = ["an object of strings", (value) => isTableOf(value, isString)];
export const namesTable: Kind = [
  "an object of strings or lists of strings",
  (value) => isTableOf(value, (names) => isString(names) || isNames(names)),
];
export const flagOrNames: Kind = [
  "a boolean or a list of names",
  (value) => isBoolean(value) || isNames(value),
];

const letters = (name: string): string => name.replace(/[_-]/g, "").toLowerCase();

const adviceFor = (name: string, known: string[]): string => {
  const meant = known.find((option) => letters(option) === letters(name));
  return meant ? `write ${meant}` : `expected one of ${known.join(", ")}`;
};

export const checkOptions = (options: unknown, kinds: Record<string, Kind>): void => {
  if (!isObject(options)) fail(`the options must be an object, got ${show(options)}`);
  const known = Object.keys(kinds);
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) fail(`${show(name)} is not an option: ${adviceFor(name, known)}`);
    const [what, test] = kinds[name] as Kind; // It is known.
    if (value !== undefined && !test(value)) fail(`${name} must be ${what}, got ${show(value)}`);
  }
};

export const check = (holds: boolean, fault: string): void => {
  if (!holds) fail(fault);
};

/** The names in an option that is a flag or a list, where `true` means all. */
export const chosen = (
  option: boolean | readonly string[] | undefined,
  all: readonly string[],
): readonly string[] => {
  if (typeof option === "object") return option;
  return option ? all : [];
};
