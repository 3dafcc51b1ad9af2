import { readFileSync } from "node:fs";
import { projectWith, strictOptions } from "../support/sandbox.js";

const source = readFileSync(`${import.meta.dir}/service.txt`, "utf8");

/** Each line that must be reported ends in a comment with the id of the message. */
export const expected = source.split("\n").flatMap((text, index) => {
  const [, id] = text.match(/; \/\/ (\w+)$/) ?? [];
  return id ? [`${index + 1} ${id}`] : [];
});

export const reported = ({ messages }) =>
  messages.map(({ line, messageId }) => `${line} ${messageId}`);

export const projectToLint = (files) =>
  projectWith(
    { "service.ts": source, "tsconfig.json": { compilerOptions: strictOptions }, ...files },
    ["eslint", "typescript-eslint"],
  );
