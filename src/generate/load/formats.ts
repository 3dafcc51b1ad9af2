// From the bytes of a file to its JSON, by way of the format that they are in.
import { failAt, InputError } from "../report.js";
import type { Budget } from "./budget.js";
import { checkDepth, failAsJson, parseJson } from "./json.js";
import { textOf } from "./text.js";
import { jsonOfYaml } from "./yaml/values.js";

/** Whether the first line that is no comment is one such as `openapi: 3.1.0` or `---`. */
const looksLikeYaml = (text: string): boolean => {
  const [, line = ""] = /^[ \t]*([^#\s].*)/m.exec(text) ?? [];
  return /^(---|%YAML|["']?[\w$-]+["']?:(\s|$))/.test(line);
};

/** What is valid JSON is JSON. For the rest the file's `name` decides, and then its first line. */
export const decodeFile = (bytes: Uint8Array, name: string, budget: Budget): unknown => {
  const text = textOf(bytes);
  const json = parseJson(text);
  if (json !== undefined) {
    checkDepth(json);
    return json;
  }
  if (text.trim() === "") throw new InputError("it is empty");
  if (!/\.ya?ml$/i.test(name)) {
    if (!looksLikeYaml(text)) failAsJson(text);
    if (/\.json$/i.test(name)) failAt("line 1", "this looks like YAML: name the file .yaml");
  }
  return jsonOfYaml(text, budget);
};
