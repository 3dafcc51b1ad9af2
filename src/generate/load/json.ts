// From the bytes of a file to its JSON.
import { failAt, failTooDeep, InputError, MAX_DEPTH, pointerTo } from "../report.js";
import { lineAt, textOf } from "./text.js";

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

/** A first line such as `openapi: 3.1.0` or `---`, after any comments. */
const YAML = /^\s*(#.*[\r\n]\s*)*(---|%YAML|["']?[\w$-]+["']?:\s)/;

const parse = (text: string): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === "") throw new InputError("it is empty");
    if (YAML.test(text)) failAt("line 1", "this looks like YAML: convert it to JSON first");
    const offset = faultIn(text);
    const found = offset < text.length ? JSON.stringify(text.slice(offset, offset + 12)) : "end";
    failAt(lineAt(text, offset), `not valid JSON: unexpected ${found}`);
  }
};

const checkDepth = (json: unknown, path: string[]): void => {
  if (typeof json !== "object" || json === null) return;
  if (path.length === MAX_DEPTH) failTooDeep(`${path.slice(0, 8).reduce(pointerTo, "#")}/…`);
  for (const [key, part] of Object.entries(json)) {
    path.push(key);
    checkDepth(part, path);
    path.pop();
  }
};

export const readJson = (bytes: Uint8Array): unknown => {
  const json = parse(textOf(bytes));
  checkDepth(json, []);
  return json;
};
