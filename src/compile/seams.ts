// Keeps new text from joining the code around it, by one rule: it opens with a name, set off by a
// space. Any other opening can continue what came before. A parenthesis calls a line that has no
// semicolon, or the `lo < hi, max >` of TypeScript; a brace is the body of a `declare function`.
import type { Part } from "./output.js";

/** Characters that never make one token with a neighbour. */
const STANDS_ALONE = /[\s()[\]{},;]/;

/** What to print between two pieces of text. */
export function gapBetween(before: string, after: string): string {
  const meeting = before.slice(-1) + after.slice(0, 1);
  return meeting.length < 2 || STANDS_ALONE.test(meeting) ? "" : " ";
}

/** Statements that take the place of one. */
export const asStatement = (label: string, body: Part): Part => [`${label}: {`, body, "}"];

/** An expression that takes the place of an operand. `identity` must be declared around it. */
export const asOperand = (identity: string, value: Part): Part => [`${identity}((`, value, "))"];

export const declareIdentity = (name: string): string => `function ${name}(value) {return value}`;
