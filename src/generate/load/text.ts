// From the bytes of a file to its text.
import { TextDecoder } from "node:util";
import { failAt } from "../report.js";

/** A schema begins with ASCII, so a zero byte gives UTF-16 away even without a byte-order mark. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
};

export const lineAt = (text: string, offset: number): string => {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}`;
};

export const textOf = (bytes: Uint8Array): string => {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    failAt(lineAt(text, text.indexOf("\uFFFD")), "not valid Unicode: save the file as UTF-8");
  }
};
