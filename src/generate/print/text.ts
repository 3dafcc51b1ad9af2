// Pieces of TypeScript. All that comes from the schema passes through here, and so stays text.
import type { Doc } from "../plan/types.js";

/** What is longer is spread over lines. It leaves room for a key and some indentation. */
const MAX_INLINE = 72;

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Spells out what would end a line, command a terminal, or turn the text around it. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escapeUnit);

export const quote = (value: unknown): string => visible(JSON.stringify(value));

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

/** A key in a type. `new` is safe there too, since no parenthesis follows. */
export const typeKey = (key: string): string => (isIdentifier(key) ? key : quote(key));

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const valueKey = (key: string): string =>
  key === "__proto__" ? `[${quote(key)}]` : typeKey(key);

const indent = (text: string): string => `  ${text.replaceAll("\n", "\n  ")}`;

const fitsLine = (text: string): boolean => text.length <= MAX_INLINE && !text.includes("\n");

const spread = (items: readonly string[], end: string): string =>
  `\n${items.map((item) => `${indent(item)}${end}\n`).join("")}`;

export const braces = (items: readonly string[], separator: "," | ";" = ","): string => {
  if (items.length === 0) return "{}";
  const line = `{ ${items.join(`${separator} `)} }`;
  return fitsLine(line) ? line : `{${spread(items, separator)}}`;
};

export const brackets = (items: readonly string[]): string => {
  const line = `[${items.join(", ")}]`;
  return fitsLine(line) ? line : `[${spread(items, ",")}]`;
};

/** The members of a union. If they are spread over lines, it begins with a line break. */
export const alternatives = (items: readonly string[]): string => {
  const line = items.join(" | ");
  return fitsLine(line) ? line : items.map((item) => `\n${indent(`| ${item}`)}`).join("");
};

export const alias = (name: string, type: string): string =>
  `export type ${name} =${type.startsWith("\n") ? "" : " "}${type};`;

export const call = (callee: string, ...args: string[]): string => {
  const line = `${callee}(${args.join(", ")})`;
  return args.length < 2 || fitsLine(line) ? line : `${callee}(${spread(args, ",")})`;
};

export const jsonLiteral = (json: unknown): string => {
  if (Array.isArray(json)) return brackets(json.map(jsonLiteral));
  if (typeof json !== "object" || json === null) return quote(json);
  return braces(
    Object.entries(json).map(([key, part]) => `${valueKey(key)}: ${jsonLiteral(part)}`),
  );
};

export const thunk = (body: string): string => `() => ${body.startsWith("{") ? `(${body})` : body}`;

/** A line of a description can neither end its comment nor pass for a tag such as `@ts-ignore`. */
const inert = (line: string): string =>
  visible(line.replaceAll("\t", "  ").trimEnd())
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\w`])@/g, "\\@");

/** A doc comment and a line break, or nothing. */
export const comment = ({ text, isDeprecated }: Doc): string => {
  const lines = text?.trim()
    ? text
        .trim()
        .split(/\r\n?|\n/)
        .map(inert)
    : [];
  if (isDeprecated) lines.push("@deprecated");
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join("")} */\n`;
};
