// From JSON text to its value, or to the place of its fault.
import { failAt, failTooDeep, MAX_DEPTH, pointerTo } from "../report.js";
import { lineAt } from "./text.js";

const STRING = /"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/.source;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/.source;
/** After any space: a whole scalar, or else one character, or else the end. */
const TOKEN = new RegExp(`[ \t\r\n]*(${STRING}|${NUMBER}|true|false|null|.|$)`, "sy");

/** Where `text` stops being JSON. `JSON.parse` does not always say. */
const faultIn = (text: string): number => {
  let start = 0;
  let token = "";
  const advance = (): true => {
    TOKEN.lastIndex = start + token.length;
    token = TOKEN.exec(text)?.[1] ?? "";
    start = TOKEN.lastIndex - token.length;
    return true;
  };
  const skip = (expected: string | RegExp): boolean =>
    (typeof expected === "string" ? token === expected : expected.test(token)) && advance();

  const skipItems = (end: string, skipItem: () => boolean): boolean => {
    if (skip(end)) return true;
    while (skipItem()) if (!skip(",")) return skip(end);
    return false;
  };
  const skipValue = (depth: number): boolean => {
    if (depth > MAX_DEPTH) failTooDeep(lineAt(text, start));
    if (skip("[")) return skipItems("]", () => skipValue(depth + 1));
    if (skip("{")) return skipItems("}", () => skip(/^"./s) && skip(":") && skipValue(depth + 1));
    return skip(/^(\d|..)/s);
  };

  advance();
  skipValue(0);
  return start;
};

/** Gives `undefined` for text that is not JSON. */
export const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
};

export function failAsJson(text: string): never {
  const offset = faultIn(text);
  const found = offset < text.length ? JSON.stringify(text.slice(offset, offset + 12)) : "end";
  failAt(lineAt(text, offset), `not valid JSON: unexpected ${found}`);
}

/** An object or an array. */
export const hasParts = (json: unknown): json is Readonly<Record<string, unknown>> =>
  typeof json === "object" && json !== null;

export const checkDepth = (json: unknown, path: string[] = []): void => {
  if (!hasParts(json)) return;
  if (path.length === MAX_DEPTH) failTooDeep(`${path.slice(0, 8).reduce(pointerTo, "#")}/…`);
  for (const key of Object.keys(json)) {
    path.push(key);
    checkDepth(json[key], path);
    path.pop();
  }
};
